// Module JtagTransport: JTAG test access port with the IDCODE, dtmcontrol and dbus registers
// Generated from fe310/rtl/debug/JtagTransport.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module JtagTransport (
  input  wire          clk,
  input  wire          reset,
  input  wire          tms,
  input  wire          tdi,
  output wire          tdo,
  output wire          tdoEnable,

  // Bundle request: Stream
  output wire          request_valid,
  input  wire          request_ready,
  output reg  [1:0]    request_op,
  output wire [33:0]   request_data,
  output reg  [4:0]    request_address,

  // Bundle response: DbusResponse
  input  wire          response_refused,
  input  wire [33:0]   response_data
);
  localparam [3:0] TapState_RESET = 4'd0;
  localparam [3:0] TapState_IDLE = 4'd1;
  localparam [3:0] TapState_SELECT_DR = 4'd2;
  localparam [3:0] TapState_CAPTURE_DR = 4'd3;
  localparam [3:0] TapState_SHIFT_DR = 4'd4;
  localparam [3:0] TapState_EXIT1_DR = 4'd5;
  localparam [3:0] TapState_PAUSE_DR = 4'd6;
  localparam [3:0] TapState_EXIT2_DR = 4'd7;
  localparam [3:0] TapState_UPDATE_DR = 4'd8;
  localparam [3:0] TapState_SELECT_IR = 4'd9;
  localparam [3:0] TapState_CAPTURE_IR = 4'd10;
  localparam [3:0] TapState_SHIFT_IR = 4'd11;
  localparam [3:0] TapState_EXIT1_IR = 4'd12;
  localparam [3:0] TapState_PAUSE_IR = 4'd13;
  localparam [3:0] TapState_EXIT2_IR = 4'd14;
  localparam [3:0] TapState_UPDATE_IR = 4'd15;

  reg  [3:0]    state;
  reg  [4:0]    instruction;
  reg  [40:0]   shifter;
  reg  [4:0]    lastAddress;
  reg           stickyBusy;
  reg           stickyFailure;
  wire [12:0]   dtmcontrol;
  wire          tooEarly;
  wire          updating;
  wire          clearsErrors;
  reg           shiftedOut;
  reg           shifting;

  assign dtmcontrol = {3'd5, stickyFailure, stickyFailure || stickyBusy, 8'h50}; // @ JtagTransport.java:85
  assign tooEarly = stickyBusy || !request_ready; // @ JtagTransport.java:99
  assign updating = state == TapState_UPDATE_DR; // @ JtagTransport.java:128
  assign clearsErrors = updating && (instruction == 5'h10) && shifter[16]; // @ JtagTransport.java:141
  assign tdo = shiftedOut; // @ JtagTransport.java:153
  assign tdoEnable = shifting; // @ JtagTransport.java:154
  assign request_valid = updating && (instruction == 5'h11) && !stickyBusy; // @ JtagTransport.java:129

  always @(*) begin
    request_op = shifter[1:0]; // @ JtagTransport.java:131
    if (stickyFailure) begin
      request_op = 2'd0; // @ JtagTransport.java:135
    end
  end

  assign request_data = shifter[35:2]; // @ JtagTransport.java:131

  always @(*) begin
    request_address = shifter[40:36]; // @ JtagTransport.java:131
    if (stickyFailure) begin
      request_address = 5'd0; // @ JtagTransport.java:136
    end
  end

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      state <= TapState_RESET; // @ JtagTransport.java:50
      instruction <= 5'd1; // @ JtagTransport.java:51
      shifter <= 41'd0; // @ JtagTransport.java:54
      lastAddress <= 5'd0; // @ JtagTransport.java:56
      stickyBusy <= 1'b0; // @ JtagTransport.java:57
      stickyFailure <= 1'b0; // @ JtagTransport.java:58
    end else begin
      case (state)
        TapState_RESET: state <= tms ? TapState_RESET : TapState_IDLE; // @ JtagTransport.java:79
        TapState_IDLE: state <= tms ? TapState_SELECT_DR : TapState_IDLE; // @ JtagTransport.java:79
        TapState_SELECT_DR: state <= tms ? TapState_SELECT_IR : TapState_CAPTURE_DR; // @ JtagTransport.java:79
        TapState_CAPTURE_DR: state <= tms ? TapState_EXIT1_DR : TapState_SHIFT_DR; // @ JtagTransport.java:79
        TapState_SHIFT_DR: state <= tms ? TapState_EXIT1_DR : TapState_SHIFT_DR; // @ JtagTransport.java:79
        TapState_EXIT1_DR: state <= tms ? TapState_UPDATE_DR : TapState_PAUSE_DR; // @ JtagTransport.java:79
        TapState_PAUSE_DR: state <= tms ? TapState_EXIT2_DR : TapState_PAUSE_DR; // @ JtagTransport.java:79
        TapState_EXIT2_DR: state <= tms ? TapState_UPDATE_DR : TapState_SHIFT_DR; // @ JtagTransport.java:79
        TapState_UPDATE_DR: state <= tms ? TapState_SELECT_DR : TapState_IDLE; // @ JtagTransport.java:79
        TapState_SELECT_IR: state <= tms ? TapState_RESET : TapState_CAPTURE_IR; // @ JtagTransport.java:79
        TapState_CAPTURE_IR: state <= tms ? TapState_EXIT1_IR : TapState_SHIFT_IR; // @ JtagTransport.java:79
        TapState_SHIFT_IR: state <= tms ? TapState_EXIT1_IR : TapState_SHIFT_IR; // @ JtagTransport.java:79
        TapState_EXIT1_IR: state <= tms ? TapState_UPDATE_IR : TapState_PAUSE_IR; // @ JtagTransport.java:79
        TapState_PAUSE_IR: state <= tms ? TapState_EXIT2_IR : TapState_PAUSE_IR; // @ JtagTransport.java:79
        TapState_EXIT2_IR: state <= tms ? TapState_UPDATE_IR : TapState_SHIFT_IR; // @ JtagTransport.java:79
        TapState_UPDATE_IR: state <= tms ? TapState_SELECT_DR : TapState_IDLE; // @ JtagTransport.java:79
        default: ;
      endcase
      case (state)
        TapState_RESET: instruction <= 5'd1; // @ JtagTransport.java:64
        TapState_CAPTURE_IR: shifter <= 41'd1; // @ JtagTransport.java:65
        TapState_SHIFT_IR: begin
          shifter <= shifter >> 1'b1; // @ JtagTransport.java:123
          shifter[4] <= tdi; // @ JtagTransport.java:124
        end
        TapState_UPDATE_IR: instruction <= shifter[4:0]; // @ JtagTransport.java:67
        TapState_CAPTURE_DR: begin
          case (instruction)
            5'd1: shifter <= 41'h10e31913; // @ JtagTransport.java:92
            5'h10: shifter <= {28'd0, dtmcontrol}; // @ JtagTransport.java:93
            5'h11: begin
              if (tooEarly) begin
                shifter <= 41'd3; // @ JtagTransport.java:103
                stickyBusy <= 1'b1; // @ JtagTransport.java:104
              end else begin
                shifter <= {lastAddress, response_data, 1'b0, response_refused}; // @ JtagTransport.java:108
                if (response_refused) begin
                  stickyFailure <= 1'b1; // @ JtagTransport.java:109
                end
              end
            end
            default: shifter <= 41'd0; // @ JtagTransport.java:95
          endcase
        end
        TapState_SHIFT_DR: begin
          case (instruction)
            5'd1: begin
              shifter <= shifter >> 1'b1; // @ JtagTransport.java:123
              shifter[31] <= tdi; // @ JtagTransport.java:124
            end
            5'h10: begin
              shifter <= shifter >> 1'b1; // @ JtagTransport.java:123
              shifter[31] <= tdi; // @ JtagTransport.java:124
            end
            5'h11: begin
              shifter <= shifter >> 1'b1; // @ JtagTransport.java:123
              shifter[40] <= tdi; // @ JtagTransport.java:124
            end
            default: begin
              shifter <= shifter >> 1'b1; // @ JtagTransport.java:123
              shifter[0] <= tdi; // @ JtagTransport.java:124
            end
          endcase
        end
        default: ;
      endcase
      if (request_valid) begin
        lastAddress <= request_address; // @ JtagTransport.java:138
      end
      if (clearsErrors) begin
        stickyBusy <= 1'b0; // @ JtagTransport.java:145
        stickyFailure <= 1'b0; // @ JtagTransport.java:146
      end
    end
  end

  always @(negedge clk or posedge reset) begin
    if (reset) begin
      shiftedOut <= 1'b0; // @ JtagTransport.java:151
      shifting <= 1'b0; // @ JtagTransport.java:152
    end else begin
      shiftedOut <= shifter[0]; // @ JtagTransport.java:151
      shifting <= (state == TapState_SHIFT_DR) || (state == TapState_SHIFT_IR); // @ JtagTransport.java:152
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (!request_valid || request_ready); // @ JtagTransport.java:139 a dbus request overtook the previous one
  end
`elsif SYNTHESIS
`else
  always @(posedge clk or posedge reset) if (!reset) begin
    if (request_valid && !request_ready) begin
      $display("FAILURE %m: a dbus request overtook the previous one (JtagTransport.java:139)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
