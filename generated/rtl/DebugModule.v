// Module DebugModule: The debug RAM, the debug ROM and the flags between debugger and hart
// Generated from fe310/rtl/debug/DebugModule.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module DebugModule (
  input  wire          clk,
  input  wire          reset,

  // Bundle bus: TileLink
  input  wire          bus_a_valid,
  output wire          bus_a_ready,
  input  wire [2:0]    bus_a_opcode,
  input  wire [2:0]    bus_a_param,
  input  wire [2:0]    bus_a_size,
  input  wire [1:0]    bus_a_source,
  input  wire [11:0]   bus_a_address,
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

  // Bundle access: Stream
  input  wire          access_valid,
  output wire          access_ready,
  input  wire [1:0]    access_op,
  input  wire [33:0]   access_data,
  input  wire [4:0]    access_address,

  // Bundle result: DbusResponse
  output wire          result_refused,
  output reg  [33:0]   result_data,

  output wire          interrupt,
  output wire          resetRequest,
  output wire          resetHalts
);

  reg  [31:0]   ram_0;
  reg  [31:0]   ram_1;
  reg  [31:0]   ram_2;
  reg  [31:0]   ram_3;
  reg  [31:0]   ram_4;
  reg  [31:0]   ram_5;
  reg  [31:0]   ram_6;
  reg           interruptFlag;
  reg           haltedFlag;
  reg  [9:0]    hartId;
  wire          accepting;
  wire          isWrite;
  wire          isRead;
  wire          reading;
  wire          writing;
  wire [9:0]    wordAddress;
  reg  [31:0]   readData;
  reg           responding;
  reg           wasRead;
  reg  [2:0]    size;
  reg  [1:0]    source;
  wire          hartsTurn;
  wire [2:0]    ramIndex;
  reg  [31:0]   ramWord;
  wire          indexInRam;
  wire          hartAtRam;
  wire          debuggerAtRam;
  reg           outOfReset;
  wire [1:0]    flags;
  wire [31:0]   dmcontrol;
  wire          conditional;
  wire          asksToWrite;
  wire          debuggerWrites;
  wire          writesControl;
  wire [9:0]    chosenHart;
  wire          writesFlags;
  wire          ramWrites;
  wire [31:0]   ramData;
  wire [3:0]    ramLanes;
  wire          storesOwnId;

  assign accepting = bus_a_valid && bus_a_ready; // @ DebugModule.java:61
  assign isWrite = !bus_a_opcode[2]; // @ DebugModule.java:61
  assign isRead = !isWrite; // @ DebugModule.java:61
  assign reading = accepting && isRead; // @ DebugModule.java:61
  assign writing = accepting && isWrite; // @ DebugModule.java:61
  assign wordAddress = bus_a_address[11:2]; // @ DebugModule.java:61
  assign hartsTurn = reading || writing; // @ DebugModule.java:62
  assign ramIndex = hartsTurn ? wordAddress[2:0] : access_address[2:0]; // @ DebugModule.java:64

  always @(*) begin
    case (ramIndex)
      3'd0: ramWord = ram_0; // @ DebugModule.java:68
      3'd1: ramWord = ram_1; // @ DebugModule.java:68
      3'd2: ramWord = ram_2; // @ DebugModule.java:68
      3'd3: ramWord = ram_3; // @ DebugModule.java:68
      3'd4: ramWord = ram_4; // @ DebugModule.java:68
      3'd5: ramWord = ram_5; // @ DebugModule.java:68
      default: ramWord = ram_6; // @ DebugModule.java:68
    endcase
  end

  assign indexInRam = ramIndex < 3'd7; // @ DebugModule.java:69
  assign hartAtRam = (wordAddress[9:3] == 7'h20) && indexInRam; // @ DebugModule.java:90
  assign debuggerAtRam = (access_address[4:3] == 2'd0) && indexInRam; // @ DebugModule.java:90
  assign flags = (hartId == 10'd0) ? {interruptFlag, haltedFlag} : 2'd0; // @ DebugModule.java:95
  assign dmcontrol = {20'd2, hartId, 2'd0}; // @ DebugModule.java:96
  assign conditional = access_op == 2'd3; // @ DebugModule.java:101
  assign asksToWrite = access_op >= 2'd2; // @ DebugModule.java:80
  assign debuggerWrites = access_valid && access_ready && asksToWrite && !result_refused; // @ DebugModule.java:81
  assign writesControl = debuggerWrites && (access_address == 5'h10); // @ DebugModule.java:108
  assign chosenHart = writesControl ? access_data[11:2] : hartId; // @ DebugModule.java:109
  assign writesFlags = debuggerWrites && (access_address <= 5'h10) && (chosenHart == 10'd0); // @ DebugModule.java:112
  assign ramWrites = (writing && hartAtRam) || (debuggerWrites && debuggerAtRam); // @ DebugModule.java:121
  assign ramData = hartsTurn ? bus_a_data : access_data[31:0]; // @ DebugModule.java:122
  assign ramLanes = hartsTurn ? bus_a_mask : 4'd15; // @ DebugModule.java:123
  assign storesOwnId = writing && (&bus_a_mask) && (bus_a_data[9:0] == 10'd0); // @ DebugModule.java:134
  assign bus_a_ready = !responding; // @ DebugModule.java:61
  assign bus_d_valid = responding; // @ DebugModule.java:61
  assign bus_d_opcode = wasRead ? 3'd1 : 3'd0; // @ DebugModule.java:61
  assign bus_d_param = 2'd0; // @ DebugModule.java:61
  assign bus_d_size = size; // @ DebugModule.java:61
  assign bus_d_source = source; // @ DebugModule.java:61
  assign bus_d_denied = 1'b0; // @ DebugModule.java:61
  assign bus_d_data = readData; // @ DebugModule.java:61
  assign bus_d_corrupt = 1'b0; // @ DebugModule.java:61
  assign access_ready = outOfReset && !hartsTurn; // @ DebugModule.java:76
  assign result_refused = conditional && result_data[33]; // @ DebugModule.java:102

  always @(*) begin
    if (debuggerAtRam) begin
      result_data = {flags, ramWord}; // @ DebugModule.java:97
    end else if (access_address == 5'h10) begin
      result_data = {flags, dmcontrol}; // @ DebugModule.java:98
    end else if (access_address == 5'h11) begin
      result_data = 34'h1821; // @ DebugModule.java:99
    end else begin
      result_data = 34'd0; // @ DebugModule.java:100
    end
  end

  assign interrupt = interruptFlag; // @ DebugModule.java:77
  assign resetRequest = writesControl && (access_data[1] || access_data[0]); // @ DebugModule.java:116
  assign resetHalts = access_data[1]; // @ DebugModule.java:117

  always @(posedge clk) begin
    if (reset) begin
      ram_0 <= 32'd0; // @ DebugModule.java:56
      ram_1 <= 32'd0; // @ DebugModule.java:56
      ram_2 <= 32'd0; // @ DebugModule.java:56
      ram_3 <= 32'd0; // @ DebugModule.java:56
      ram_4 <= 32'd0; // @ DebugModule.java:56
      ram_5 <= 32'd0; // @ DebugModule.java:56
      ram_6 <= 32'd0; // @ DebugModule.java:56
      interruptFlag <= 1'b0; // @ DebugModule.java:57
      haltedFlag <= 1'b0; // @ DebugModule.java:58
      hartId <= 10'd0; // @ DebugModule.java:59
      responding <= 1'b0; // @ DebugModule.java:61
      outOfReset <= 1'b0; // @ DebugModule.java:75
    end else begin
      if (bus_d_ready) begin
        responding <= 1'b0; // @ DebugModule.java:61
      end
      if (accepting) begin
        responding <= 1'b1; // @ DebugModule.java:61
      end
      outOfReset <= 1'b1; // @ DebugModule.java:75
      hartId <= chosenHart; // @ DebugModule.java:110
      if (writesFlags && access_data[33]) begin
        interruptFlag <= 1'b1; // @ DebugModule.java:113
      end
      if (writesFlags && !access_data[32]) begin
        haltedFlag <= 1'b0; // @ DebugModule.java:114
      end
      if (ramWrites) begin
        case (ramIndex)
          3'd0: begin
            if (ramLanes[0]) begin
              ram_0[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_0[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_0[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_0[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          3'd1: begin
            if (ramLanes[0]) begin
              ram_1[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_1[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_1[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_1[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          3'd2: begin
            if (ramLanes[0]) begin
              ram_2[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_2[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_2[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_2[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          3'd3: begin
            if (ramLanes[0]) begin
              ram_3[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_3[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_3[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_3[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          3'd4: begin
            if (ramLanes[0]) begin
              ram_4[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_4[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_4[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_4[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          3'd5: begin
            if (ramLanes[0]) begin
              ram_5[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_5[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_5[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_5[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          3'd6: begin
            if (ramLanes[0]) begin
              ram_6[7:0] <= ramData[7:0]; // @ HartWindow.java:25
            end
            if (ramLanes[1]) begin
              ram_6[15:8] <= ramData[15:8]; // @ HartWindow.java:25
            end
            if (ramLanes[2]) begin
              ram_6[23:16] <= ramData[23:16]; // @ HartWindow.java:25
            end
            if (ramLanes[3]) begin
              ram_6[31:24] <= ramData[31:24]; // @ HartWindow.java:25
            end
          end
          default: ;
        endcase
      end
      if (storesOwnId) begin
        case (wordAddress)
          10'h40: interruptFlag <= 1'b0; // @ DebugModule.java:142
          10'h43: haltedFlag <= 1'b1; // @ DebugModule.java:143
          default: ;
        endcase
      end
    end
  end

  always @(posedge clk) begin
    if (accepting) begin
      wasRead <= isRead; // @ DebugModule.java:61
      size <= bus_a_size; // @ DebugModule.java:61
      source <= bus_a_source; // @ DebugModule.java:61
    end
    if (reading) begin
      readData <= hartAtRam ? ramWord : 32'd0; // @ DebugModule.java:128
      case (wordAddress)
        10'h200: readData <= 32'h400006f; // @ HartWindow.java:17
        10'h201: readData <= 32'hc0006f; // @ HartWindow.java:17
        10'h202: readData <= 32'hfff00413; // @ HartWindow.java:17
        10'h203: readData <= 32'h80006f; // @ HartWindow.java:17
        10'h204: readData <= 32'h413; // @ HartWindow.java:17
        10'h205: readData <= 32'hff0000f; // @ HartWindow.java:17
        10'h206: readData <= 32'h41802483; // @ HartWindow.java:17
        10'h207: readData <= 32'h40802c23; // @ HartWindow.java:17
        10'h208: readData <= 32'h10002023; // @ HartWindow.java:17
        10'h209: readData <= 32'h40002403; // @ HartWindow.java:17
        10'h20a: readData <= 32'h40413; // @ HartWindow.java:17
        10'h20b: readData <= 32'h7b002473; // @ HartWindow.java:17
        10'h20c: readData <= 32'h847413; // @ HartWindow.java:17
        10'h20d: readData <= 32'h2041463; // @ HartWindow.java:17
        10'h20e: readData <= 32'h7b202473; // @ HartWindow.java:17
        10'h20f: readData <= 32'h7b200073; // @ HartWindow.java:17
        10'h210: readData <= 32'h7b241073; // @ HartWindow.java:17
        10'h211: readData <= 32'h7b002473; // @ HartWindow.java:17
        10'h212: readData <= 32'h1e047413; // @ HartWindow.java:17
        10'h213: readData <= 32'he044413; // @ HartWindow.java:17
        10'h214: readData <= 32'h40c63; // @ HartWindow.java:17
        10'h215: readData <= 32'h10002623; // @ HartWindow.java:17
        10'h216: readData <= 32'h7b046073; // @ HartWindow.java:17
        10'h217: readData <= 32'h7b002473; // @ HartWindow.java:17
        10'h218: readData <= 32'h2047413; // @ HartWindow.java:17
        10'h219: readData <= 32'hfe040ce3; // @ HartWindow.java:17
        10'h21a: readData <= 32'h40902c23; // @ HartWindow.java:17
        10'h21b: readData <= 32'h100f; // @ HartWindow.java:17
        10'h21c: readData <= 32'hb91ff06f; // @ HartWindow.java:17
        default: ;
      endcase
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, bus_a_opcode[1:0], bus_a_param, bus_a_address[1:0], bus_a_corrupt};

endmodule

`default_nettype wire
