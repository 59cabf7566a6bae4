// Module Divider: Early-out divider: one quotient bit a cycle.
// Generated from fe310/rtl/core/internal/arithmetic/Divider.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Divider (
  input  wire          clk,
  input  wire          reset,
  input  wire          start,
  output wire          done,

  // Bundle operands: Operands
  input  wire [31:0]   operands_left,
  input  wire [31:0]   operands_right,
  input  wire [2:0]    operands_funct3,

  output wire [31:0]   result
);

  reg  [31:0]   remainder;
  reg  [30:0]   quotient;
  reg  [4:0]    stepsLeft;
  reg           wantsRemainder;
  reg           negates;
  reg           firstStep;
  reg  [31:0]   notDivisor;
  wire [33:0]   step_sumAboveCarry;
  wire [32:0]   step_difference;
  wire          step_fits;
  wire [31:0]   step_rest;
  wire [31:0]   nextQuotient;
  wire [31:0]   notAligned;
  wire [33:0]   opening_sumAboveCarry;
  wire [32:0]   opening_difference;
  wire          opening_fits;
  wire [31:0]   opening_rest;
  wire [31:0]   notUsedDivisor;
  wire          digit;
  wire          leftIsNegative;
  wire          rightIsNegative;
  wire [31:0]   dividend;
  wire [31:0]   divisor;
  wire          byZero;
  wire          dividend_inUpper;
  wire          dividend1_inUpper;
  wire          dividend11_inUpper;
  wire          dividend111_inUpper;
  wire          dividend110_inUpper;
  wire          dividend10_inUpper;
  wire          dividend101_inUpper;
  wire          dividend100_inUpper;
  wire          dividend0_inUpper;
  wire          dividend01_inUpper;
  wire          dividend011_inUpper;
  wire          dividend010_inUpper;
  wire          dividend00_inUpper;
  wire          dividend001_inUpper;
  wire          dividend000_inUpper;
  wire [4:0]    dividendTop;
  wire          divisor_inUpper;
  wire          divisor1_inUpper;
  wire          divisor11_inUpper;
  wire          divisor111_inUpper;
  wire          divisor110_inUpper;
  wire          divisor10_inUpper;
  wire          divisor101_inUpper;
  wire          divisor100_inUpper;
  wire          divisor0_inUpper;
  wire          divisor01_inUpper;
  wire          divisor011_inUpper;
  wire          divisor010_inUpper;
  wire          divisor00_inUpper;
  wire          divisor001_inUpper;
  wire          divisor000_inUpper;
  wire [4:0]    divisorTop;
  wire [5:0]    gap;
  wire          signsDiffer;

  assign step_sumAboveCarry = {1'b0, remainder, 1'b1} + {1'b0, notDivisor, 1'b1}; // @ Carry.java:12
  assign step_difference = step_sumAboveCarry[33:1]; // @ Carry.java:13
  assign step_fits = step_difference[32]; // @ Divider.java:88
  assign step_rest = step_fits ? step_difference[31:0] : remainder; // @ Divider.java:89
  assign nextQuotient = {quotient, step_fits}; // @ Divider.java:45
  assign notAligned = ~(~notDivisor << stepsLeft); // @ Divider.java:49
  assign opening_sumAboveCarry = {1'b0, remainder, 1'b1} + {1'b0, notAligned, 1'b1}; // @ Carry.java:12
  assign opening_difference = opening_sumAboveCarry[33:1]; // @ Carry.java:13
  assign opening_fits = opening_difference[32]; // @ Divider.java:88
  assign opening_rest = opening_fits ? opening_difference[31:0] : remainder; // @ Divider.java:89
  assign notUsedDivisor = firstStep ? notAligned : notDivisor; // @ Divider.java:54
  assign digit = firstStep ? opening_fits : step_fits; // @ Divider.java:55
  assign leftIsNegative = !operands_funct3[0] && operands_left[31]; // @ Divider.java:62
  assign rightIsNegative = !operands_funct3[0] && operands_right[31]; // @ Divider.java:63
  assign dividend = (operands_left ^ {32{leftIsNegative}}) + {31'd0, leftIsNegative}; // @ Carry.java:17
  assign divisor = (operands_right ^ {32{rightIsNegative}}) + {31'd0, rightIsNegative}; // @ Carry.java:17
  assign byZero = operands_right == 32'd0; // @ Divider.java:66
  assign dividend_inUpper = (|dividend[31:16]); // @ Divider.java:100
  assign dividend1_inUpper = (|dividend[31:24]); // @ Divider.java:100
  assign dividend11_inUpper = (|dividend[31:28]); // @ Divider.java:100
  assign dividend111_inUpper = (|dividend[31:30]); // @ Divider.java:100
  assign dividend110_inUpper = (|dividend[27:26]); // @ Divider.java:100
  assign dividend10_inUpper = (|dividend[23:20]); // @ Divider.java:100
  assign dividend101_inUpper = (|dividend[23:22]); // @ Divider.java:100
  assign dividend100_inUpper = (|dividend[19:18]); // @ Divider.java:100
  assign dividend0_inUpper = (|dividend[15:8]); // @ Divider.java:100
  assign dividend01_inUpper = (|dividend[15:12]); // @ Divider.java:100
  assign dividend011_inUpper = (|dividend[15:14]); // @ Divider.java:100
  assign dividend010_inUpper = (|dividend[11:10]); // @ Divider.java:100
  assign dividend00_inUpper = (|dividend[7:4]); // @ Divider.java:100
  assign dividend001_inUpper = (|dividend[7:6]); // @ Divider.java:100
  assign dividend000_inUpper = (|dividend[3:2]); // @ Divider.java:100
  assign dividendTop = {dividend_inUpper,
      dividend_inUpper ?
      {dividend1_inUpper,
      dividend1_inUpper ?
      {dividend11_inUpper,
      dividend11_inUpper ? {dividend111_inUpper, dividend111_inUpper ? dividend[31] : dividend[29]} :
      {dividend110_inUpper, dividend110_inUpper ? dividend[27] : dividend[25]}} :
      {dividend10_inUpper,
      dividend10_inUpper ? {dividend101_inUpper, dividend101_inUpper ? dividend[23] : dividend[21]} :
      {dividend100_inUpper, dividend100_inUpper ? dividend[19] : dividend[17]}}} :
      {dividend0_inUpper,
      dividend0_inUpper ?
      {dividend01_inUpper,
      dividend01_inUpper ? {dividend011_inUpper, dividend011_inUpper ? dividend[15] : dividend[13]} :
      {dividend010_inUpper, dividend010_inUpper ? dividend[11] : dividend[9]}} :
      {dividend00_inUpper,
      dividend00_inUpper ? {dividend001_inUpper, dividend001_inUpper ? dividend[7] : dividend[5]} :
      {dividend000_inUpper, dividend000_inUpper ? dividend[3] : dividend[1]}}}}; // @ Divider.java:101
  assign divisor_inUpper = (|divisor[31:16]); // @ Divider.java:100
  assign divisor1_inUpper = (|divisor[31:24]); // @ Divider.java:100
  assign divisor11_inUpper = (|divisor[31:28]); // @ Divider.java:100
  assign divisor111_inUpper = (|divisor[31:30]); // @ Divider.java:100
  assign divisor110_inUpper = (|divisor[27:26]); // @ Divider.java:100
  assign divisor10_inUpper = (|divisor[23:20]); // @ Divider.java:100
  assign divisor101_inUpper = (|divisor[23:22]); // @ Divider.java:100
  assign divisor100_inUpper = (|divisor[19:18]); // @ Divider.java:100
  assign divisor0_inUpper = (|divisor[15:8]); // @ Divider.java:100
  assign divisor01_inUpper = (|divisor[15:12]); // @ Divider.java:100
  assign divisor011_inUpper = (|divisor[15:14]); // @ Divider.java:100
  assign divisor010_inUpper = (|divisor[11:10]); // @ Divider.java:100
  assign divisor00_inUpper = (|divisor[7:4]); // @ Divider.java:100
  assign divisor001_inUpper = (|divisor[7:6]); // @ Divider.java:100
  assign divisor000_inUpper = (|divisor[3:2]); // @ Divider.java:100
  assign divisorTop = {divisor_inUpper,
      divisor_inUpper ?
      {divisor1_inUpper,
      divisor1_inUpper ?
      {divisor11_inUpper,
      divisor11_inUpper ? {divisor111_inUpper, divisor111_inUpper ? divisor[31] : divisor[29]} :
      {divisor110_inUpper, divisor110_inUpper ? divisor[27] : divisor[25]}} :
      {divisor10_inUpper,
      divisor10_inUpper ? {divisor101_inUpper, divisor101_inUpper ? divisor[23] : divisor[21]} :
      {divisor100_inUpper, divisor100_inUpper ? divisor[19] : divisor[17]}}} :
      {divisor0_inUpper,
      divisor0_inUpper ?
      {divisor01_inUpper,
      divisor01_inUpper ? {divisor011_inUpper, divisor011_inUpper ? divisor[15] : divisor[13]} :
      {divisor010_inUpper, divisor010_inUpper ? divisor[11] : divisor[9]}} :
      {divisor00_inUpper,
      divisor00_inUpper ? {divisor001_inUpper, divisor001_inUpper ? divisor[7] : divisor[5]} :
      {divisor000_inUpper, divisor000_inUpper ? divisor[3] : divisor[1]}}}}; // @ Divider.java:101
  assign gap = {1'b0, dividendTop} - {1'b0, divisorTop}; // @ Divider.java:69
  assign signsDiffer = (leftIsNegative ^ rightIsNegative) && !byZero; // @ Divider.java:70
  assign done = stepsLeft == 5'd0; // @ Divider.java:46
  assign result = ((wantsRemainder ? step_rest : nextQuotient) ^ {32{negates}}) + {31'd0, negates}; // @ Divider.java:47

  always @(posedge clk) begin
    if (reset) begin
      stepsLeft <= 5'd0; // @ Divider.java:37
    end else begin
      if (!done) begin
        stepsLeft <= stepsLeft - 5'd1; // @ Divider.java:59
      end
      if (start) begin
        stepsLeft <= byZero ? 5'h1f : gap[5] ? 5'd0 : gap[4:0]; // @ Divider.java:77
      end
    end
  end

  always @(posedge clk) begin
    firstStep <= start; // @ Divider.java:40
    if (!done) begin
      remainder <= firstStep ? opening_rest : step_rest; // @ Divider.java:56
      notDivisor <= {1'b1, notUsedDivisor[31:1]}; // @ Divider.java:57
      quotient <= {quotient[29:0], digit}; // @ Divider.java:58
    end
    if (start) begin
      remainder <= dividend; // @ Divider.java:74
      notDivisor <= ~divisor; // @ Divider.java:75
      quotient <= 31'd0; // @ Divider.java:76
      wantsRemainder <= operands_funct3[1]; // @ Divider.java:78
      negates <= operands_funct3[1] ? leftIsNegative : signsDiffer; // @ Divider.java:79
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, operands_funct3[2], step_sumAboveCarry[0], opening_sumAboveCarry[0],
      notUsedDivisor[0]};

endmodule

`default_nettype wire
