// Module Synchronizer3x1_wakeSynchronizer: Synchronises 1 independent bit(s) through 3 flip-flops
// Generated from fe310/rtl/cdc/Synchronizer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Synchronizer3x1_wakeSynchronizer (
  input  wire          clk,
  input  wire          reset,
  input  wire          in,
  output wire          out
);

  (* ASYNC_REG = "TRUE" *) reg           stage_0; // clock crossing: first of 3 synchroniser flip-flops
  (* ASYNC_REG = "TRUE" *) reg           stage_1;
  (* ASYNC_REG = "TRUE" *) reg           stage_2;

  assign out = stage_2; // @ Synchronizer.java:32

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      stage_0 <= 1'b0; // @ Synchronizer.java:27
      stage_1 <= 1'b0; // @ Synchronizer.java:27
      stage_2 <= 1'b0; // @ Synchronizer.java:27
    end else begin
      stage_0 <= in; // @ Synchronizer.java:28
      stage_1 <= stage_0; // @ Synchronizer.java:30
      stage_2 <= stage_1; // @ Synchronizer.java:30
    end
  end

endmodule

`default_nettype wire
