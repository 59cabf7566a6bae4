// Module Fifo1x63: A queue of 1 by 63 bits
// Generated from fe310/rtl/stream/Fifo.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Fifo1x63 (
  input  wire          clk,
  input  wire          reset,

  // Bundle push: Stream
  input  wire          push_valid,
  output wire          push_ready,
  input  wire [2:0]    push_opcode,
  input  wire [2:0]    push_param,
  input  wire [2:0]    push_size,
  input  wire [1:0]    push_source,
  input  wire [14:0]   push_address,
  input  wire [3:0]    push_mask,
  input  wire [31:0]   push_data,
  input  wire          push_corrupt,

  // Bundle pop: Stream
  output wire          pop_valid,
  input  wire          pop_ready,
  output wire [2:0]    pop_opcode,
  output wire [2:0]    pop_param,
  output wire [2:0]    pop_size,
  output wire [1:0]    pop_source,
  output wire [14:0]   pop_address,
  output wire [3:0]    pop_mask,
  output wire [31:0]   pop_data,
  output wire          pop_corrupt,

  output wire          count
);

  reg           level;
  wire          pushing;
  wire          popping;
  reg  [2:0]    entry_opcode;
  reg  [2:0]    entry_param;
  reg  [2:0]    entry_size;
  reg  [3:0]    entry_mask;
  reg  [31:0]   entry_data;
  reg           entry_corrupt;
  reg  [1:0]    entry_source;
  reg  [14:0]   entry_address;

  assign pushing = push_valid && push_ready; // @ Fifo.java:41
  assign popping = pop_valid && pop_ready; // @ Fifo.java:42
  assign push_ready = !level; // @ Fifo.java:46
  assign pop_valid = level != 1'b0; // @ Fifo.java:47
  assign pop_opcode = entry_opcode; // @ Fifo.java:52
  assign pop_param = entry_param; // @ Fifo.java:52
  assign pop_size = entry_size; // @ Fifo.java:52
  assign pop_source = entry_source; // @ Fifo.java:52
  assign pop_address = entry_address; // @ Fifo.java:52
  assign pop_mask = entry_mask; // @ Fifo.java:52
  assign pop_data = entry_data; // @ Fifo.java:52
  assign pop_corrupt = entry_corrupt; // @ Fifo.java:52
  assign count = level; // @ Fifo.java:45

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      level <= 1'b0; // @ Fifo.java:40
    end else begin
      if (pushing ^ popping) begin
        level <= level + 1'b1; // @ Fifo.java:44
      end
    end
  end

  always @(posedge clk) begin
    if (pushing) begin
      entry_opcode <= push_opcode; // @ Fifo.java:51
      entry_param <= push_param; // @ Fifo.java:51
      entry_size <= push_size; // @ Fifo.java:51
      entry_source <= push_source; // @ Fifo.java:51
      entry_address <= push_address; // @ Fifo.java:51
      entry_mask <= push_mask; // @ Fifo.java:51
      entry_data <= push_data; // @ Fifo.java:51
      entry_corrupt <= push_corrupt; // @ Fifo.java:51
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    cover (popping && (level == 1'b1)); // @ Fifo.java:71 a full FIFO is popped
  end
`elsif SYNTHESIS
`else
`endif

endmodule

`default_nettype wire
