// Module DebugReset: Resets the chip for a debugger, and then halts the hart if asked to
// Generated from fe310/rtl/debug/DebugReset.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module DebugReset (
  input  wire          clk,
  input  wire          reset,
  input  wire          powerOn,
  input  wire          request,
  input  wire          thenHalt,
  input  wire          debugMode,
  output wire          chipReset,
  output wire          haltPending
);

  reg           resetting;
  wire          halted;
  reg           halting;

  assign halted = debugMode && !resetting && !reset; // @ DebugReset.java:34
  assign chipReset = resetting; // @ DebugReset.java:31
  assign haltPending = halting; // @ DebugReset.java:38

  always @(posedge clk) begin
    if (reset) begin
      resetting <= 1'b0; // @ DebugReset.java:28
    end else begin
      if (request) begin
        resetting <= 1'b1; // @ DebugReset.java:30
      end
    end
  end

  always @(posedge clk or posedge powerOn) begin
    if (powerOn) begin
      halting <= 1'b0; // @ DebugReset.java:36
    end else begin
      if (request) begin
        halting <= thenHalt; // @ DebugReset.java:37
      end else if (halted) begin
        halting <= 1'b0; // @ DebugReset.java:37
      end
    end
  end

endmodule

`default_nettype wire
