// Module TargetBuffer: Remembers where taken branches and jumps went.
// Generated from fe310/rtl/core/internal/fetch/TargetBuffer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module TargetBuffer (
  input  wire          clk,
  input  wire          reset,
  input  wire [31:0]   pc,
  output wire          hit,

  // Bundle found: Traits
  output wire [1:0]    found_kind,
  output wire          found_inUpperHalf,

  output wire [31:0]   target,
  output wire [5:0]    index,

  // Bundle outcome: Outcome
  input  wire          outcome_valid,
  input  wire          outcome_mispredicted,
  input  wire          outcome_isTransfer,
  input  wire [1:0]    outcome_kind,
  input  wire          outcome_taken,
  input  wire [31:0]   outcome_target,
  input  wire [31:0]   outcome_followingPc,
  input  wire          outcome_prediction_known,
  input  wire [5:0]    outcome_prediction_entry,
  input  wire          outcome_prediction_expectsTransfer,
  input  wire          outcome_prediction_taken,
  input  wire          outcome_prediction_usedHistory,
  input  wire [6:0]    outcome_prediction_row,
  input  wire [1:0]    outcome_prediction_votes
);

  reg           occupied_0;
  reg           occupied_1;
  reg           occupied_2;
  reg           occupied_3;
  reg           occupied_4;
  reg           occupied_5;
  reg           occupied_6;
  reg           occupied_7;
  reg           occupied_8;
  reg           occupied_9;
  reg           occupied_10;
  reg           occupied_11;
  reg           occupied_12;
  reg           occupied_13;
  reg           occupied_14;
  reg           occupied_15;
  reg           occupied_16;
  reg           occupied_17;
  reg           occupied_18;
  reg           occupied_19;
  reg           occupied_20;
  reg           occupied_21;
  reg           occupied_22;
  reg           occupied_23;
  reg           occupied_24;
  reg           occupied_25;
  reg           occupied_26;
  reg           occupied_27;
  reg           occupied_28;
  reg           occupied_29;
  reg           occupied_30;
  reg           occupied_31;
  reg           occupied_32;
  reg           occupied_33;
  reg           occupied_34;
  reg           occupied_35;
  reg           occupied_36;
  reg           occupied_37;
  reg           occupied_38;
  reg           occupied_39;
  reg  [13:0]   tags_0;
  reg  [13:0]   tags_1;
  reg  [13:0]   tags_2;
  reg  [13:0]   tags_3;
  reg  [13:0]   tags_4;
  reg  [13:0]   tags_5;
  reg  [13:0]   tags_6;
  reg  [13:0]   tags_7;
  reg  [13:0]   tags_8;
  reg  [13:0]   tags_9;
  reg  [13:0]   tags_10;
  reg  [13:0]   tags_11;
  reg  [13:0]   tags_12;
  reg  [13:0]   tags_13;
  reg  [13:0]   tags_14;
  reg  [13:0]   tags_15;
  reg  [13:0]   tags_16;
  reg  [13:0]   tags_17;
  reg  [13:0]   tags_18;
  reg  [13:0]   tags_19;
  reg  [13:0]   tags_20;
  reg  [13:0]   tags_21;
  reg  [13:0]   tags_22;
  reg  [13:0]   tags_23;
  reg  [13:0]   tags_24;
  reg  [13:0]   tags_25;
  reg  [13:0]   tags_26;
  reg  [13:0]   tags_27;
  reg  [13:0]   tags_28;
  reg  [13:0]   tags_29;
  reg  [13:0]   tags_30;
  reg  [13:0]   tags_31;
  reg  [13:0]   tags_32;
  reg  [13:0]   tags_33;
  reg  [13:0]   tags_34;
  reg  [13:0]   tags_35;
  reg  [13:0]   tags_36;
  reg  [13:0]   tags_37;
  reg  [13:0]   tags_38;
  reg  [13:0]   tags_39;
  reg  [2:0]    traits_0;
  reg  [2:0]    traits_1;
  reg  [2:0]    traits_2;
  reg  [2:0]    traits_3;
  reg  [2:0]    traits_4;
  reg  [2:0]    traits_5;
  reg  [2:0]    traits_6;
  reg  [2:0]    traits_7;
  reg  [2:0]    traits_8;
  reg  [2:0]    traits_9;
  reg  [2:0]    traits_10;
  reg  [2:0]    traits_11;
  reg  [2:0]    traits_12;
  reg  [2:0]    traits_13;
  reg  [2:0]    traits_14;
  reg  [2:0]    traits_15;
  reg  [2:0]    traits_16;
  reg  [2:0]    traits_17;
  reg  [2:0]    traits_18;
  reg  [2:0]    traits_19;
  reg  [2:0]    traits_20;
  reg  [2:0]    traits_21;
  reg  [2:0]    traits_22;
  reg  [2:0]    traits_23;
  reg  [2:0]    traits_24;
  reg  [2:0]    traits_25;
  reg  [2:0]    traits_26;
  reg  [2:0]    traits_27;
  reg  [2:0]    traits_28;
  reg  [2:0]    traits_29;
  reg  [2:0]    traits_30;
  reg  [2:0]    traits_31;
  reg  [2:0]    traits_32;
  reg  [2:0]    traits_33;
  reg  [2:0]    traits_34;
  reg  [2:0]    traits_35;
  reg  [2:0]    traits_36;
  reg  [2:0]    traits_37;
  reg  [2:0]    traits_38;
  reg  [2:0]    traits_39;
  wire [13:0]   wanted;
  wire [9:0]    entries_0;
  wire [9:0]    entries_1;
  wire [9:0]    entries_2;
  wire [9:0]    entries_3;
  wire [9:0]    entries_4;
  wire [9:0]    entries_5;
  wire [9:0]    entries_6;
  wire [9:0]    entries_7;
  wire [9:0]    entries_8;
  wire [9:0]    entries_9;
  wire [9:0]    entries_10;
  wire [9:0]    entries_11;
  wire [9:0]    entries_12;
  wire [9:0]    entries_13;
  wire [9:0]    entries_14;
  wire [9:0]    entries_15;
  wire [9:0]    entries_16;
  wire [9:0]    entries_17;
  wire [9:0]    entries_18;
  wire [9:0]    entries_19;
  wire [9:0]    entries_20;
  wire [9:0]    entries_21;
  wire [9:0]    entries_22;
  wire [9:0]    entries_23;
  wire [9:0]    entries_24;
  wire [9:0]    entries_25;
  wire [9:0]    entries_26;
  wire [9:0]    entries_27;
  wire [9:0]    entries_28;
  wire [9:0]    entries_29;
  wire [9:0]    entries_30;
  wire [9:0]    entries_31;
  wire [9:0]    entries_32;
  wire [9:0]    entries_33;
  wire [9:0]    entries_34;
  wire [9:0]    entries_35;
  wire [9:0]    entries_36;
  wire [9:0]    entries_37;
  wire [9:0]    entries_38;
  wire [9:0]    entries_39;
  wire [9:0]    offers_0;
  wire [9:0]    offers_1;
  wire [9:0]    offers_2;
  wire [9:0]    offers_3;
  wire [9:0]    offers_4;
  wire [9:0]    offers_5;
  wire [9:0]    offers_6;
  wire [9:0]    offers_7;
  wire [9:0]    offers_8;
  wire [9:0]    offers_9;
  wire [9:0]    offers_10;
  wire [9:0]    offers_11;
  wire [9:0]    offers_12;
  wire [9:0]    offers_13;
  wire [9:0]    offers_14;
  wire [9:0]    offers_15;
  wire [9:0]    offers_16;
  wire [9:0]    offers_17;
  wire [9:0]    offers_18;
  wire [9:0]    offers_19;
  wire [9:0]    offers_20;
  wire [9:0]    offers_21;
  wire [9:0]    offers_22;
  wire [9:0]    offers_23;
  wire [9:0]    offers_24;
  wire [9:0]    offers_25;
  wire [9:0]    offers_26;
  wire [9:0]    offers_27;
  wire [9:0]    offers_28;
  wire [9:0]    offers_29;
  wire [9:0]    offers_30;
  wire [9:0]    offers_31;
  wire [9:0]    offers_32;
  wire [9:0]    offers_33;
  wire [9:0]    offers_34;
  wire [9:0]    offers_35;
  wire [9:0]    offers_36;
  wire [9:0]    offers_37;
  wire [9:0]    offers_38;
  wire [9:0]    offers_39;
  wire [9:0]    answer;
  wire [15:0]   lastHalfword;
  wire [1:0]    learned_kind;
  wire          learned_inUpperHalf;
  wire          stale;
  reg  [5:0]    oldest;
  wire [5:0]    slot;
  wire          changes;
  reg  [31:0]   targets [0:39];

  assign wanted = pc[15:2]; // @ TargetBuffer.java:86
  assign entries_0 = occupied_0 ? {7'h40, traits_0} : 10'd0; // @ TargetBuffer.java:54
  assign entries_1 = occupied_1 ? {7'h41, traits_1} : 10'd0; // @ TargetBuffer.java:54
  assign entries_2 = occupied_2 ? {7'h42, traits_2} : 10'd0; // @ TargetBuffer.java:54
  assign entries_3 = occupied_3 ? {7'h43, traits_3} : 10'd0; // @ TargetBuffer.java:54
  assign entries_4 = occupied_4 ? {7'h44, traits_4} : 10'd0; // @ TargetBuffer.java:54
  assign entries_5 = occupied_5 ? {7'h45, traits_5} : 10'd0; // @ TargetBuffer.java:54
  assign entries_6 = occupied_6 ? {7'h46, traits_6} : 10'd0; // @ TargetBuffer.java:54
  assign entries_7 = occupied_7 ? {7'h47, traits_7} : 10'd0; // @ TargetBuffer.java:54
  assign entries_8 = occupied_8 ? {7'h48, traits_8} : 10'd0; // @ TargetBuffer.java:54
  assign entries_9 = occupied_9 ? {7'h49, traits_9} : 10'd0; // @ TargetBuffer.java:54
  assign entries_10 = occupied_10 ? {7'h4a, traits_10} : 10'd0; // @ TargetBuffer.java:54
  assign entries_11 = occupied_11 ? {7'h4b, traits_11} : 10'd0; // @ TargetBuffer.java:54
  assign entries_12 = occupied_12 ? {7'h4c, traits_12} : 10'd0; // @ TargetBuffer.java:54
  assign entries_13 = occupied_13 ? {7'h4d, traits_13} : 10'd0; // @ TargetBuffer.java:54
  assign entries_14 = occupied_14 ? {7'h4e, traits_14} : 10'd0; // @ TargetBuffer.java:54
  assign entries_15 = occupied_15 ? {7'h4f, traits_15} : 10'd0; // @ TargetBuffer.java:54
  assign entries_16 = occupied_16 ? {7'h50, traits_16} : 10'd0; // @ TargetBuffer.java:54
  assign entries_17 = occupied_17 ? {7'h51, traits_17} : 10'd0; // @ TargetBuffer.java:54
  assign entries_18 = occupied_18 ? {7'h52, traits_18} : 10'd0; // @ TargetBuffer.java:54
  assign entries_19 = occupied_19 ? {7'h53, traits_19} : 10'd0; // @ TargetBuffer.java:54
  assign entries_20 = occupied_20 ? {7'h54, traits_20} : 10'd0; // @ TargetBuffer.java:54
  assign entries_21 = occupied_21 ? {7'h55, traits_21} : 10'd0; // @ TargetBuffer.java:54
  assign entries_22 = occupied_22 ? {7'h56, traits_22} : 10'd0; // @ TargetBuffer.java:54
  assign entries_23 = occupied_23 ? {7'h57, traits_23} : 10'd0; // @ TargetBuffer.java:54
  assign entries_24 = occupied_24 ? {7'h58, traits_24} : 10'd0; // @ TargetBuffer.java:54
  assign entries_25 = occupied_25 ? {7'h59, traits_25} : 10'd0; // @ TargetBuffer.java:54
  assign entries_26 = occupied_26 ? {7'h5a, traits_26} : 10'd0; // @ TargetBuffer.java:54
  assign entries_27 = occupied_27 ? {7'h5b, traits_27} : 10'd0; // @ TargetBuffer.java:54
  assign entries_28 = occupied_28 ? {7'h5c, traits_28} : 10'd0; // @ TargetBuffer.java:54
  assign entries_29 = occupied_29 ? {7'h5d, traits_29} : 10'd0; // @ TargetBuffer.java:54
  assign entries_30 = occupied_30 ? {7'h5e, traits_30} : 10'd0; // @ TargetBuffer.java:54
  assign entries_31 = occupied_31 ? {7'h5f, traits_31} : 10'd0; // @ TargetBuffer.java:54
  assign entries_32 = occupied_32 ? {7'h60, traits_32} : 10'd0; // @ TargetBuffer.java:54
  assign entries_33 = occupied_33 ? {7'h61, traits_33} : 10'd0; // @ TargetBuffer.java:54
  assign entries_34 = occupied_34 ? {7'h62, traits_34} : 10'd0; // @ TargetBuffer.java:54
  assign entries_35 = occupied_35 ? {7'h63, traits_35} : 10'd0; // @ TargetBuffer.java:54
  assign entries_36 = occupied_36 ? {7'h64, traits_36} : 10'd0; // @ TargetBuffer.java:54
  assign entries_37 = occupied_37 ? {7'h65, traits_37} : 10'd0; // @ TargetBuffer.java:54
  assign entries_38 = occupied_38 ? {7'h66, traits_38} : 10'd0; // @ TargetBuffer.java:54
  assign entries_39 = occupied_39 ? {7'h67, traits_39} : 10'd0; // @ TargetBuffer.java:54
  assign offers_0 = (tags_0 == wanted) ? entries_0 : 10'd0; // @ TargetBuffer.java:55
  assign offers_1 = (tags_1 == wanted) ? entries_1 : 10'd0; // @ TargetBuffer.java:55
  assign offers_2 = (tags_2 == wanted) ? entries_2 : 10'd0; // @ TargetBuffer.java:55
  assign offers_3 = (tags_3 == wanted) ? entries_3 : 10'd0; // @ TargetBuffer.java:55
  assign offers_4 = (tags_4 == wanted) ? entries_4 : 10'd0; // @ TargetBuffer.java:55
  assign offers_5 = (tags_5 == wanted) ? entries_5 : 10'd0; // @ TargetBuffer.java:55
  assign offers_6 = (tags_6 == wanted) ? entries_6 : 10'd0; // @ TargetBuffer.java:55
  assign offers_7 = (tags_7 == wanted) ? entries_7 : 10'd0; // @ TargetBuffer.java:55
  assign offers_8 = (tags_8 == wanted) ? entries_8 : 10'd0; // @ TargetBuffer.java:55
  assign offers_9 = (tags_9 == wanted) ? entries_9 : 10'd0; // @ TargetBuffer.java:55
  assign offers_10 = (tags_10 == wanted) ? entries_10 : 10'd0; // @ TargetBuffer.java:55
  assign offers_11 = (tags_11 == wanted) ? entries_11 : 10'd0; // @ TargetBuffer.java:55
  assign offers_12 = (tags_12 == wanted) ? entries_12 : 10'd0; // @ TargetBuffer.java:55
  assign offers_13 = (tags_13 == wanted) ? entries_13 : 10'd0; // @ TargetBuffer.java:55
  assign offers_14 = (tags_14 == wanted) ? entries_14 : 10'd0; // @ TargetBuffer.java:55
  assign offers_15 = (tags_15 == wanted) ? entries_15 : 10'd0; // @ TargetBuffer.java:55
  assign offers_16 = (tags_16 == wanted) ? entries_16 : 10'd0; // @ TargetBuffer.java:55
  assign offers_17 = (tags_17 == wanted) ? entries_17 : 10'd0; // @ TargetBuffer.java:55
  assign offers_18 = (tags_18 == wanted) ? entries_18 : 10'd0; // @ TargetBuffer.java:55
  assign offers_19 = (tags_19 == wanted) ? entries_19 : 10'd0; // @ TargetBuffer.java:55
  assign offers_20 = (tags_20 == wanted) ? entries_20 : 10'd0; // @ TargetBuffer.java:55
  assign offers_21 = (tags_21 == wanted) ? entries_21 : 10'd0; // @ TargetBuffer.java:55
  assign offers_22 = (tags_22 == wanted) ? entries_22 : 10'd0; // @ TargetBuffer.java:55
  assign offers_23 = (tags_23 == wanted) ? entries_23 : 10'd0; // @ TargetBuffer.java:55
  assign offers_24 = (tags_24 == wanted) ? entries_24 : 10'd0; // @ TargetBuffer.java:55
  assign offers_25 = (tags_25 == wanted) ? entries_25 : 10'd0; // @ TargetBuffer.java:55
  assign offers_26 = (tags_26 == wanted) ? entries_26 : 10'd0; // @ TargetBuffer.java:55
  assign offers_27 = (tags_27 == wanted) ? entries_27 : 10'd0; // @ TargetBuffer.java:55
  assign offers_28 = (tags_28 == wanted) ? entries_28 : 10'd0; // @ TargetBuffer.java:55
  assign offers_29 = (tags_29 == wanted) ? entries_29 : 10'd0; // @ TargetBuffer.java:55
  assign offers_30 = (tags_30 == wanted) ? entries_30 : 10'd0; // @ TargetBuffer.java:55
  assign offers_31 = (tags_31 == wanted) ? entries_31 : 10'd0; // @ TargetBuffer.java:55
  assign offers_32 = (tags_32 == wanted) ? entries_32 : 10'd0; // @ TargetBuffer.java:55
  assign offers_33 = (tags_33 == wanted) ? entries_33 : 10'd0; // @ TargetBuffer.java:55
  assign offers_34 = (tags_34 == wanted) ? entries_34 : 10'd0; // @ TargetBuffer.java:55
  assign offers_35 = (tags_35 == wanted) ? entries_35 : 10'd0; // @ TargetBuffer.java:55
  assign offers_36 = (tags_36 == wanted) ? entries_36 : 10'd0; // @ TargetBuffer.java:55
  assign offers_37 = (tags_37 == wanted) ? entries_37 : 10'd0; // @ TargetBuffer.java:55
  assign offers_38 = (tags_38 == wanted) ? entries_38 : 10'd0; // @ TargetBuffer.java:55
  assign offers_39 = (tags_39 == wanted) ? entries_39 : 10'd0; // @ TargetBuffer.java:55
  assign answer = offers_0 | offers_1 | offers_2 | offers_3 | offers_4 | offers_5 | offers_6 |
      offers_7 | offers_8 | offers_9 | offers_10 | offers_11 | offers_12 | offers_13 | offers_14 |
      offers_15 | offers_16 | offers_17 | offers_18 | offers_19 | offers_20 | offers_21 | offers_22 |
      offers_23 | offers_24 | offers_25 | offers_26 | offers_27 | offers_28 | offers_29 | offers_30 |
      offers_31 | offers_32 | offers_33 | offers_34 | offers_35 | offers_36 | offers_37 | offers_38 |
      offers_39; // @ TargetBuffer.java:56
  assign lastHalfword = outcome_followingPc[15:0] - 16'd2; // @ TargetBuffer.java:62
  assign learned_kind = outcome_kind; // @ TargetBuffer.java:64
  assign learned_inUpperHalf = lastHalfword[1]; // @ TargetBuffer.java:65
  assign stale = !(outcome_isTransfer && outcome_prediction_usedHistory); // @ TargetBuffer.java:69
  assign slot = outcome_prediction_known ? outcome_prediction_entry : oldest; // @ TargetBuffer.java:71
  assign changes = outcome_valid && outcome_mispredicted && (outcome_taken || stale); // @ TargetBuffer.java:72
  assign hit = answer[9]; // @ TargetBuffer.java:57
  assign found_kind = answer[1:0]; // @ TargetBuffer.java:59
  assign found_inUpperHalf = answer[2]; // @ TargetBuffer.java:59
  assign target = targets[index]; // @ TargetBuffer.java:60
  assign index = answer[8:3]; // @ TargetBuffer.java:58

  always @(posedge clk) begin
    if (reset) begin
      occupied_0 <= 1'b0; // @ TargetBuffer.java:44
      occupied_1 <= 1'b0; // @ TargetBuffer.java:44
      occupied_2 <= 1'b0; // @ TargetBuffer.java:44
      occupied_3 <= 1'b0; // @ TargetBuffer.java:44
      occupied_4 <= 1'b0; // @ TargetBuffer.java:44
      occupied_5 <= 1'b0; // @ TargetBuffer.java:44
      occupied_6 <= 1'b0; // @ TargetBuffer.java:44
      occupied_7 <= 1'b0; // @ TargetBuffer.java:44
      occupied_8 <= 1'b0; // @ TargetBuffer.java:44
      occupied_9 <= 1'b0; // @ TargetBuffer.java:44
      occupied_10 <= 1'b0; // @ TargetBuffer.java:44
      occupied_11 <= 1'b0; // @ TargetBuffer.java:44
      occupied_12 <= 1'b0; // @ TargetBuffer.java:44
      occupied_13 <= 1'b0; // @ TargetBuffer.java:44
      occupied_14 <= 1'b0; // @ TargetBuffer.java:44
      occupied_15 <= 1'b0; // @ TargetBuffer.java:44
      occupied_16 <= 1'b0; // @ TargetBuffer.java:44
      occupied_17 <= 1'b0; // @ TargetBuffer.java:44
      occupied_18 <= 1'b0; // @ TargetBuffer.java:44
      occupied_19 <= 1'b0; // @ TargetBuffer.java:44
      occupied_20 <= 1'b0; // @ TargetBuffer.java:44
      occupied_21 <= 1'b0; // @ TargetBuffer.java:44
      occupied_22 <= 1'b0; // @ TargetBuffer.java:44
      occupied_23 <= 1'b0; // @ TargetBuffer.java:44
      occupied_24 <= 1'b0; // @ TargetBuffer.java:44
      occupied_25 <= 1'b0; // @ TargetBuffer.java:44
      occupied_26 <= 1'b0; // @ TargetBuffer.java:44
      occupied_27 <= 1'b0; // @ TargetBuffer.java:44
      occupied_28 <= 1'b0; // @ TargetBuffer.java:44
      occupied_29 <= 1'b0; // @ TargetBuffer.java:44
      occupied_30 <= 1'b0; // @ TargetBuffer.java:44
      occupied_31 <= 1'b0; // @ TargetBuffer.java:44
      occupied_32 <= 1'b0; // @ TargetBuffer.java:44
      occupied_33 <= 1'b0; // @ TargetBuffer.java:44
      occupied_34 <= 1'b0; // @ TargetBuffer.java:44
      occupied_35 <= 1'b0; // @ TargetBuffer.java:44
      occupied_36 <= 1'b0; // @ TargetBuffer.java:44
      occupied_37 <= 1'b0; // @ TargetBuffer.java:44
      occupied_38 <= 1'b0; // @ TargetBuffer.java:44
      occupied_39 <= 1'b0; // @ TargetBuffer.java:44
      oldest <= 6'd0; // @ TargetBuffer.java:70
    end else begin
      if (changes) begin
        case (slot)
          6'd0: occupied_0 <= outcome_taken; // @ TargetBuffer.java:76
          6'd1: occupied_1 <= outcome_taken; // @ TargetBuffer.java:76
          6'd2: occupied_2 <= outcome_taken; // @ TargetBuffer.java:76
          6'd3: occupied_3 <= outcome_taken; // @ TargetBuffer.java:76
          6'd4: occupied_4 <= outcome_taken; // @ TargetBuffer.java:76
          6'd5: occupied_5 <= outcome_taken; // @ TargetBuffer.java:76
          6'd6: occupied_6 <= outcome_taken; // @ TargetBuffer.java:76
          6'd7: occupied_7 <= outcome_taken; // @ TargetBuffer.java:76
          6'd8: occupied_8 <= outcome_taken; // @ TargetBuffer.java:76
          6'd9: occupied_9 <= outcome_taken; // @ TargetBuffer.java:76
          6'd10: occupied_10 <= outcome_taken; // @ TargetBuffer.java:76
          6'd11: occupied_11 <= outcome_taken; // @ TargetBuffer.java:76
          6'd12: occupied_12 <= outcome_taken; // @ TargetBuffer.java:76
          6'd13: occupied_13 <= outcome_taken; // @ TargetBuffer.java:76
          6'd14: occupied_14 <= outcome_taken; // @ TargetBuffer.java:76
          6'd15: occupied_15 <= outcome_taken; // @ TargetBuffer.java:76
          6'h10: occupied_16 <= outcome_taken; // @ TargetBuffer.java:76
          6'h11: occupied_17 <= outcome_taken; // @ TargetBuffer.java:76
          6'h12: occupied_18 <= outcome_taken; // @ TargetBuffer.java:76
          6'h13: occupied_19 <= outcome_taken; // @ TargetBuffer.java:76
          6'h14: occupied_20 <= outcome_taken; // @ TargetBuffer.java:76
          6'h15: occupied_21 <= outcome_taken; // @ TargetBuffer.java:76
          6'h16: occupied_22 <= outcome_taken; // @ TargetBuffer.java:76
          6'h17: occupied_23 <= outcome_taken; // @ TargetBuffer.java:76
          6'h18: occupied_24 <= outcome_taken; // @ TargetBuffer.java:76
          6'h19: occupied_25 <= outcome_taken; // @ TargetBuffer.java:76
          6'h1a: occupied_26 <= outcome_taken; // @ TargetBuffer.java:76
          6'h1b: occupied_27 <= outcome_taken; // @ TargetBuffer.java:76
          6'h1c: occupied_28 <= outcome_taken; // @ TargetBuffer.java:76
          6'h1d: occupied_29 <= outcome_taken; // @ TargetBuffer.java:76
          6'h1e: occupied_30 <= outcome_taken; // @ TargetBuffer.java:76
          6'h1f: occupied_31 <= outcome_taken; // @ TargetBuffer.java:76
          6'h20: occupied_32 <= outcome_taken; // @ TargetBuffer.java:76
          6'h21: occupied_33 <= outcome_taken; // @ TargetBuffer.java:76
          6'h22: occupied_34 <= outcome_taken; // @ TargetBuffer.java:76
          6'h23: occupied_35 <= outcome_taken; // @ TargetBuffer.java:76
          6'h24: occupied_36 <= outcome_taken; // @ TargetBuffer.java:76
          6'h25: occupied_37 <= outcome_taken; // @ TargetBuffer.java:76
          6'h26: occupied_38 <= outcome_taken; // @ TargetBuffer.java:76
          6'h27: occupied_39 <= outcome_taken; // @ TargetBuffer.java:76
          default: ;
        endcase
        if (!outcome_prediction_known) begin
          oldest <= (oldest == 6'h27) ? 6'd0 : (oldest + 6'd1); // @ TargetBuffer.java:81
        end
      end
    end
  end

  always @(posedge clk) begin
    if (changes) begin
      case (slot)
        6'd0: tags_0 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd1: tags_1 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd2: tags_2 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd3: tags_3 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd4: tags_4 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd5: tags_5 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd6: tags_6 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd7: tags_7 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd8: tags_8 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd9: tags_9 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd10: tags_10 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd11: tags_11 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd12: tags_12 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd13: tags_13 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd14: tags_14 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'd15: tags_15 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h10: tags_16 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h11: tags_17 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h12: tags_18 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h13: tags_19 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h14: tags_20 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h15: tags_21 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h16: tags_22 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h17: tags_23 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h18: tags_24 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h19: tags_25 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h1a: tags_26 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h1b: tags_27 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h1c: tags_28 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h1d: tags_29 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h1e: tags_30 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h1f: tags_31 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h20: tags_32 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h21: tags_33 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h22: tags_34 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h23: tags_35 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h24: tags_36 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h25: tags_37 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h26: tags_38 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        6'h27: tags_39 <= lastHalfword[15:2]; // @ TargetBuffer.java:77
        default: ;
      endcase
      case (slot)
        6'd0: traits_0 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd1: traits_1 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd2: traits_2 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd3: traits_3 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd4: traits_4 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd5: traits_5 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd6: traits_6 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd7: traits_7 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd8: traits_8 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd9: traits_9 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd10: traits_10 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd11: traits_11 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd12: traits_12 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd13: traits_13 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd14: traits_14 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'd15: traits_15 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h10: traits_16 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h11: traits_17 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h12: traits_18 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h13: traits_19 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h14: traits_20 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h15: traits_21 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h16: traits_22 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h17: traits_23 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h18: traits_24 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h19: traits_25 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h1a: traits_26 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h1b: traits_27 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h1c: traits_28 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h1d: traits_29 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h1e: traits_30 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h1f: traits_31 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h20: traits_32 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h21: traits_33 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h22: traits_34 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h23: traits_35 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h24: traits_36 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h25: traits_37 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h26: traits_38 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        6'h27: traits_39 <= {learned_inUpperHalf, learned_kind}; // @ TargetBuffer.java:78
        default: ;
      endcase
      targets[slot] <= outcome_target & 32'hfffffffe; // @ TargetBuffer.java:79
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, pc[31:16], pc[1:0], outcome_followingPc[31:16],
      outcome_prediction_expectsTransfer, outcome_prediction_taken, outcome_prediction_row,
      outcome_prediction_votes, lastHalfword[0]};

endmodule

`default_nettype wire
