// Module FlashWindow: Reads an SPI flash on behalf of the bus.
// Generated from fe310/rtl/spi/FlashWindow.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module FlashWindow (
  input  wire          clk,
  input  wire          reset,

  // Bundle bus: TileLink
  input  wire          bus_a_valid,
  output wire          bus_a_ready,
  input  wire [2:0]    bus_a_opcode,
  input  wire [2:0]    bus_a_param,
  input  wire [2:0]    bus_a_size,
  input  wire [1:0]    bus_a_source,
  input  wire [28:0]   bus_a_address,
  input  wire [3:0]    bus_a_mask,
  input  wire [31:0]   bus_a_data,
  input  wire          bus_a_corrupt,
  output wire          bus_d_valid,
  input  wire          bus_d_ready,
  output wire [2:0]    bus_d_opcode,
  output wire [1:0]    bus_d_param,
  output wire [2:0]    bus_d_size,
  output wire [1:0]    bus_d_source,
  output wire          bus_d_denied,
  output wire [31:0]   bus_d_data,
  output wire          bus_d_corrupt,

  input  wire          enabled,
  input  wire          granted,

  // Bundle format: FlashFormat
  input  wire          format_sendsCommand,
  input  wire [2:0]    format_addressBytes,
  input  wire [3:0]    format_padCycles,
  input  wire [1:0]    format_commandProtocol,
  input  wire [1:0]    format_addressProtocol,
  input  wire [1:0]    format_dataProtocol,
  input  wire [7:0]    format_commandCode,
  input  wire [7:0]    format_padCode,

  input  wire          formatWritten,
  input  wire          lsbFirst,
  output wire          busy,

  // Bundle frames: Stream
  output wire          frames_valid,
  input  wire          frames_ready,
  output reg  [7:0]    frames_data,
  output wire [3:0]    frames_cycles,
  output wire [1:0]    frames_protocol,
  output wire          frames_lsbFirst,
  output wire          frames_transmits,
  output wire          frames_ignoresInput,

  output wire          endSelection,
  input  wire          continuable,
  input  wire          released,
  input  wire          received,
  input  wire [7:0]    receivedData
);
  localparam [2:0] State_IDLE = 3'd0;
  localparam [2:0] State_RELEASE = 3'd1;
  localparam [2:0] State_COMMAND = 3'd2;
  localparam [2:0] State_ADDRESS = 3'd3;
  localparam [2:0] State_PAD = 3'd4;
  localparam [2:0] State_DATA = 3'd5;
  localparam [2:0] State_RECEIVE = 3'd6;
  localparam [2:0] State_DELIVER = 3'd7;

  reg  [2:0]    state;
  reg           command_sendsCommand;
  reg  [2:0]    command_addressBytes;
  reg  [3:0]    command_padCycles;
  reg  [1:0]    command_commandProtocol;
  reg  [1:0]    command_addressProtocol;
  reg  [1:0]    command_dataProtocol;
  reg  [7:0]    command_commandCode;
  reg  [7:0]    command_padCode;
  reg  [28:0]   offset;
  reg           resumable;
  reg           answersZeros;
  reg  [31:0]   beat;
  reg           readComplete;
  wire          accepted;
  reg  [2:0]    heldSize;
  reg  [1:0]    heldSource;
  wire          beatComplete;
  wire          padding;
  reg  [1:0]    protocol;
  reg  [3:0]    byteCycles;
  wire [31:0]   word;
  reg  [7:0]    command_addressBytes_selected;
  wire          continues;
  wire [4:0]    aboveSize;

  assign accepted = bus_a_valid && bus_a_ready; // @ FlashWindow.java:80
  assign beatComplete = readComplete || (offset[1:0] == 2'd0); // @ FlashWindow.java:81
  assign padding = state == State_PAD; // @ FlashWindow.java:150

  always @(*) begin
    protocol = command_addressProtocol; // @ FlashWindow.java:151
    if (state == State_COMMAND) begin
      protocol = command_commandProtocol; // @ FlashWindow.java:152
    end
    if (state == State_DATA) begin
      protocol = command_dataProtocol; // @ FlashWindow.java:153
    end
  end

  always @(*) begin
    case (protocol)
      2'd0: byteCycles = 4'd8; // @ Protocol.java:32
      2'd1: byteCycles = 4'd4; // @ Protocol.java:32
      2'd2: byteCycles = 4'd2; // @ Protocol.java:32
      default: byteCycles = 4'd0; // @ Protocol.java:32
    endcase
  end

  assign word = {3'd0, offset}; // @ FlashWindow.java:171

  always @(*) begin
    case (command_addressBytes)
      3'd0: command_addressBytes_selected = 8'd0; // @ FlashWindow.java:173
      3'd1: command_addressBytes_selected = word[7:0]; // @ FlashWindow.java:173
      3'd2: command_addressBytes_selected = word[15:8]; // @ FlashWindow.java:173
      3'd3: command_addressBytes_selected = word[23:16]; // @ FlashWindow.java:173
      3'd4: command_addressBytes_selected = word[31:24]; // @ FlashWindow.java:173
      default: command_addressBytes_selected = 8'd0; // @ FlashWindow.java:173
    endcase
  end

  assign continues = resumable && continuable && (bus_a_address == offset); // @ FlashWindow.java:105
  assign aboveSize = 5'h1f << bus_d_size; // @ FlashWindow.java:136
  assign bus_a_ready = (state == State_IDLE) && (!enabled || granted); // @ FlashWindow.java:82
  assign bus_d_valid = (state == State_DELIVER) && beatComplete; // @ FlashWindow.java:83
  assign bus_d_opcode = 3'd1; // @ FlashWindow.java:80
  assign bus_d_param = 2'd0; // @ FlashWindow.java:80
  assign bus_d_size = heldSize; // @ FlashWindow.java:80
  assign bus_d_source = heldSource; // @ FlashWindow.java:80
  assign bus_d_denied = 1'b0; // @ FlashWindow.java:80
  assign bus_d_data = beat; // @ FlashWindow.java:80
  assign bus_d_corrupt = 1'b0; // @ FlashWindow.java:80
  assign busy = (state != State_IDLE) && !answersZeros; // @ FlashWindow.java:85
  assign frames_valid = (state == State_COMMAND) || (state == State_ADDRESS) ||
      (state == State_PAD) || (state == State_DATA); // @ FlashWindow.java:156

  always @(*) begin
    case (state)
      State_COMMAND: frames_data = command_commandCode; // @ FlashWindow.java:163
      State_ADDRESS: frames_data = command_addressBytes_selected; // @ FlashWindow.java:164
      State_PAD: frames_data = command_padCode; // @ FlashWindow.java:165
      default: frames_data = 8'd0; // @ FlashWindow.java:166
    endcase
  end

  assign frames_cycles = (padding && (|byteCycles)) ? command_padCycles : byteCycles; // @ FlashWindow.java:158
  assign frames_protocol = protocol; // @ FlashWindow.java:157
  assign frames_lsbFirst = lsbFirst; // @ FlashWindow.java:159
  assign frames_transmits = state != State_DATA; // @ FlashWindow.java:160
  assign frames_ignoresInput = padding; // @ FlashWindow.java:161
  assign endSelection = state == State_RELEASE; // @ FlashWindow.java:86

  always @(posedge clk) begin
    if (reset) begin
      state <= State_IDLE; // @ FlashWindow.java:63
      offset <= 29'd0; // @ FlashWindow.java:69
      resumable <= 1'b0; // @ FlashWindow.java:72
      answersZeros <= 1'b0; // @ FlashWindow.java:74
    end else begin
      case (state)
        State_IDLE: begin
          if (bus_a_valid && bus_a_ready) begin
            offset <= bus_a_address; // @ FlashWindow.java:106
            resumable <= enabled; // @ FlashWindow.java:109
            answersZeros <= !enabled; // @ FlashWindow.java:110
            if (!enabled) begin
              state <= State_RECEIVE; // @ FlashWindow.java:111
            end else if (continues) begin
              state <= State_DATA; // @ FlashWindow.java:112
            end else begin
              state <= State_RELEASE; // @ FlashWindow.java:113
            end
          end
        end
        State_RELEASE: begin
          if (released) begin
            if (command_sendsCommand) begin
              state <= State_COMMAND; // @ FlashWindow.java:117
            end else begin
              if (command_addressBytes == 3'd0) begin
                state <= State_PAD; // @ FlashWindow.java:121
              end else begin
                state <= State_ADDRESS; // @ FlashWindow.java:122
              end
            end
          end
        end
        State_COMMAND: begin
          if (frames_ready) begin
            if (command_addressBytes == 3'd0) begin
              state <= State_PAD; // @ FlashWindow.java:121
            end else begin
              state <= State_ADDRESS; // @ FlashWindow.java:122
            end
          end
        end
        State_ADDRESS: begin
          if (frames_ready) begin
            if (command_addressBytes == 3'd1) begin
              state <= State_PAD; // @ FlashWindow.java:127
            end
          end
        end
        State_PAD: begin
          if (frames_ready) begin
            state <= State_DATA; // @ FlashWindow.java:94
          end
        end
        State_DATA: begin
          if (frames_ready) begin
            state <= State_RECEIVE; // @ FlashWindow.java:95
          end
        end
        State_RECEIVE: begin
          if (received || answersZeros) begin
            offset <= offset + 29'd1; // @ FlashWindow.java:138
            state <= State_DELIVER; // @ FlashWindow.java:139
          end
        end
        State_DELIVER: begin
          if (!(bus_d_valid && !bus_d_ready)) begin
            if (readComplete) begin
              state <= State_IDLE; // @ FlashWindow.java:143
            end else if (answersZeros) begin
              state <= State_RECEIVE; // @ FlashWindow.java:144
            end else begin
              state <= State_DATA; // @ FlashWindow.java:145
            end
          end
        end
        default: ;
      endcase
      if (formatWritten) begin
        resumable <= 1'b0; // @ FlashWindow.java:98
      end
    end
  end

  always @(posedge clk) begin
    if (accepted) begin
      heldSize <= bus_a_size; // @ FlashWindow.java:80
      heldSource <= bus_a_source; // @ FlashWindow.java:80
    end
    case (state)
      State_IDLE: begin
        if (bus_a_valid && bus_a_ready) begin
          beat <= 32'd0; // @ FlashWindow.java:107
          command_sendsCommand <= format_sendsCommand; // @ FlashWindow.java:108
          command_addressBytes <= format_addressBytes; // @ FlashWindow.java:108
          command_padCycles <= format_padCycles; // @ FlashWindow.java:108
          command_commandProtocol <= format_commandProtocol; // @ FlashWindow.java:108
          command_addressProtocol <= format_addressProtocol; // @ FlashWindow.java:108
          command_dataProtocol <= format_dataProtocol; // @ FlashWindow.java:108
          command_commandCode <= format_commandCode; // @ FlashWindow.java:108
          command_padCode <= format_padCode; // @ FlashWindow.java:108
        end
      end
      State_ADDRESS: begin
        if (frames_ready) begin
          command_addressBytes <= command_addressBytes - 3'd1; // @ FlashWindow.java:126
        end
      end
      State_RECEIVE: begin
        if (received || answersZeros) begin
          if ((offset[1:0] == 2'd0) && !answersZeros) begin
            beat[7:0] <= receivedData; // @ FlashWindow.java:133
          end
          if ((offset[1:0] == 2'd1) && !answersZeros) begin
            beat[15:8] <= receivedData; // @ FlashWindow.java:133
          end
          if ((offset[1:0] == 2'd2) && !answersZeros) begin
            beat[23:16] <= receivedData; // @ FlashWindow.java:133
          end
          if ((offset[1:0] == 2'd3) && !answersZeros) begin
            beat[31:24] <= receivedData; // @ FlashWindow.java:133
          end
          readComplete <= (&(offset[4:0] | aboveSize)); // @ FlashWindow.java:137
        end
      end
      default: ;
    endcase
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assume (!accepted || (bus_a_opcode == 3'd4)); // @ FlashWindow.java:80 a read window gets only reads
    assert (!busy || granted); // @ FlashWindow.java:100 the link is not taken away during a read
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (accepted && (bus_a_opcode != 3'd4)) begin
      $display("FAILURE %m: a read window gets only reads (FlashWindow.java:80)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if (busy && !granted) begin
      $display("FAILURE %m: the link is not taken away during a read (FlashWindow.java:100)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

  // Not read, on purpose.
  wire _unused = &{1'b0, bus_a_param, bus_a_mask, bus_a_data, bus_a_corrupt};

endmodule

`default_nettype wire
