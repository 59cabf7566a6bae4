// Module RequestEncoder: Turns a memory instruction into a TileLink request.
// Generated from fe310/rtl/core/internal/memory/RequestEncoder.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module RequestEncoder (
  input  wire [31:0]   instruction,

  // Bundle control: Control
  input  wire          control_readsRs1,
  input  wire          control_readsRs2,
  input  wire          control_writesRd,
  input  wire          control_takesSum,
  input  wire          control_takesLess,
  input  wire          control_takesLogic,
  input  wire          control_takesShift,
  input  wire          control_takesAddress,
  input  wire          control_subtracts,
  input  wire          control_pcRelative,
  input  wire          control_branches,
  input  wire          control_jumps,
  input  wire          control_loads,
  input  wire          control_stores,
  input  wire          control_exclusive,
  input  wire          control_iterates,
  input  wire          control_multiplies,
  input  wire          control_accessesCsr,
  input  wire          control_isFenceI,
  input  wire          control_isWfi,
  input  wire          control_isMret,
  input  wire          control_isDret,

  input  wire [31:0]   address,
  input  wire [31:0]   rs2,

  // Bundle request: Request
  output reg  [2:0]    request_opcode,
  output reg  [2:0]    request_param,
  output wire [2:0]    request_size,
  output wire          request_source,
  output wire [31:0]   request_address,
  output reg  [3:0]    request_mask,
  output reg  [31:0]   request_data,
  output wire          request_corrupt
);

  wire [1:0]    size;

  assign size = instruction[13:12]; // @ RequestEncoder.java:21

  always @(*) begin
    request_opcode = 3'd0; // @ RequestEncoder.java:23
    if (!control_stores) begin
      request_opcode = 3'd4; // @ RequestEncoder.java:33
    end else if (control_loads) begin
      casez (instruction[31:27])
        5'b000?0: request_opcode = 3'd2; // @ RequestEncoder.java:57
        5'b000?1: request_opcode = 3'd3; // @ RequestEncoder.java:57
        5'b001??: request_opcode = 3'd3; // @ RequestEncoder.java:57
        5'b010??: request_opcode = 3'd3; // @ RequestEncoder.java:57
        5'b011??: request_opcode = 3'd3; // @ RequestEncoder.java:57
        5'b100??: request_opcode = 3'd2; // @ RequestEncoder.java:57
        5'b101??: request_opcode = 3'd2; // @ RequestEncoder.java:57
        5'b110??: request_opcode = 3'd2; // @ RequestEncoder.java:57
        default: request_opcode = 3'd2; // @ RequestEncoder.java:57
      endcase
    end else begin
      request_opcode = 3'd0; // @ RequestEncoder.java:35
    end
  end

  always @(*) begin
    request_param = 3'd0; // @ RequestEncoder.java:23
    if (control_stores && control_loads) begin
      casez (instruction[31:27])
        5'b000?0: request_param = 3'd4; // @ RequestEncoder.java:58
        5'b000?1: request_param = 3'd3; // @ RequestEncoder.java:58
        5'b001??: request_param = 3'd0; // @ RequestEncoder.java:58
        5'b010??: request_param = 3'd1; // @ RequestEncoder.java:58
        5'b011??: request_param = 3'd2; // @ RequestEncoder.java:58
        5'b100??: request_param = 3'd0; // @ RequestEncoder.java:58
        5'b101??: request_param = 3'd1; // @ RequestEncoder.java:58
        5'b110??: request_param = 3'd2; // @ RequestEncoder.java:58
        default: request_param = 3'd3; // @ RequestEncoder.java:58
      endcase
    end
  end

  assign request_size = {1'b0, size}; // @ RequestEncoder.java:24
  assign request_source = 1'b0; // @ RequestEncoder.java:23
  assign request_address = address; // @ RequestEncoder.java:25

  always @(*) begin
    request_mask = 4'd0; // @ RequestEncoder.java:23
    if (size[1]) begin
      request_mask = 4'd15; // @ RequestEncoder.java:40
    end else if (size[0]) begin
      request_mask = address[1] ? 4'd12 : 4'd3; // @ RequestEncoder.java:40
    end else begin
      request_mask = 4'd1 << address[1:0]; // @ RequestEncoder.java:40
    end
  end

  always @(*) begin
    request_data = 32'd0; // @ RequestEncoder.java:23
    if (size[1]) begin
      request_data = rs2; // @ RequestEncoder.java:39
    end else if (size[0]) begin
      request_data = {2{rs2[15:0]}}; // @ RequestEncoder.java:39
    end else begin
      request_data = {4{rs2[7:0]}}; // @ RequestEncoder.java:39
    end
  end

  assign request_corrupt = 1'b0; // @ RequestEncoder.java:23

  // Not read, on purpose.
  wire _unused = &{1'b0, instruction[26:14], instruction[11:0], control_readsRs1, control_readsRs2,
      control_writesRd, control_takesSum, control_takesLess, control_takesLogic, control_takesShift,
      control_takesAddress, control_subtracts, control_pcRelative, control_branches, control_jumps,
      control_exclusive, control_iterates, control_multiplies, control_accessesCsr,
      control_isFenceI, control_isWfi, control_isMret, control_isDret};

endmodule

`default_nettype wire
