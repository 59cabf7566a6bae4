// Module Fifo8x8: A queue of 8 by 8 bits
// Generated from fe310/rtl/stream/Fifo.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Fifo8x8 (
  input  wire          clk,
  input  wire          reset,

  // Bundle push: Stream
  input  wire          push_valid,
  output wire          push_ready,
  input  wire [7:0]    push_payload,

  // Bundle pop: Stream
  output wire          pop_valid,
  input  wire          pop_ready,
  output wire [7:0]    pop_payload,

  output wire [3:0]    count
);

  reg  [3:0]    level;
  wire          pushing;
  wire          popping;
  reg  [2:0]    tail;
  reg  [2:0]    head;
  wire [7:0]    oldest;
  reg  [7:0]    entries [0:7];

  assign pushing = push_valid && push_ready; // @ Fifo.java:41
  assign popping = pop_valid && pop_ready; // @ Fifo.java:42
  assign oldest = entries[head]; // @ Fifo.java:64
  assign push_ready = !level[3]; // @ Fifo.java:46
  assign pop_valid = level != 4'd0; // @ Fifo.java:47
  assign pop_payload = oldest; // @ Fifo.java:65
  assign count = level; // @ Fifo.java:45

  always @(posedge clk) begin
    if (reset) begin
      level <= 4'd0; // @ Fifo.java:40
      tail <= 3'd0; // @ Fifo.java:55
      head <= 3'd0; // @ Fifo.java:56
    end else begin
      if (pushing ^ popping) begin
        level <= level + ({4{popping}} | 4'd1); // @ Fifo.java:44
      end
      if (pushing) begin
        tail <= tail + 3'd1; // @ Fifo.java:61
      end
      if (popping) begin
        head <= head + 3'd1; // @ Fifo.java:63
      end
    end
  end

  always @(posedge clk) begin
    if (pushing) begin
      entries[tail] <= push_payload; // @ Fifo.java:60
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (level <= 4'd8); // @ Fifo.java:66 the FIFO holds more than its depth
    assert ((tail - head) == level[2:0]); // @ Fifo.java:67 the FIFO's pointers disagree with its level
    cover (popping && (level == 4'd8)); // @ Fifo.java:71 a full FIFO is popped
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (!(level <= 4'd8)) begin
      $display("FAILURE %m: the FIFO holds more than its depth (Fifo.java:66)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if ((tail - head) != level[2:0]) begin
      $display("FAILURE %m: the FIFO's pointers disagree with its level (Fifo.java:67)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
