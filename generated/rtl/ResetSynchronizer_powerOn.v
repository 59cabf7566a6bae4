// Module ResetSynchronizer_powerOn: Asserts a reset at once and releases it after 2 clock edges
// Generated from fe310/rtl/cdc/ResetSynchronizer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module ResetSynchronizer_powerOn (
  input  wire          clk,
  input  wire          in,
  output wire          out
);

  (* ASYNC_REG = "TRUE" *) reg  [1:0]    holding;

  assign out = holding[1]; // @ ResetSynchronizer.java:28

  always @(posedge clk or posedge in) begin
    if (in) begin
      holding <= 2'd3; // @ ResetSynchronizer.java:26
    end else begin
      holding <= holding << 1'b1; // @ ResetSynchronizer.java:27
    end
  end

endmodule

`default_nettype wire
