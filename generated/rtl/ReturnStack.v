// Module ReturnStack: Predicts where returns go.
// Generated from fe310/rtl/core/internal/fetch/ReturnStack.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module ReturnStack (
  input  wire          clk,
  input  wire          reset,
  output wire          empty,
  output wire [31:0]   returnAddress,
  input  wire          push,
  input  wire [31:0]   pushedAddress,
  input  wire          pop,
  input  wire          restore,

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
  localparam [1:0] Transfer_CALL = 2'd2;
  localparam [1:0] Transfer_RETURN = 2'd3;

  reg           proven_top;
  reg  [1:0]    proven_count;
  wire          ran;
  wire          called;
  wire          returned;
  reg           provenNext_top;
  reg  [1:0]    provenNext_count;
  wire          provenRing_sum;
  reg           guessed_top;
  reg  [1:0]    guessed_count;
  reg           overlaid_0;
  reg           overlaid_1;
  reg           guessedNext_top;
  reg  [1:0]    guessedNext_count;
  wire          freeSlot;
  wire [31:0]   guessedAddress;
  wire [31:0]   provenAddress;
  reg  [31:0]   provenRing [0:1];
  reg  [31:0]   guessedRing [0:1];

  assign ran = outcome_valid && outcome_isTransfer; // @ ReturnStack.java:52
  assign called = ran && (outcome_kind == Transfer_CALL); // @ ReturnStack.java:53
  assign returned = ran && (outcome_kind == Transfer_RETURN); // @ ReturnStack.java:54

  always @(*) begin
    provenNext_top = proven_top; // @ ReturnStack.java:93
    if (called) begin
      provenNext_top = proven_top + 1'b1; // @ ReturnStack.java:97
    end else if (returned && (|proven_count)) begin
      provenNext_top = proven_top - 1'b1; // @ ReturnStack.java:103
    end
  end

  always @(*) begin
    provenNext_count = proven_count; // @ ReturnStack.java:93
    if (called) begin
      if (proven_count != 2'd2) begin
        provenNext_count = proven_count + 2'd1; // @ ReturnStack.java:98
      end
    end else if (returned && (|proven_count)) begin
      provenNext_count = proven_count - 2'd1; // @ ReturnStack.java:104
    end
  end

  assign provenRing_sum = proven_top + 1'b1; // @ ReturnStack.java:57

  always @(*) begin
    guessedNext_top = guessed_top; // @ ReturnStack.java:93
    if (push) begin
      guessedNext_top = guessed_top + 1'b1; // @ ReturnStack.java:97
    end else if (pop && (|guessed_count)) begin
      guessedNext_top = guessed_top - 1'b1; // @ ReturnStack.java:103
    end
  end

  always @(*) begin
    guessedNext_count = guessed_count; // @ ReturnStack.java:93
    if (push) begin
      if (guessed_count != 2'd2) begin
        guessedNext_count = guessed_count + 2'd1; // @ ReturnStack.java:98
      end
    end else if (pop && (|guessed_count)) begin
      guessedNext_count = guessed_count - 2'd1; // @ ReturnStack.java:104
    end
  end

  assign freeSlot = guessed_top + 1'b1; // @ ReturnStack.java:63
  assign guessedAddress = guessedRing[guessed_top]; // @ ReturnStack.java:79
  assign provenAddress = provenRing[guessed_top]; // @ ReturnStack.java:80
  assign empty = guessed_count == 2'd0; // @ ReturnStack.java:78
  assign returnAddress = (guessed_top ? overlaid_1 : overlaid_0) ? guessedAddress : provenAddress; // @ ReturnStack.java:81

  always @(posedge clk) begin
    if (reset) begin
      proven_top <= 1'b0; // @ ReturnStack.java:85
      proven_count <= 2'd0; // @ ReturnStack.java:85
      guessed_top <= 1'b0; // @ ReturnStack.java:85
      guessed_count <= 2'd0; // @ ReturnStack.java:85
      overlaid_0 <= 1'b0; // @ ReturnStack.java:61
      overlaid_1 <= 1'b0; // @ ReturnStack.java:61
    end else begin
      proven_top <= provenNext_top; // @ ReturnStack.java:56
      proven_count <= provenNext_count; // @ ReturnStack.java:56
      guessed_top <= guessedNext_top; // @ ReturnStack.java:64
      guessed_count <= guessedNext_count; // @ ReturnStack.java:64
      if (push) begin
        case (freeSlot)
          1'b0: overlaid_0 <= 1'b1; // @ ReturnStack.java:69
          1'b1: overlaid_1 <= 1'b1; // @ ReturnStack.java:69
          default: ;
        endcase
      end
      if (restore) begin
        guessed_top <= provenNext_top; // @ ReturnStack.java:74
        guessed_count <= provenNext_count; // @ ReturnStack.java:74
        overlaid_0 <= 1'b0; // @ ReturnStack.java:75
        overlaid_1 <= 1'b0; // @ ReturnStack.java:75
      end
    end
  end

  always @(posedge clk) begin
    if (called) begin
      provenRing[provenRing_sum] <= outcome_followingPc; // @ ReturnStack.java:57
    end
    if (push) begin
      guessedRing[freeSlot] <= pushedAddress; // @ ReturnStack.java:68
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, outcome_mispredicted, outcome_taken, outcome_target,
      outcome_prediction_known, outcome_prediction_entry, outcome_prediction_expectsTransfer,
      outcome_prediction_taken, outcome_prediction_usedHistory, outcome_prediction_row,
      outcome_prediction_votes};

endmodule

`default_nettype wire
