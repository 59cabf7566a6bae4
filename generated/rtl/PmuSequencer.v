// Module PmuSequencer: Steps through the power-up and power-down programs.
// Generated from fe310/rtl/aon/PmuSequencer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module PmuSequencer (
  input  wire          clk,
  input  wire          reset,
  output wire [3:0]    slot,
  input  wire [8:0]    instruction,
  input  wire          sleep,
  input  wire          wakeByRtc,
  input  wire          wakeByPin,
  output wire [4:0]    outputs,
  output wire [1:0]    wakeupCause
);

  reg           running;
  reg           asleep;
  reg  [2:0]    step;
  reg  [14:0]   waited;
  reg  [4:0]    levels;
  reg  [1:0]    cause;
  reg           sleepRequested;
  wire [14:0]   beyondDelay;

  assign beyondDelay = 15'h7fff << instruction[3:0]; // @ PmuSequencer.java:66
  assign slot = {asleep, step}; // @ PmuSequencer.java:59
  assign outputs = levels; // @ PmuSequencer.java:60
  assign wakeupCause = cause; // @ PmuSequencer.java:61

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      running <= 1'b1; // @ PmuSequencer.java:41
      asleep <= 1'b0; // @ PmuSequencer.java:44
      step <= 3'd0; // @ PmuSequencer.java:46
      waited <= 15'd0; // @ PmuSequencer.java:47
      levels <= 5'h1f; // @ PmuSequencer.java:48
      cause <= 2'd0; // @ PmuSequencer.java:49
      sleepRequested <= 1'b0; // @ PmuSequencer.java:50
    end else begin
      if (running) begin
        if ((&(waited | beyondDelay))) begin
          waited <= 15'd0; // @ PmuSequencer.java:71
          step <= step + 3'd1; // @ PmuSequencer.java:72
          if (step == 3'd7) begin
            running <= 1'b0; // @ PmuSequencer.java:73
          end else begin
            levels <= instruction[8:4]; // @ PmuSequencer.java:74
          end
        end else begin
          waited <= waited + 15'd1; // @ PmuSequencer.java:67
        end
      end else if (asleep) begin
        if (wakeByRtc || wakeByPin) begin
          running <= 1'b1; // @ PmuSequencer.java:78
          asleep <= 1'b0; // @ PmuSequencer.java:79
          cause <= wakeByRtc ? 2'd1 : 2'd2; // @ PmuSequencer.java:80
        end
      end else if (sleepRequested) begin
        running <= 1'b1; // @ PmuSequencer.java:84
        asleep <= 1'b1; // @ PmuSequencer.java:85
        sleepRequested <= 1'b0; // @ PmuSequencer.java:86
      end
      if (sleep) begin
        sleepRequested <= 1'b1; // @ PmuSequencer.java:57
      end
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (running || ((step == 3'd0) && (waited == 15'd0))); // @ PmuSequencer.java:62 a program starts at its first slot
  end
`elsif SYNTHESIS
`else
  always @(posedge clk or posedge reset) if (!reset) begin
    if (!running && !((step == 3'd0) && (waited == 15'd0))) begin
      $display("FAILURE %m: a program starts at its first slot (PmuSequencer.java:62)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
