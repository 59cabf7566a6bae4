// Module InstructionBuffer: Queues fetched words and aligns the instructions in them.
// Generated from fe310/rtl/core/internal/fetch/InstructionBuffer.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module InstructionBuffer (
  input  wire          clk,
  input  wire          reset,

  // Bundle redirect: Redirect
  input  wire          redirect_valid,
  input  wire [31:0]   redirect_pc,
  input  wire          redirect_delayed,

  output wire          empty,

  // Bundle words: Stream
  input  wire          words_valid,
  output wire          words_ready,
  input  wire [31:0]   words_bits,
  input  wire          words_fault,
  input  wire          words_guess_prediction_known,
  input  wire [5:0]    words_guess_prediction_entry,
  input  wire          words_guess_prediction_expectsTransfer,
  input  wire          words_guess_prediction_taken,
  input  wire          words_guess_prediction_usedHistory,
  input  wire [6:0]    words_guess_prediction_row,
  input  wire [1:0]    words_guess_prediction_votes,
  input  wire          words_guess_inUpperHalf,
  input  wire [31:0]   words_guess_target,

  // Bundle instructions: Stream
  output wire          instructions_valid,
  input  wire          instructions_ready,
  output wire [31:0]   instructions_pc,
  output wire [31:0]   instructions_followingPc,
  output wire [31:0]   instructions_bits,
  output wire          instructions_compressed,
  output wire          instructions_fault,
  output wire          instructions_straddles,
  output wire          instructions_cutShort,
  output wire          instructions_prediction_known,
  output wire [5:0]    instructions_prediction_entry,
  output wire          instructions_prediction_expectsTransfer,
  output wire          instructions_prediction_taken,
  output wire          instructions_prediction_usedHistory,
  output wire [6:0]    instructions_prediction_row,
  output wire [1:0]    instructions_prediction_votes
);

  reg  [2:0]    back;
  reg  [2:0]    front;
  reg           atOddHalfword;
  wire          guess_inUpperHalf;
  wire [31:0]   guess_target;
  wire          guess_prediction_known;
  wire          guess_prediction_expectsTransfer;
  wire          guess_prediction_taken;
  wire          guess_prediction_usedHistory;
  wire [1:0]    guess_prediction_votes;
  wire [5:0]    guess_prediction_entry;
  wire [6:0]    guess_prediction_row;
  wire [51:0]   guessBits;
  reg  [2:0]    upperFront;
  reg           straddling;
  wire [15:0]   incomingUpper;
  wire [15:0]   lowerHalf;
  wire [15:0]   upperHalf;
  wire          upperRunsOn;
  wire          lowerRunsOn;
  wire          startsInUpperHalf;
  wire          incomplete;
  wire          fillsWord;
  wire          endsInUpperHalf;
  wire          awaitsSecondHalf;
  wire          guessedHere;
  wire          nextStraddles;
  wire          wordUsedUp;
  wire [2:0]    nextFront;
  wire [31:0]   predictedPc;
  wire [31:0]   newPc;
  wire          moves;
  reg           moved;
  reg  [31:0]   pcIfMoved;
  reg  [31:0]   pcIfStalled;
  reg  [51:0]   guesses [0:7];
  reg  [0:0]    faults [0:7];
  reg  [15:0]   lowerHalves [0:7];
  reg  [15:0]   upperHalves [0:7];
  reg  [0:0]    upperStartsWide [0:7];
  reg  [0:0]    lowerStartsWide [0:7];

  assign guess_inUpperHalf = guessBits[19]; // @ InstructionBuffer.java:58
  assign guess_target = guessBits[51:20]; // @ InstructionBuffer.java:58
  assign guess_prediction_known = guessBits[0]; // @ InstructionBuffer.java:58
  assign guess_prediction_expectsTransfer = guessBits[7]; // @ InstructionBuffer.java:58
  assign guess_prediction_taken = guessBits[8]; // @ InstructionBuffer.java:58
  assign guess_prediction_usedHistory = guessBits[9]; // @ InstructionBuffer.java:58
  assign guess_prediction_votes = guessBits[18:17]; // @ InstructionBuffer.java:58
  assign guess_prediction_entry = guessBits[6:1]; // @ InstructionBuffer.java:58
  assign guess_prediction_row = guessBits[16:10]; // @ InstructionBuffer.java:58
  assign guessBits = guesses[front]; // @ InstructionBuffer.java:91
  assign incomingUpper = words_bits[31:16]; // @ InstructionBuffer.java:109
  assign lowerHalf = lowerHalves[front]; // @ InstructionBuffer.java:91
  assign upperHalf = upperHalves[upperFront]; // @ InstructionBuffer.java:91
  assign upperRunsOn = upperStartsWide[front]; // @ InstructionBuffer.java:113
  assign lowerRunsOn = lowerStartsWide[front]; // @ InstructionBuffer.java:117
  assign startsInUpperHalf = atOddHalfword && !straddling; // @ InstructionBuffer.java:123
  assign incomplete = startsInUpperHalf && upperRunsOn; // @ InstructionBuffer.java:124
  assign fillsWord = lowerRunsOn && !atOddHalfword; // @ InstructionBuffer.java:125
  assign endsInUpperHalf = startsInUpperHalf || fillsWord; // @ InstructionBuffer.java:126
  assign awaitsSecondHalf = incomplete && !guess_prediction_taken; // @ InstructionBuffer.java:127
  assign guessedHere = (guess_inUpperHalf == endsInUpperHalf) || instructions_cutShort; // @ InstructionBuffer.java:131
  assign nextStraddles = upperRunsOn && !guess_prediction_taken && !fillsWord; // @ InstructionBuffer.java:136
  assign wordUsedUp = endsInUpperHalf || instructions_prediction_taken || nextStraddles; // @ InstructionBuffer.java:137
  assign nextFront = wordUsedUp ? (front + 3'd1) : front; // @ InstructionBuffer.java:138
  assign predictedPc = instructions_prediction_taken ? guess_target : instructions_followingPc; // @ InstructionBuffer.java:70
  assign newPc = (redirect_valid ? redirect_pc : predictedPc) & 32'hfffffffe; // @ InstructionBuffer.java:71
  assign moves = (instructions_valid && instructions_ready) || redirect_valid; // @ InstructionBuffer.java:72
  assign empty = back == front; // @ InstructionBuffer.java:52
  assign words_ready = (back ^ front) != 3'd4; // @ InstructionBuffer.java:53
  assign instructions_valid = !(empty || awaitsSecondHalf); // @ InstructionBuffer.java:129
  assign instructions_pc = (moved ? pcIfMoved : pcIfStalled) & 32'hfffffffe; // @ InstructionBuffer.java:77
  assign instructions_followingPc = instructions_pc + (instructions_compressed ? 32'd2 : 32'd4); // @ InstructionBuffer.java:61
  assign instructions_bits = atOddHalfword ? {lowerHalf, upperHalf} : {upperHalf, lowerHalf}; // @ InstructionBuffer.java:118
  assign instructions_compressed = !(atOddHalfword ? (straddling || upperRunsOn) : lowerRunsOn); // @ InstructionBuffer.java:119
  assign instructions_fault = faults[front]; // @ InstructionBuffer.java:62
  assign instructions_straddles = straddling; // @ InstructionBuffer.java:120
  assign instructions_cutShort = guess_prediction_taken &&
      (incomplete || (fillsWord && !guess_inUpperHalf)); // @ InstructionBuffer.java:128
  assign instructions_prediction_known = guess_prediction_known; // @ InstructionBuffer.java:63
  assign instructions_prediction_entry = guess_prediction_entry; // @ InstructionBuffer.java:63
  assign instructions_prediction_expectsTransfer = guess_prediction_expectsTransfer && guessedHere; // @ InstructionBuffer.java:132
  assign instructions_prediction_taken = guess_prediction_taken && guessedHere; // @ InstructionBuffer.java:134
  assign instructions_prediction_usedHistory = guess_prediction_usedHistory && guessedHere; // @ InstructionBuffer.java:133
  assign instructions_prediction_row = guess_prediction_row; // @ InstructionBuffer.java:63
  assign instructions_prediction_votes = guess_prediction_votes; // @ InstructionBuffer.java:63

  always @(posedge clk) begin
    if (reset) begin
      back <= 3'd0; // @ InstructionBuffer.java:40
      front <= 3'd0; // @ InstructionBuffer.java:41
      atOddHalfword <= 1'b0; // @ InstructionBuffer.java:46
      upperFront <= 3'd0; // @ InstructionBuffer.java:107
      straddling <= 1'b0; // @ InstructionBuffer.java:108
      moved <= 1'b1; // @ InstructionBuffer.java:74
      pcIfMoved <= 32'h1000; // @ InstructionBuffer.java:75
    end else begin
      if (words_valid && words_ready) begin
        back <= back + 3'd1; // @ InstructionBuffer.java:54
      end
      if (!empty && (instructions_ready || awaitsSecondHalf)) begin
        front <= nextFront; // @ InstructionBuffer.java:142
        upperFront <= nextStraddles ? front : nextFront; // @ InstructionBuffer.java:143
        straddling <= nextStraddles; // @ InstructionBuffer.java:144
      end
      if (redirect_valid) begin
        upperFront <= 3'd0; // @ InstructionBuffer.java:149
        straddling <= 1'b0; // @ InstructionBuffer.java:150
      end
      moved <= moves; // @ InstructionBuffer.java:74
      pcIfMoved <= newPc; // @ InstructionBuffer.java:75
      if (moves) begin
        atOddHalfword <= newPc[1]; // @ InstructionBuffer.java:78
      end
      if (redirect_valid) begin
        back <= 3'd0; // @ InstructionBuffer.java:82
        front <= 3'd0; // @ InstructionBuffer.java:83
      end
    end
  end

  always @(posedge clk) begin
    guesses[back] <= {words_guess_target, words_guess_inUpperHalf, words_guess_prediction_votes,
        words_guess_prediction_row, words_guess_prediction_usedHistory,
        words_guess_prediction_taken, words_guess_prediction_expectsTransfer,
        words_guess_prediction_entry, words_guess_prediction_known}; // @ InstructionBuffer.java:90
    faults[back] <= words_fault; // @ InstructionBuffer.java:90
    lowerHalves[back] <= words_bits[15:0]; // @ InstructionBuffer.java:90
    upperHalves[back] <= incomingUpper; // @ InstructionBuffer.java:90
    upperStartsWide[back] <= (&incomingUpper[1:0]); // @ InstructionBuffer.java:90
    lowerStartsWide[back] <= (&words_bits[1:0]); // @ InstructionBuffer.java:90
    pcIfStalled <= instructions_pc; // @ InstructionBuffer.java:76
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, redirect_delayed};

endmodule

`default_nettype wire
