// Module HistoryTable: Predicts the direction of conditional branches.
// Generated from fe310/rtl/core/internal/fetch/HistoryTable.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module HistoryTable (
  input  wire          clk,
  input  wire          reset,
  input  wire [31:0]   pc,
  output wire [1:0]    votes,
  input  wire          followed,
  input  wire          restore,
  output wire [6:0]    row,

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

  reg  [6:0]    guessedHistory;
  reg  [6:0]    provenHistory;
  wire          trains;
  wire          majority;
  wire [6:0]    history;
  reg  [1:0]    rows [0:127];

  assign trains = outcome_valid && outcome_prediction_usedHistory; // @ HistoryTable.java:49
  assign majority = (outcome_prediction_votes[1] == outcome_prediction_votes[0]) ?
      outcome_prediction_votes[0] : outcome_taken; // @ HistoryTable.java:51
  assign history = trains ? {provenHistory[5:0], outcome_taken} : provenHistory; // @ HistoryTable.java:54
  assign votes = rows[row]; // @ HistoryTable.java:47
  assign row = pc[7:1] ^ guessedHistory; // @ HistoryTable.java:46

  always @(posedge clk) begin
    if (reset) begin
      guessedHistory <= 7'd0; // @ HistoryTable.java:43
      provenHistory <= 7'd0; // @ HistoryTable.java:44
    end else begin
      provenHistory <= history; // @ HistoryTable.java:55
      if (restore) begin
        guessedHistory <= history; // @ HistoryTable.java:56
      end else if (followed) begin
        guessedHistory <= {guessedHistory[5:0], votes[0]}; // @ HistoryTable.java:57
      end
    end
  end

  always @(posedge clk) begin
    if (trains) begin
      rows[outcome_prediction_row] <= {outcome_taken, majority}; // @ HistoryTable.java:52
    end
  end

  integer rows$i;
  initial begin // @ HistoryTable.java:42
    for (rows$i = 0; rows$i < 128; rows$i = rows$i + 1)
      rows[rows$i] = 2'd0;
    rows[0] = 2'd3;
    rows[1] = 2'd3;
    rows[2] = 2'd3;
    rows[3] = 2'd3;
    rows[4] = 2'd3;
    rows[5] = 2'd3;
    rows[6] = 2'd3;
    rows[7] = 2'd3;
    rows[8] = 2'd3;
    rows[9] = 2'd3;
    rows[10] = 2'd3;
    rows[11] = 2'd3;
    rows[12] = 2'd3;
    rows[13] = 2'd3;
    rows[14] = 2'd3;
    rows[15] = 2'd3;
    rows[16] = 2'd3;
    rows[17] = 2'd3;
    rows[18] = 2'd3;
    rows[19] = 2'd3;
    rows[20] = 2'd3;
    rows[21] = 2'd3;
    rows[22] = 2'd3;
    rows[23] = 2'd3;
    rows[24] = 2'd3;
    rows[25] = 2'd3;
    rows[26] = 2'd3;
    rows[27] = 2'd3;
    rows[28] = 2'd3;
    rows[29] = 2'd3;
    rows[30] = 2'd3;
    rows[31] = 2'd3;
    rows[32] = 2'd3;
    rows[33] = 2'd3;
    rows[34] = 2'd3;
    rows[35] = 2'd3;
    rows[36] = 2'd3;
    rows[37] = 2'd3;
    rows[38] = 2'd3;
    rows[39] = 2'd3;
    rows[40] = 2'd3;
    rows[41] = 2'd3;
    rows[42] = 2'd3;
    rows[43] = 2'd3;
    rows[44] = 2'd3;
    rows[45] = 2'd3;
    rows[46] = 2'd3;
    rows[47] = 2'd3;
    rows[48] = 2'd3;
    rows[49] = 2'd3;
    rows[50] = 2'd3;
    rows[51] = 2'd3;
    rows[52] = 2'd3;
    rows[53] = 2'd3;
    rows[54] = 2'd3;
    rows[55] = 2'd3;
    rows[56] = 2'd3;
    rows[57] = 2'd3;
    rows[58] = 2'd3;
    rows[59] = 2'd3;
    rows[60] = 2'd3;
    rows[61] = 2'd3;
    rows[62] = 2'd3;
    rows[63] = 2'd3;
    rows[64] = 2'd3;
    rows[65] = 2'd3;
    rows[66] = 2'd3;
    rows[67] = 2'd3;
    rows[68] = 2'd3;
    rows[69] = 2'd3;
    rows[70] = 2'd3;
    rows[71] = 2'd3;
    rows[72] = 2'd3;
    rows[73] = 2'd3;
    rows[74] = 2'd3;
    rows[75] = 2'd3;
    rows[76] = 2'd3;
    rows[77] = 2'd3;
    rows[78] = 2'd3;
    rows[79] = 2'd3;
    rows[80] = 2'd3;
    rows[81] = 2'd3;
    rows[82] = 2'd3;
    rows[83] = 2'd3;
    rows[84] = 2'd3;
    rows[85] = 2'd3;
    rows[86] = 2'd3;
    rows[87] = 2'd3;
    rows[88] = 2'd3;
    rows[89] = 2'd3;
    rows[90] = 2'd3;
    rows[91] = 2'd3;
    rows[92] = 2'd3;
    rows[93] = 2'd3;
    rows[94] = 2'd3;
    rows[95] = 2'd3;
    rows[96] = 2'd3;
    rows[97] = 2'd3;
    rows[98] = 2'd3;
    rows[99] = 2'd3;
    rows[100] = 2'd3;
    rows[101] = 2'd3;
    rows[102] = 2'd3;
    rows[103] = 2'd3;
    rows[104] = 2'd3;
    rows[105] = 2'd3;
    rows[106] = 2'd3;
    rows[107] = 2'd3;
    rows[108] = 2'd3;
    rows[109] = 2'd3;
    rows[110] = 2'd3;
    rows[111] = 2'd3;
    rows[112] = 2'd3;
    rows[113] = 2'd3;
    rows[114] = 2'd3;
    rows[115] = 2'd3;
    rows[116] = 2'd3;
    rows[117] = 2'd3;
    rows[118] = 2'd3;
    rows[119] = 2'd3;
    rows[120] = 2'd3;
    rows[121] = 2'd3;
    rows[122] = 2'd3;
    rows[123] = 2'd3;
    rows[124] = 2'd3;
    rows[125] = 2'd3;
    rows[126] = 2'd3;
    rows[127] = 2'd3;
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, pc[31:8], pc[0], outcome_mispredicted, outcome_isTransfer, outcome_kind,
      outcome_target, outcome_followingPc, outcome_prediction_known, outcome_prediction_entry,
      outcome_prediction_expectsTransfer, outcome_prediction_taken};

endmodule

`default_nettype wire
