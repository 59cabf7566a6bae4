// Module SpiTimer: Divides the clock into SCK half periods and counts whole ones down.
// Generated from fe310/rtl/spi/SpiTimer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module SpiTimer (
  input  wire          clk,
  input  wire          reset,
  input  wire [11:0]   divider,
  input  wire          start,
  input  wire [7:0]    periods,
  output wire          periodMiddle,
  output wire          periodEnd,
  output wire          lastPeriod,
  output wire          expired
);

  reg  [11:0]   prescaler;
  reg           secondHalf;
  reg  [7:0]    periodsLeft;
  wire          running;
  wire          halfEnds;

  assign running = periodsLeft != 8'd0; // @ SpiTimer.java:29
  assign halfEnds = running && (prescaler == divider); // @ SpiTimer.java:30
  assign periodMiddle = halfEnds && !secondHalf; // @ SpiTimer.java:32
  assign periodEnd = halfEnds && secondHalf; // @ SpiTimer.java:33
  assign lastPeriod = periodsLeft == 8'd1; // @ SpiTimer.java:34
  assign expired = !running || (periodEnd && lastPeriod); // @ SpiTimer.java:35

  always @(posedge clk) begin
    if (reset) begin
      prescaler <= 12'd0; // @ SpiTimer.java:26
      secondHalf <= 1'b0; // @ SpiTimer.java:27
      periodsLeft <= 8'd0; // @ SpiTimer.java:28
    end else begin
      if (running) begin
        prescaler <= halfEnds ? 12'd0 : (prescaler + 12'd1); // @ SpiTimer.java:37
      end
      if (halfEnds) begin
        secondHalf <= !secondHalf; // @ SpiTimer.java:38
      end
      if (start) begin
        periodsLeft <= periods; // @ SpiTimer.java:39
      end else if (periodEnd) begin
        periodsLeft <= periodsLeft - 8'd1; // @ SpiTimer.java:40
      end
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assume (!start || expired); // @ SpiTimer.java:42 the timer starts only when it has expired
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (start && !expired) begin
      $display("FAILURE %m: the timer starts only when it has expired (SpiTimer.java:42)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
