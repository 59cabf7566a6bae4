// Module ResetSynchronizer_resets: Asserts a reset at once and releases it after 3 clock edges
// Generated from fe310/rtl/cdc/ResetSynchronizer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module ResetSynchronizer_resets (
  input  wire          clk,
  input  wire          in,
  output wire          out
);

  (* ASYNC_REG = "TRUE" *) reg  [2:0]    holding;

  assign out = holding[2]; // @ ResetSynchronizer.java:28

  always @(posedge clk or posedge in) begin
    if (in) begin
      holding <= 3'd7; // @ ResetSynchronizer.java:26
    end else begin
      holding <= holding << 1'b1; // @ ResetSynchronizer.java:27
    end
  end

endmodule

`default_nettype wire
