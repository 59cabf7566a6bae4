// Module Expander: Expands a compressed instruction to its 32-bit form.
// Generated from fe310/rtl/core/internal/isa/Expander.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Expander (
  input  wire          clk,
  input  wire          reset,
  input  wire [15:0]   compressed,
  output reg  [31:0]   expanded,
  output wire          legal
);

  wire [4:0]    rd;
  wire [4:0]    rs2;
  wire [4:0]    shortRs1;
  wire [4:0]    shortRs2;
  wire [5:0]    constant;
  wire [11:0]   immediate;
  wire signed [9:0] spStep_bits;
  wire [11:0]   spStep;
  wire [9:0]    offset10to1;
  wire [11:0]   shift;
  wire          subtracts;
  wire [6:0]    funct7;
  wire [2:0]    funct3;
  wire [9:0]    offset10to1_1;
  wire [6:0]    offset12and10to5;
  wire [4:0]    offset4to1and11;
  wire [11:0]   loadOffset;
  wire [11:0]   storeOffset;
  wire [4:0]    addend;
  wire [4:0]    link;
  wire [11:0]   spOffset;
  wire [11:0]   wordOffset;
  wire          illegal;

  assign rd = compressed[11:7]; // @ Expander.java:151
  assign rs2 = compressed[6:2]; // @ Expander.java:151
  assign shortRs1 = {2'd1, compressed[9:7]}; // @ Expander.java:44
  assign shortRs2 = {2'd1, compressed[4:2]}; // @ Expander.java:45
  assign constant = {compressed[12], compressed[6:2]}; // @ Expander.java:46
  assign immediate = {{6{constant[5]}}, constant}; // @ Expander.java:79
  assign spStep_bits = {compressed[12], compressed[4:3], compressed[5], compressed[2],
      compressed[6], 4'd0}; // @ Expander.java:80
  assign spStep = {{2{spStep_bits[9]}}, spStep_bits}; // @ Expander.java:80
  assign offset10to1 = {compressed[8], compressed[10:9], compressed[6], compressed[7],
      compressed[2], compressed[11], compressed[5:3]}; // @ Expander.java:134
  assign shift = {1'b0, compressed[10], 5'd0, rs2}; // @ Expander.java:96
  assign subtracts = compressed[6:5] == 2'd0; // @ Expander.java:97
  assign funct7 = {1'b0, subtracts, 5'd0}; // @ Expander.java:98
  assign funct3 = {!subtracts, compressed[6], compressed[6] && compressed[5]}; // @ Expander.java:99
  assign offset10to1_1 = {compressed[8], compressed[10:9], compressed[6], compressed[7],
      compressed[2], compressed[11], compressed[5:3]}; // @ Expander.java:134
  assign offset12and10to5 = {{4{compressed[12]}}, compressed[6:5], compressed[2]}; // @ Expander.java:140
  assign offset4to1and11 = {compressed[11:10], compressed[4:3], compressed[12]}; // @ Expander.java:141
  assign loadOffset = {4'd0, compressed[3:2], compressed[12], compressed[6:4], 2'd0}; // @ Expander.java:107
  assign storeOffset = {4'd0, compressed[8:7], compressed[12:9], 2'd0}; // @ Expander.java:108
  assign addend = compressed[12] ? rd : 5'd0; // @ Expander.java:117
  assign link = compressed[12] ? 5'd1 : 5'd0; // @ Expander.java:118
  assign spOffset = {2'd0, compressed[10:7], compressed[12:11], compressed[5], compressed[6], 2'd0}; // @ Expander.java:70
  assign wordOffset = {5'd0, compressed[5], compressed[12:10], compressed[6], 2'd0}; // @ Expander.java:71
  assign illegal = ((compressed & 16'h2001) == 16'h2000) || ((compressed & 16'he003) == 16'h8000) ||
      ((compressed & 16'hffe3) == 16'd0) || ((compressed & 16'hf07f) == 16'h6001) ||
      ((compressed & 16'hf803) == 16'h9001) || ((compressed & 16'hfc03) == 16'h9c01) ||
      ((compressed & 16'hf003) == 16'h1002) || ((compressed & 16'hef83) == 16'h4002) ||
      (compressed == 16'h8002); // @ Expander.java:55

  always @(*) begin
    if (compressed[0]) begin
      case (compressed[15:13])
        3'd0: expanded = {immediate, rd, 3'd0, rd, 7'h13}; // @ Expander.java:147
        3'd1: expanded = {compressed[12], offset10to1, {9{compressed[12]}}, 12'hef}; // @ Expander.java:147
        3'd2: expanded = {immediate, 8'd0, rd, 7'h13}; // @ Expander.java:147
        3'd3: begin
          if (rd == 5'd2) begin
            expanded = {spStep, rd, 3'd0, rd, 7'h13}; // @ Expander.java:147
          end else begin
            expanded = {{14{constant[5]}}, constant, rd, 7'h37}; // @ Expander.java:147
          end
        end
        3'd4: begin
          casez (compressed[11:10])
            2'b0?: expanded = {shift, shortRs1, 3'd5, shortRs1, 7'h13}; // @ Expander.java:147
            2'd2: expanded = {immediate, shortRs1, 3'd7, shortRs1, 7'h13}; // @ Expander.java:147
            default: expanded = {funct7, shortRs2, shortRs1, funct3, shortRs1, 7'h33}; // @ Expander.java:147
          endcase
        end
        3'd5: expanded = {compressed[12], offset10to1_1, {9{compressed[12]}}, 12'h6f}; // @ Expander.java:147
        default: expanded = {offset12and10to5, 5'd0, shortRs1, 2'd0, compressed[13],
            offset4to1and11, 7'h63}; // @ Expander.java:147
      endcase
    end else if (compressed[1]) begin
      case (compressed[15:14])
        2'd0: expanded = {7'd0, rs2, rd, 3'd1, rd, 7'h13}; // @ Expander.java:147
        2'd1: expanded = {loadOffset, 8'h12, rd, 7'd3}; // @ Expander.java:147
        2'd2: begin
          if ((|rs2)) begin
            expanded = {7'd0, rs2, addend, 3'd0, rd, 7'h33}; // @ Expander.java:147
          end else if ((|rd)) begin
            expanded = {12'd0, rd, 3'd0, link, 7'h67}; // @ Expander.java:147
          end else begin
            expanded = 32'h100073; // @ Expander.java:121
          end
        end
        default: expanded = {storeOffset[11:5], rs2, 8'h12, storeOffset[4:0], 7'h23}; // @ Expander.java:147
      endcase
    end else begin
      case (compressed[15:14])
        2'd0: expanded = {spOffset, 8'h10, shortRs2, 7'h13}; // @ Expander.java:147
        2'd1: expanded = {wordOffset, shortRs1, 3'd2, shortRs2, 7'd3}; // @ Expander.java:147
        default: expanded = {wordOffset[11:5], shortRs2, shortRs1, 3'd2, wordOffset[4:0], 7'h23}; // @ Expander.java:147
      endcase
    end
  end

  assign legal = !illegal; // @ Expander.java:65

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert ((&expanded[1:0])); // @ Expander.java:66 an expansion is a 32-bit instruction
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (!(&expanded[1:0])) begin
      $display("FAILURE %m: an expansion is a 32-bit instruction (Expander.java:66)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
