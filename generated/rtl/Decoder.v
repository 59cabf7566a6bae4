// Module Decoder: Turns a 32-bit instruction into control signals and an immediate.
// Generated from fe310/rtl/core/internal/isa/Decoder.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Decoder (
  input  wire [31:0]   instruction,

  // Bundle control: Control
  output wire          control_readsRs1,
  output wire          control_readsRs2,
  output wire          control_writesRd,
  output wire          control_takesSum,
  output wire          control_takesLess,
  output wire          control_takesLogic,
  output wire          control_takesShift,
  output wire          control_takesAddress,
  output wire          control_subtracts,
  output wire          control_pcRelative,
  output wire          control_branches,
  output wire          control_jumps,
  output wire          control_loads,
  output wire          control_stores,
  output wire          control_exclusive,
  output wire          control_iterates,
  output wire          control_multiplies,
  output wire          control_accessesCsr,
  output wire          control_isFenceI,
  output wire          control_isWfi,
  output wire          control_isMret,
  output wire          control_isDret,

  output wire [31:0]   immediate
);

  wire          formatI_applies;
  wire [11:0]   formatI_gathered;
  wire          formatS_applies;
  wire [11:0]   formatS_gathered;
  wire          formatB_applies;
  wire [12:0]   formatB_gathered;
  wire          formatU_applies;
  wire [31:0]   formatU_gathered;
  wire          formatJ_applies;
  wire [20:0]   formatJ_gathered;
  wire          formatZ_applies;
  wire [5:0]    formatZ_gathered;

  assign formatI_applies = ((instruction & 32'h1c) == 32'd4) || ((instruction & 32'h24) == 32'd0); // @ BitPattern.java:25
  assign formatI_gathered = instruction[31:20]; // @ Decoder.java:51
  assign formatS_applies = (instruction & 32'h74) == 32'h20; // @ BitPattern.java:25
  assign formatS_gathered = {instruction[31:25], instruction[11:7]}; // @ Decoder.java:51
  assign formatB_applies = (instruction & 32'h54) == 32'h40; // @ BitPattern.java:25
  assign formatB_gathered = {instruction[31], instruction[7], instruction[30:25], instruction[11:8],
      1'b0}; // @ Decoder.java:51
  assign formatU_applies = (instruction & 32'h14) == 32'h14; // @ BitPattern.java:25
  assign formatU_gathered = {instruction[31:12], 12'd0}; // @ Decoder.java:51
  assign formatJ_applies = (instruction & 32'h48) == 32'h48; // @ BitPattern.java:25
  assign formatJ_gathered = {instruction[31], instruction[19:12], instruction[20],
      instruction[30:21], 1'b0}; // @ Decoder.java:51
  assign formatZ_applies = (instruction & 32'h4050) == 32'h4050; // @ BitPattern.java:25
  assign formatZ_gathered = {1'b0, instruction[19:15]}; // @ Decoder.java:51
  assign control_readsRs1 = ((instruction & 32'h18) == 32'd0) || ((instruction & 32'h24) == 32'd0) ||
      ((instruction & 32'h44) == 32'd0) || ((instruction & 32'h68) == 32'h28) ||
      ((instruction & 32'h5004) == 32'h1000) || ((instruction & 32'h6004) == 32'h2000); // @ Decoder.java:31
  assign control_readsRs2 = ((instruction & 32'h34) == 32'h20) ||
      ((instruction & 32'h64) == 32'h20) || ((instruction & 32'h10000068) == 32'h28) ||
      ((instruction & 32'h8000068) == 32'h8000028); // @ Decoder.java:32
  assign control_writesRd = !(((instruction & 32'h34) == 32'h20) ||
      ((instruction & 32'h28) == 32'd8) || ((instruction & 32'h3044) == 32'h40)) &&
      (|instruction[11:7]); // @ Decoder.java:33
  assign control_takesSum = ((instruction & 32'h34) == 32'h34) ||
      ((instruction & 32'h7034) == 32'h10) || ((instruction & 32'h2007054) == 32'h10) ||
      ((instruction & 32'h1050) == 32'h1050) || ((instruction & 32'h2050) == 32'h2050); // @ Decoder.java:57
  assign control_takesLess = ((instruction & 32'h6034) == 32'h2010) ||
      ((instruction & 32'h2006054) == 32'h2010); // @ Decoder.java:58
  assign control_takesLogic = ((instruction & 32'h5034) == 32'h4010) ||
      ((instruction & 32'h6024) == 32'h6000) || ((instruction & 32'h2005054) == 32'h4010) ||
      ((instruction & 32'h2006044) == 32'h6000); // @ Decoder.java:59
  assign control_takesShift = ((instruction & 32'h3034) == 32'h1010) ||
      ((instruction & 32'h2003054) == 32'h1010); // @ Decoder.java:60
  assign control_takesAddress = (instruction & 32'h2c) == 32'd4; // @ Decoder.java:61
  assign control_subtracts = ((instruction & 32'h54) == 32'h40) ||
      ((instruction & 32'h6034) == 32'h2010) || ((instruction & 32'h40001074) == 32'h40000030) ||
      ((instruction & 32'h2006054) == 32'h2010); // @ Decoder.java:62
  assign control_pcRelative = ((instruction & 32'h14) == 32'h14) ||
      ((instruction & 32'h48) == 32'h48) || ((instruction & 32'h54) == 32'h40); // @ Decoder.java:63
  assign control_branches = (instruction & 32'h54) == 32'h40; // @ Decoder.java:64
  assign control_jumps = (instruction & 32'h44) == 32'h44; // @ Decoder.java:65
  assign control_loads = ((instruction & 32'h34) == 32'd0) ||
      ((instruction & 32'h8000068) == 32'h28) || ((instruction & 32'h10000068) == 32'h28); // @ Decoder.java:71
  assign control_stores = ((instruction & 32'h74) == 32'h20) ||
      ((instruction & 32'h10000068) == 32'h28) || ((instruction & 32'h8000068) == 32'h8000028); // @ Decoder.java:72
  assign control_exclusive = (instruction & 32'h10000068) == 32'h10000028; // @ Decoder.java:73
  assign control_iterates = (instruction & 32'h2000074) == 32'h2000030; // @ Decoder.java:66
  assign control_multiplies = 1'b0; // @ Decoder.java:67
  assign control_accessesCsr = ((instruction & 32'h1050) == 32'h1050) ||
      ((instruction & 32'h2050) == 32'h2050); // @ Decoder.java:77
  assign control_isFenceI = (instruction & 32'h1028) == 32'h1008; // @ Decoder.java:78
  assign control_isWfi = (instruction & 32'h403050) == 32'h400050; // @ Decoder.java:79
  assign control_isMret = (instruction & 32'h1203050) == 32'h200050; // @ Decoder.java:80
  assign control_isDret = (instruction & 32'h1003050) == 32'h1000050; // @ Decoder.java:81
  assign immediate = (formatI_applies ? {{20{formatI_gathered[11]}}, formatI_gathered} : 32'd0) |
      (formatS_applies ? {{20{formatS_gathered[11]}}, formatS_gathered} : 32'd0) |
      (formatB_applies ? {{19{formatB_gathered[12]}}, formatB_gathered} : 32'd0) |
      (formatU_applies ? formatU_gathered : 32'd0) |
      (formatJ_applies ? {{11{formatJ_gathered[20]}}, formatJ_gathered} : 32'd0) |
      (formatZ_applies ? {{26{formatZ_gathered[5]}}, formatZ_gathered} : 32'd0); // @ Decoder.java:37

endmodule

`default_nettype wire
