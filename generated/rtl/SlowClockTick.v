// Module SlowClockTick: Pulses once for each rising edge of a slower clock.
// Generated from fe310/rtl/internal/SlowClockTick.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module SlowClockTick (
  input  wire          clk,
  input  wire          reset,
  input  wire          slowClock,
  output wire          tick
);

  reg           previous;
  reg           rose;
  wire          synchronizer_out;

  Synchronizer3x1_synchronizer synchronizer ( // @ Synchronizer.java:37
    .clk   (clk),
    .reset (reset),
    .in    (slowClock),
    .out   (synchronizer_out)
  );

  assign tick = rose; // @ SlowClockTick.java:22

  always @(posedge clk) begin
    if (reset) begin
      previous <= 1'b0; // @ SlowClockTick.java:20
      rose <= 1'b0; // @ SlowClockTick.java:21
    end else begin
      previous <= synchronizer_out; // @ SlowClockTick.java:20
      rose <= synchronizer_out && !previous; // @ SlowClockTick.java:21
    end
  end

endmodule

`default_nettype wire
