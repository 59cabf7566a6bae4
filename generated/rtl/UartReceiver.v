// Module UartReceiver: Finds start bits and samples each bit three times around its middle.
// Generated from fe310/rtl/uart/UartReceiver.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module UartReceiver (
  input  wire          clk,
  input  wire          reset,
  input  wire [15:0]   divisor,
  input  wire          enable,
  input  wire          line,
  output wire          valid,
  output wire [7:0]    data
);

  reg           busy;
  reg  [3:0]    bitIndex;
  reg  [15:0]   timer;
  wire [16:0]   bitTime;
  wire [15:0]   spacing;
  reg  [1:0]    lowSamples;
  reg           firstSample;
  reg           secondSample;
  reg  [7:0]    shifter;
  reg           finished;
  wire          vote;
  wire          falseStart;
  wire          isStopBit;
  wire [15:0]   halfBit;

  assign bitTime = {1'b0, divisor} + 17'd1; // @ UartReceiver.java:38
  assign spacing = {3'd0, bitTime[16:4]}; // @ UartReceiver.java:39
  assign vote = (firstSample == secondSample) ? firstSample : line; // @ UartReceiver.java:79
  assign falseStart = (bitIndex == 4'd0) && vote; // @ UartReceiver.java:80
  assign isStopBit = bitIndex == 4'd9; // @ UartReceiver.java:81
  assign halfBit = bitTime[16:1]; // @ UartReceiver.java:64
  assign valid = finished; // @ UartReceiver.java:51
  assign data = shifter; // @ UartReceiver.java:52

  always @(posedge clk) begin
    if (reset) begin
      busy <= 1'b0; // @ UartReceiver.java:35
      lowSamples <= 2'd0; // @ UartReceiver.java:41
      finished <= 1'b0; // @ UartReceiver.java:45
    end else begin
      finished <= 1'b0; // @ UartReceiver.java:49
      if (busy) begin
        if (timer == 16'd0) begin
          busy <= !(falseStart || isStopBit); // @ UartReceiver.java:85
          finished <= isStopBit; // @ UartReceiver.java:86
        end
      end else if (enable) begin
        if (!line) begin
          lowSamples <= lowSamples + 2'd1; // @ UartReceiver.java:59
        end else if (lowSamples != 2'd0) begin
          lowSamples <= lowSamples - 2'd1; // @ UartReceiver.java:60
        end
        if ((&lowSamples) && !line) begin
          busy <= 1'b1; // @ UartReceiver.java:67
        end
      end else begin
        lowSamples <= 2'd0; // @ UartReceiver.java:50
      end
    end
  end

  always @(posedge clk) begin
    if (busy) begin
      timer <= timer - 16'd1; // @ UartReceiver.java:72
      if (timer == (spacing << 1'b1)) begin
        firstSample <= line; // @ UartReceiver.java:73
      end
      if (timer == spacing) begin
        secondSample <= line; // @ UartReceiver.java:74
      end
      if (timer == 16'd0) begin
        timer <= divisor; // @ UartReceiver.java:83
        bitIndex <= bitIndex + 4'd1; // @ UartReceiver.java:84
        if (!isStopBit) begin
          shifter <= {vote, shifter[7:1]}; // @ UartReceiver.java:87
        end
      end
    end else if (enable) begin
      if ((&lowSamples) && !line) begin
        timer <= (halfBit + spacing) - 16'd4; // @ UartReceiver.java:65
        bitIndex <= 4'd0; // @ UartReceiver.java:66
      end
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, bitTime[0]};

endmodule

`default_nettype wire
