// Module BranchPredictor: Predicts branches, jumps and returns from the fetch address.
// Generated from fe310/rtl/core/internal/fetch/BranchPredictor.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module BranchPredictor (
  input  wire          clk,
  input  wire          reset,
  input  wire [31:0]   pc,
  input  wire          advance,
  input  wire          restore,

  // Bundle guess: Guess
  output wire          guess_prediction_known,
  output wire [5:0]    guess_prediction_entry,
  output wire          guess_prediction_expectsTransfer,
  output reg           guess_prediction_taken,
  output wire          guess_prediction_usedHistory,
  output wire [6:0]    guess_prediction_row,
  output wire [1:0]    guess_prediction_votes,
  output wire          guess_inUpperHalf,
  output reg  [31:0]   guess_target,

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
  localparam [1:0] Transfer_BRANCH = 2'd0;
  localparam [1:0] Transfer_CALL = 2'd2;
  localparam [1:0] Transfer_RETURN = 2'd3;

  wire          skipped;
  wire          applies;
  wire          isBranch;
  wire          isCall;
  wire          isReturn;
  wire [30:0]   lastHalfword;
  wire          btb_hit;
  wire [1:0]    btb_found_kind;
  wire          btb_found_inUpperHalf;
  wire [31:0]   btb_target;
  wire [1:0]    bht_votes;
  wire          bht_followed;
  wire          ras_empty;
  wire [31:0]   ras_returnAddress;
  wire          ras_push;
  wire [31:0]   ras_pushedAddress;
  wire          ras_pop;

  TargetBuffer btb ( // @ BranchPredictor.java:31
    .clk                                (clk),
    .reset                              (reset),
    .pc                                 (pc),
    .hit                                (btb_hit),
    .found_kind                         (btb_found_kind),
    .found_inUpperHalf                  (btb_found_inUpperHalf),
    .target                             (btb_target),
    .index                              (guess_prediction_entry),
    .outcome_valid                      (outcome_valid),
    .outcome_mispredicted               (outcome_mispredicted),
    .outcome_isTransfer                 (outcome_isTransfer),
    .outcome_kind                       (outcome_kind),
    .outcome_taken                      (outcome_taken),
    .outcome_target                     (outcome_target),
    .outcome_followingPc                (outcome_followingPc),
    .outcome_prediction_known           (outcome_prediction_known),
    .outcome_prediction_entry           (outcome_prediction_entry),
    .outcome_prediction_expectsTransfer (outcome_prediction_expectsTransfer),
    .outcome_prediction_taken           (outcome_prediction_taken),
    .outcome_prediction_usedHistory     (outcome_prediction_usedHistory),
    .outcome_prediction_row             (outcome_prediction_row),
    .outcome_prediction_votes           (outcome_prediction_votes)
  );

  HistoryTable bht ( // @ BranchPredictor.java:64
    .clk                                (clk),
    .reset                              (reset),
    .pc                                 (pc),
    .votes                              (bht_votes),
    .followed                           (bht_followed),
    .restore                            (restore),
    .row                                (guess_prediction_row),
    .outcome_valid                      (outcome_valid),
    .outcome_mispredicted               (outcome_mispredicted),
    .outcome_isTransfer                 (outcome_isTransfer),
    .outcome_kind                       (outcome_kind),
    .outcome_taken                      (outcome_taken),
    .outcome_target                     (outcome_target),
    .outcome_followingPc                (outcome_followingPc),
    .outcome_prediction_known           (outcome_prediction_known),
    .outcome_prediction_entry           (outcome_prediction_entry),
    .outcome_prediction_expectsTransfer (outcome_prediction_expectsTransfer),
    .outcome_prediction_taken           (outcome_prediction_taken),
    .outcome_prediction_usedHistory     (outcome_prediction_usedHistory),
    .outcome_prediction_row             (outcome_prediction_row),
    .outcome_prediction_votes           (outcome_prediction_votes)
  );

  ReturnStack ras ( // @ BranchPredictor.java:52
    .clk                                (clk),
    .reset                              (reset),
    .empty                              (ras_empty),
    .returnAddress                      (ras_returnAddress),
    .push                               (ras_push),
    .pushedAddress                      (ras_pushedAddress),
    .pop                                (ras_pop),
    .restore                            (restore),
    .outcome_valid                      (outcome_valid),
    .outcome_mispredicted               (outcome_mispredicted),
    .outcome_isTransfer                 (outcome_isTransfer),
    .outcome_kind                       (outcome_kind),
    .outcome_taken                      (outcome_taken),
    .outcome_target                     (outcome_target),
    .outcome_followingPc                (outcome_followingPc),
    .outcome_prediction_known           (outcome_prediction_known),
    .outcome_prediction_entry           (outcome_prediction_entry),
    .outcome_prediction_expectsTransfer (outcome_prediction_expectsTransfer),
    .outcome_prediction_taken           (outcome_prediction_taken),
    .outcome_prediction_usedHistory     (outcome_prediction_usedHistory),
    .outcome_prediction_row             (outcome_prediction_row),
    .outcome_prediction_votes           (outcome_prediction_votes)
  );

  assign skipped = pc[1] && !btb_found_inUpperHalf; // @ BranchPredictor.java:35
  assign applies = btb_hit && !skipped; // @ BranchPredictor.java:36
  assign isBranch = applies && (btb_found_kind == Transfer_BRANCH); // @ BranchPredictor.java:45
  assign isCall = applies && (btb_found_kind == Transfer_CALL); // @ BranchPredictor.java:46
  assign isReturn = btb_found_kind == Transfer_RETURN; // @ BranchPredictor.java:47
  assign lastHalfword = {pc[31:2], btb_found_inUpperHalf}; // @ BranchPredictor.java:53
  assign bht_followed = advance && isBranch; // @ BranchPredictor.java:66
  assign ras_push = advance && isCall; // @ BranchPredictor.java:54
  assign ras_pushedAddress = {lastHalfword + 31'd1, 1'b0}; // @ BranchPredictor.java:55
  assign ras_pop = advance && applies && isReturn; // @ BranchPredictor.java:56
  assign guess_prediction_known = btb_hit; // @ BranchPredictor.java:38
  assign guess_prediction_expectsTransfer = applies; // @ BranchPredictor.java:40

  always @(*) begin
    guess_prediction_taken = applies; // @ BranchPredictor.java:41
    if (isBranch) begin
      guess_prediction_taken = bht_votes[0]; // @ BranchPredictor.java:72
    end
  end

  assign guess_prediction_usedHistory = isBranch; // @ BranchPredictor.java:69
  assign guess_prediction_votes = bht_votes; // @ BranchPredictor.java:71
  assign guess_inUpperHalf = btb_found_inUpperHalf; // @ BranchPredictor.java:42

  always @(*) begin
    guess_target = btb_target; // @ BranchPredictor.java:43
    if (isReturn && !ras_empty) begin
      guess_target = ras_returnAddress; // @ BranchPredictor.java:59
    end
  end

endmodule

`default_nettype wire
