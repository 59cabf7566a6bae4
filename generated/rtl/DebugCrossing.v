// Module DebugCrossing: Carries debug requests from TCK to the core clock, and responses back
// Generated from fe310/rtl/debug/DebugCrossing.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module DebugCrossing (
  input  wire          clk,
  input  wire          reset,
  input  wire          coreClock,
  input  wire          corePowerOn,

  // Bundle request: Stream
  input  wire          request_valid,
  output wire          request_ready,
  input  wire [1:0]    request_op,
  input  wire [33:0]   request_data,
  input  wire [4:0]    request_address,

  // Bundle response: DbusResponse
  output wire          response_refused,
  output wire [33:0]   response_data,

  // Bundle access: Stream
  output wire          access_valid,
  input  wire          access_ready,
  output wire [1:0]    access_op,
  output wire [33:0]   access_data,
  output wire [4:0]    access_address,

  // Bundle result: DbusResponse
  input  wire          result_refused,
  input  wire [33:0]   result_data
);

  reg           asked;
  reg  [1:0]    question_op;
  reg  [33:0]   question_data;
  reg  [4:0]    question_address;
  reg           answered;
  reg  [34:0]   answer;
  wire [40:0]   heldQuestion; // clock crossing: held still until it is answered
  wire [34:0]   heldAnswer; // clock crossing: held still until the next request
  wire          askedSynchronizer_out;
  wire          answeredSynchronizer_out;

  Synchronizer2x1 askedSynchronizer ( // @ Synchronizer.java:37
    .clk   (coreClock),
    .reset (corePowerOn),
    .in    (asked),
    .out   (askedSynchronizer_out)
  );

  Synchronizer2x1 answeredSynchronizer ( // @ Synchronizer.java:37
    .clk   (clk),
    .reset (reset),
    .in    (answered),
    .out   (answeredSynchronizer_out)
  );

  assign heldQuestion = {question_address, question_data, question_op}; // @ DebugCrossing.java:60
  assign heldAnswer = answer; // @ DebugCrossing.java:75
  assign request_ready = answeredSynchronizer_out == asked; // @ DebugCrossing.java:76
  assign response_refused = heldAnswer[0]; // @ DebugCrossing.java:77
  assign response_data = heldAnswer[34:1]; // @ DebugCrossing.java:77
  assign access_valid = askedSynchronizer_out != answered; // @ DebugCrossing.java:61
  assign access_op = heldQuestion[1:0]; // @ DebugCrossing.java:62
  assign access_data = heldQuestion[35:2]; // @ DebugCrossing.java:62
  assign access_address = heldQuestion[40:36]; // @ DebugCrossing.java:62

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      asked <= 1'b0; // @ DebugCrossing.java:46
    end else begin
      if (request_valid && request_ready) begin
        asked <= !asked; // @ DebugCrossing.java:51
      end
    end
  end

  always @(posedge coreClock or posedge corePowerOn) begin
    if (corePowerOn) begin
      answered <= 1'b0; // @ DebugCrossing.java:56
      answer <= 35'd0; // @ DebugCrossing.java:57
    end else begin
      if (access_valid && access_ready) begin
        answered <= !answered; // @ DebugCrossing.java:66
        answer <= {result_data, result_refused}; // @ DebugCrossing.java:67
      end
    end
  end

  always @(posedge clk) begin
    if (request_valid && request_ready) begin
      question_op <= request_op; // @ DebugCrossing.java:52
      question_data <= request_data; // @ DebugCrossing.java:52
      question_address <= request_address; // @ DebugCrossing.java:52
    end
  end

endmodule

`default_nettype wire
