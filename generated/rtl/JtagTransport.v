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

  reg  [40:0]   shifter;
  reg           stickyBusy;
  reg  [3:0]    state;
  reg  [4:0]    instruction;
  wire          updating;
  wire          startsRequest;
  wire          writesControl;
  reg  [4:0]    lastAddress;
  reg           stickyFailure;
  wire [12:0]   dtmcontrol;
  wire          tooEarly;
  reg           shiftedOut;
  reg           shifting;

  assign updating = state == TapState_UPDATE_DR; // @ JtagTap.java:49
  assign startsRequest = updating && (instruction == 5'h11) && !stickyBusy; // @ JtagTap.java:52
  assign writesControl = updating && (instruction == 5'h10); // @ JtagTap.java:55
  assign dtmcontrol = {3'd5, stickyFailure, stickyFailure || stickyBusy, 8'h50}; // @ JtagTransport.java:25
  assign tooEarly = stickyBusy || !request_ready; // @ JtagTap.java:95
  assign tdo = shiftedOut; // @ JtagTap.java:125
  assign tdoEnable = shifting; // @ JtagTap.java:126
  assign request_valid = startsRequest; // @ JtagTransport.java:48

  always @(*) begin
    request_op = shifter[1:0]; // @ JtagTransport.java:49
    if (stickyFailure) begin
      request_op = 2'd0; // @ JtagTransport.java:53
    end
  end

  assign request_data = shifter[35:2]; // @ JtagTransport.java:49

  always @(*) begin
    request_address = shifter[40:36]; // @ JtagTransport.java:49
    if (stickyFailure) begin
      request_address = 5'd0; // @ JtagTransport.java:54
    end
  end

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      shifter <= 41'd0; // @ JtagTap.java:43
      stickyBusy <= 1'b0; // @ JtagTap.java:45
      state <= TapState_RESET; // @ JtagTap.java:47
      instruction <= 5'd1; // @ JtagTap.java:48
      lastAddress <= 5'd0; // @ JtagTransport.java:19
      stickyFailure <= 1'b0; // @ JtagTransport.java:20
    end else begin
      case (state)
        TapState_RESET: state <= tms ? TapState_RESET : TapState_IDLE; // @ JtagTap.java:90
        TapState_IDLE: state <= tms ? TapState_SELECT_DR : TapState_IDLE; // @ JtagTap.java:90
        TapState_SELECT_DR: state <= tms ? TapState_SELECT_IR : TapState_CAPTURE_DR; // @ JtagTap.java:90
        TapState_CAPTURE_DR: state <= tms ? TapState_EXIT1_DR : TapState_SHIFT_DR; // @ JtagTap.java:90
        TapState_SHIFT_DR: state <= tms ? TapState_EXIT1_DR : TapState_SHIFT_DR; // @ JtagTap.java:90
        TapState_EXIT1_DR: state <= tms ? TapState_UPDATE_DR : TapState_PAUSE_DR; // @ JtagTap.java:90
        TapState_PAUSE_DR: state <= tms ? TapState_EXIT2_DR : TapState_PAUSE_DR; // @ JtagTap.java:90
        TapState_EXIT2_DR: state <= tms ? TapState_UPDATE_DR : TapState_SHIFT_DR; // @ JtagTap.java:90
        TapState_UPDATE_DR: state <= tms ? TapState_SELECT_DR : TapState_IDLE; // @ JtagTap.java:90
        TapState_SELECT_IR: state <= tms ? TapState_RESET : TapState_CAPTURE_IR; // @ JtagTap.java:90
        TapState_CAPTURE_IR: state <= tms ? TapState_EXIT1_IR : TapState_SHIFT_IR; // @ JtagTap.java:90
        TapState_SHIFT_IR: state <= tms ? TapState_EXIT1_IR : TapState_SHIFT_IR; // @ JtagTap.java:90
        TapState_EXIT1_IR: state <= tms ? TapState_UPDATE_IR : TapState_PAUSE_IR; // @ JtagTap.java:90
        TapState_PAUSE_IR: state <= tms ? TapState_EXIT2_IR : TapState_PAUSE_IR; // @ JtagTap.java:90
        TapState_EXIT2_IR: state <= tms ? TapState_UPDATE_IR : TapState_SHIFT_IR; // @ JtagTap.java:90
        TapState_UPDATE_IR: state <= tms ? TapState_SELECT_DR : TapState_IDLE; // @ JtagTap.java:90
        default: ;
      endcase
      case (state)
        TapState_RESET: instruction <= 5'd1; // @ JtagTap.java:75
        TapState_CAPTURE_IR: shifter <= 41'd1; // @ JtagTap.java:76
        TapState_SHIFT_IR: begin
          shifter <= shifter >> 1'b1; // @ JtagTap.java:118
          shifter[4] <= tdi; // @ JtagTap.java:119
        end
        TapState_UPDATE_IR: instruction <= shifter[4:0]; // @ JtagTap.java:78
        TapState_CAPTURE_DR: begin
          case (instruction)
            5'd1: shifter <= 41'h10e31913; // @ JtagTap.java:97
            5'h10: shifter <= {28'd0, dtmcontrol}; // @ JtagTap.java:98
            5'h11: begin
              if (tooEarly) begin
                shifter <= 41'd3; // @ JtagTap.java:104
                stickyBusy <= 1'b1; // @ JtagTap.java:105
              end else begin
                shifter <= {lastAddress, response_data, 1'b0, response_refused}; // @ JtagTransport.java:42
                if (response_refused) begin
                  stickyFailure <= 1'b1; // @ JtagTransport.java:43
                end
              end
            end
            default: shifter <= 41'd0; // @ JtagTap.java:100
          endcase
        end
        TapState_SHIFT_DR: begin
          case (instruction)
            5'd1: begin
              shifter <= shifter >> 1'b1; // @ JtagTap.java:118
              shifter[31] <= tdi; // @ JtagTap.java:119
            end
            5'h10: begin
              shifter <= shifter >> 1'b1; // @ JtagTap.java:118
              shifter[31] <= tdi; // @ JtagTap.java:119
            end
            5'h11: begin
              shifter <= shifter >> 1'b1; // @ JtagTap.java:118
              shifter[40] <= tdi; // @ JtagTap.java:119
            end
            default: begin
              shifter <= shifter >> 1'b1; // @ JtagTap.java:118
              shifter[0] <= tdi; // @ JtagTap.java:119
            end
          endcase
        end
        default: ;
      endcase
      if (request_valid) begin
        lastAddress <= request_address; // @ JtagTransport.java:56
      end
      if (writesControl && shifter[16]) begin
        stickyBusy <= 1'b0; // @ JtagTransport.java:36
        stickyFailure <= 1'b0; // @ JtagTransport.java:37
      end
    end
  end

  always @(negedge clk or posedge reset) begin
    if (reset) begin
      shiftedOut <= 1'b0; // @ JtagTap.java:123
      shifting <= 1'b0; // @ JtagTap.java:124
    end else begin
      shiftedOut <= shifter[0]; // @ JtagTap.java:123
      shifting <= (state == TapState_SHIFT_DR) || (state == TapState_SHIFT_IR); // @ JtagTap.java:124
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (!startsRequest || request_ready); // @ JtagTap.java:81 a debug request overtook the previous one
  end
`elsif SYNTHESIS
`else
  always @(posedge clk or posedge reset) if (!reset) begin
    if (startsRequest && !request_ready) begin
      $display("FAILURE %m: a debug request overtook the previous one (JtagTap.java:81)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
