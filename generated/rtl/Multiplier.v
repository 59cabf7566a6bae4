// Module Multiplier: Iterative multiplier: 8 bits a cycle.
// Generated from fe310/rtl/core/internal/arithmetic/Multiplier.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Multiplier (
  input  wire          clk,
  input  wire          reset,
  input  wire          start,
  input  wire          cancel,

  // Bundle operands: Operands
  input  wire [31:0]   operands_left,
  input  wire [31:0]   operands_right,
  input  wire [2:0]    operands_funct3,

  output wire          done,
  output wire [31:0]   result
);

  reg  [1:0]    stepsLeft;
  reg           running;
  reg  signed [32:0] heldFactor;
  reg           rightIsSigned;
  reg           wantsUpperHalf;
  reg  signed [32:0] upper;
  reg  [31:0]   lower;
  wire signed [32:0] factor;
  wire [31:0]   digits;
  wire signed [32:0] carried;
  wire          lastStep;
  wire          topDigitIsSigned;
  wire [7:0]    digitBits;
  wire signed [8:0] digit;
  wire signed [41:0] partialProduct;
  wire signed [40:0] sum;
  wire          working;

  assign factor = running ? heldFactor :
      {operands_left[31] && !(&operands_funct3[1:0]), operands_left}; // @ Multiplier.java:38
  assign digits = running ? lower : operands_right; // @ Multiplier.java:39
  assign carried = running ? upper : 33'sd0; // @ Multiplier.java:40
  assign lastStep = running && (stepsLeft == 2'd1); // @ Multiplier.java:41
  assign topDigitIsSigned = lastStep && rightIsSigned; // @ Multiplier.java:42
  assign digitBits = digits[7:0]; // @ Multiplier.java:43
  assign digit = {topDigitIsSigned && digitBits[7], digitBits}; // @ Multiplier.java:44
  assign partialProduct = factor * digit; // @ Multiplier.java:46
  assign sum = partialProduct[40:0] + {{8{carried[32]}}, carried}; // @ Multiplier.java:47
  assign working = start || running; // @ Multiplier.java:49
  assign done = !running; // @ Multiplier.java:51
  assign result = wantsUpperHalf ? upper[31:0] : lower; // @ Multiplier.java:60

  always @(posedge clk) begin
    if (reset) begin
      stepsLeft <= 2'd0; // @ Multiplier.java:29
      running <= 1'b0; // @ Multiplier.java:30
    end else begin
      running <= working && !(lastStep || cancel); // @ Multiplier.java:50
      if (working) begin
        stepsLeft <= running ? (stepsLeft - 2'd1) : 2'd3; // @ Multiplier.java:58
      end
    end
  end

  always @(posedge clk) begin
    if (start) begin
      rightIsSigned <= !operands_funct3[1]; // @ Multiplier.java:32
      wantsUpperHalf <= (|operands_funct3[1:0]); // @ Multiplier.java:33
    end
    if (working) begin
      heldFactor <= factor; // @ Multiplier.java:55
      upper <= sum[40:8]; // @ Multiplier.java:56
      lower <= {sum[7:0], digits[31:8]}; // @ Multiplier.java:57
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, operands_funct3[2], partialProduct[41]};

endmodule

`default_nettype wire
