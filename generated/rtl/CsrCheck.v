// Module CsrCheck: Checks the number and the direction of a CSR access.
// Generated from fe310/rtl/core/internal/csr/CsrCheck.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module CsrCheck (
  input  wire          accessesCsr,
  input  wire [31:0]   instruction,
  input  wire          debugMode,
  output reg           illegal,
  output reg           flushes
);

  wire [11:0]   number;
  wire          writes;
  wire          existsAlways;
  wire          existsInDebugMode;
  wire          readOnly;
  wire          exists;

  assign number = instruction[31:20]; // @ CsrCheck.java:26
  assign writes = !instruction[13] || (|instruction[19:15]); // @ CsrCheck.java:27
  assign existsAlways = ((number & 12'hffa) == 12'h300) || ((number & 12'hffc) == 12'h340) ||
      (number == 12'h344) || ((number & 12'hf7d) == 12'hb00) || ((number & 12'hffe) == 12'h302) ||
      (number == 12'h323) || ((number & 12'hffc) == 12'h324) || ((number & 12'hff8) == 12'h328) ||
      ((number & 12'hff0) == 12'h330) || ((number & 12'hffc) == 12'h7a0) ||
      ((number & 12'hf7f) == 12'hb03) || ((number & 12'hf7c) == 12'hb04) ||
      ((number & 12'hf78) == 12'hb08) || ((number & 12'hf70) == 12'hb10) || (number == 12'hf11) ||
      ((number & 12'hffe) == 12'hf12) || (number == 12'hf14); // @ CsrTable.java:26
  assign existsInDebugMode = ((number & 12'hffe) == 12'h7b0) || (number == 12'h7b2); // @ CsrTable.java:26
  assign readOnly = (&number[11:10]); // @ CsrCheck.java:31
  assign exists = existsAlways || (existsInDebugMode && debugMode); // @ CsrCheck.java:32

  always @(*) begin
    illegal = 1'b0; // @ CsrCheck.java:33
    if (accessesCsr) begin
      illegal = !exists || (readOnly && writes); // @ CsrCheck.java:38
    end
  end

  always @(*) begin
    flushes = 1'b0; // @ CsrCheck.java:34
    if (accessesCsr) begin
      flushes = writes && ((number & 12'h44) != 12'h40); // @ CsrCheck.java:39
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, instruction[14], instruction[12:0]};

endmodule

`default_nettype wire
