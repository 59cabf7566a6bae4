// Module DbusCrossing: Carries debug requests from TCK to the core clock, and responses back
// Generated from fe310/rtl/debug/DbusCrossing.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module DbusCrossing (
  input  wire          clk,
  input  wire          reset,

  // Bundle request: Stream
  input  wire          request_valid,
  output wire          request_ready,
  input  wire [1:0]    request_op,
  input  wire [33:0]   request_data,
  input  wire [4:0]    request_address,

  // Bundle response: DbusResponse
  output wire          response_refused,
  output wire [33:0]   response_data,

  input  wire          coreClock,
  input  wire          corePowerOn,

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

  assign heldQuestion = {question_address, question_data, question_op}; // @ DbusCrossing.java:53
  assign heldAnswer = answer; // @ DbusCrossing.java:68
  assign request_ready = answeredSynchronizer_out == asked; // @ DbusCrossing.java:69
  assign response_refused = heldAnswer[0]; // @ DbusCrossing.java:70
  assign response_data = heldAnswer[34:1]; // @ DbusCrossing.java:70
  assign access_valid = askedSynchronizer_out != answered; // @ DbusCrossing.java:54
  assign access_op = heldQuestion[1:0]; // @ DbusCrossing.java:55
  assign access_data = heldQuestion[35:2]; // @ DbusCrossing.java:55
  assign access_address = heldQuestion[40:36]; // @ DbusCrossing.java:55

  always @(posedge clk or posedge reset) begin
    if (reset) begin
      asked <= 1'b0; // @ DbusCrossing.java:39
    end else begin
      if (request_valid && request_ready) begin
        asked <= !asked; // @ DbusCrossing.java:44
      end
    end
  end

  always @(posedge coreClock or posedge corePowerOn) begin
    if (corePowerOn) begin
      answered <= 1'b0; // @ DbusCrossing.java:49
      answer <= 35'd0; // @ DbusCrossing.java:50
    end else begin
      if (access_valid && access_ready) begin
        answered <= !answered; // @ DbusCrossing.java:59
        answer <= {result_data, result_refused}; // @ DbusCrossing.java:60
      end
    end
  end

  always @(posedge clk) begin
    if (request_valid && request_ready) begin
      question_op <= request_op; // @ DbusCrossing.java:45
      question_data <= request_data; // @ DbusCrossing.java:45
      question_address <= request_address; // @ DbusCrossing.java:45
    end
  end

endmodule

`default_nettype wire
