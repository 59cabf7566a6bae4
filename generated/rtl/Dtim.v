// Module Dtim: Tightly integrated data memory, with its store pipeline and a bus port for fetches.
// Generated from fe310/rtl/core/internal/memory/Dtim.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Dtim (
  input  wire          clk,
  input  wire          reset,
  input  wire          reads,
  input  wire [31:0]   readAddress,
  output wire          storesPending,

  // Bundle port: Port
  input  wire [11:0]   port_access_word,
  input  wire [3:0]    port_access_mask,
  input  wire [31:0]   port_access_data,
  input  wire          port_stores,
  output wire [31:0]   port_readData,
  output wire          port_overlaps,

  // Bundle bus: TileLink
  input  wire          bus_a_valid,
  output wire          bus_a_ready,
  input  wire [2:0]    bus_a_opcode,
  input  wire [2:0]    bus_a_param,
  input  wire [2:0]    bus_a_size,
  input  wire [1:0]    bus_a_source,
  input  wire [13:0]   bus_a_address,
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
  output wire          bus_d_corrupt
);

  wire [11:0]   idleWord;
  wire [11:0]   word;
  wire          writes;
  reg  [31:0]   readData;
  reg           reading;
  reg           answering;
  reg  [2:0]    busSize;
  reg  [1:0]    busSource;
  reg  [31:0]   busData;
  wire          storeQueue_oldest_valid;
  wire          storeQueue_oldest_ready;
  wire [11:0]   storeQueue_oldest_word;
  wire [3:0]    storeQueue_oldest_mask;
  wire [31:0]   storeQueue_oldest_data;
  (* no_rw_check = "1" *) reg  [31:0]   ram [0:4095];

  StoreQueue storeQueue ( // @ Dtim.java:70
    .clk          (clk),
    .reset        (reset),
    .overlaps     (port_overlaps),
    .push         (port_stores),
    .probe_word   (port_access_word),
    .probe_mask   (port_access_mask),
    .probe_data   (port_access_data),
    .oldest_valid (storeQueue_oldest_valid),
    .oldest_ready (storeQueue_oldest_ready),
    .oldest_word  (storeQueue_oldest_word),
    .oldest_mask  (storeQueue_oldest_mask),
    .oldest_data  (storeQueue_oldest_data)
  );

  assign idleWord = storeQueue_oldest_valid ? storeQueue_oldest_word : bus_a_address[13:2]; // @ Dtim.java:84
  assign word = reads ? readAddress[13:2] : idleWord; // @ Dtim.java:85
  assign writes = storeQueue_oldest_valid && storeQueue_oldest_ready && !reset; // @ Dtim.java:87
  assign storeQueue_oldest_ready = !reads; // @ Dtim.java:75
  assign storesPending = storeQueue_oldest_valid; // @ Dtim.java:76
  assign port_readData = readData; // @ Dtim.java:94
  assign bus_a_ready = bus_a_valid && !(reads || storeQueue_oldest_valid || reading || answering); // @ Dtim.java:124
  assign bus_d_valid = answering; // @ Dtim.java:127
  assign bus_d_opcode = 3'd1; // @ Dtim.java:129
  assign bus_d_param = 2'd0; // @ Dtim.java:128
  assign bus_d_size = busSize; // @ Dtim.java:133
  assign bus_d_source = busSource; // @ Dtim.java:134
  assign bus_d_denied = 1'b0; // @ Dtim.java:128
  assign bus_d_data = busData; // @ Dtim.java:135
  assign bus_d_corrupt = 1'b0; // @ Dtim.java:128

  always @(posedge clk) begin
    if (reset) begin
      reading <= 1'b0; // @ Dtim.java:122
      answering <= 1'b0; // @ Dtim.java:123
    end else begin
      reading <= bus_a_valid && bus_a_ready; // @ Dtim.java:122
      if (reading) begin
        answering <= 1'b1; // @ Dtim.java:125
      end else if (bus_d_ready) begin
        answering <= 1'b0; // @ Dtim.java:125
      end
    end
  end

  always @(posedge clk) begin
    if (writes) begin
      if (storeQueue_oldest_mask[0]) begin
        ram[word][7:0] <= storeQueue_oldest_data[7:0]; // @ Dtim.java:92
      end
      if (storeQueue_oldest_mask[1]) begin
        ram[word][15:8] <= storeQueue_oldest_data[15:8]; // @ Dtim.java:92
      end
      if (storeQueue_oldest_mask[2]) begin
        ram[word][23:16] <= storeQueue_oldest_data[23:16]; // @ Dtim.java:92
      end
      if (storeQueue_oldest_mask[3]) begin
        ram[word][31:24] <= storeQueue_oldest_data[31:24]; // @ Dtim.java:92
      end
    end
    if (!writes) begin
      readData <= ram[word]; // @ Dtim.java:93
    end
    if (bus_a_valid && bus_a_ready) begin
      busSize <= bus_a_size; // @ Dtim.java:130
      busSource <= bus_a_source; // @ Dtim.java:131
    end
    if (reading) begin
      busData <= readData; // @ Dtim.java:132
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (!bus_a_valid || (bus_a_opcode == 3'd4)); // @ Dtim.java:96 the bus only reads the DTIM
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (bus_a_valid && (bus_a_opcode != 3'd4)) begin
      $display("FAILURE %m: the bus only reads the DTIM (Dtim.java:96)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

  // Not read, on purpose.
  wire _unused = &{1'b0, readAddress[31:14], readAddress[1:0], bus_a_param, bus_a_address[1:0],
      bus_a_mask, bus_a_data, bus_a_corrupt};

endmodule

`default_nettype wire
