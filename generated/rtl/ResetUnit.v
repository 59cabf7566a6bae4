// Module ResetUnit: Stretches and orders the resets of the always-on domain.
// Generated from fe310/rtl/aon/ResetUnit.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module ResetUnit (
  input  wire          clk,
  input  wire          external,
  input  wire          watchdog,
  output wire          registerReset,
  output wire          sequencerReset
);

  (* ASYNC_REG = "TRUE" *) reg  [4:0]    holding;

  assign registerReset = holding[2]; // @ ResetUnit.java:36
  assign sequencerReset = holding[4]; // @ ResetUnit.java:37

  always @(posedge clk or posedge external) begin
    if (external) begin
      holding <= 5'h1f; // @ ResetUnit.java:33
    end else begin
      holding <= watchdog ? 5'h1f : (holding << 1'b1); // @ ResetUnit.java:34
    end
  end

endmodule

`default_nettype wire
