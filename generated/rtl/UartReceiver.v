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

  assign bitTime = {1'b0, divisor} + 17'd1; // @ UartReceiver.java:37
  assign spacing = {3'd0, bitTime[16:4]}; // @ UartReceiver.java:38
  assign vote = (firstSample == secondSample) ? firstSample : line; // @ UartReceiver.java:75
  assign falseStart = (bitIndex == 4'd0) && vote; // @ UartReceiver.java:76
  assign isStopBit = bitIndex == 4'd9; // @ UartReceiver.java:77
  assign halfBit = bitTime[16:1]; // @ UartReceiver.java:60
  assign valid = finished; // @ UartReceiver.java:50
  assign data = shifter; // @ UartReceiver.java:51

  always @(posedge clk) begin
    if (reset) begin
      busy <= 1'b0; // @ UartReceiver.java:34
      lowSamples <= 2'd0; // @ UartReceiver.java:40
      finished <= 1'b0; // @ UartReceiver.java:44
    end else begin
      finished <= 1'b0; // @ UartReceiver.java:48
      if (busy) begin
        if (timer == 16'd0) begin
          busy <= !(falseStart || isStopBit); // @ UartReceiver.java:81
          finished <= isStopBit; // @ UartReceiver.java:82
        end
      end else if (enable) begin
        if (!line) begin
          lowSamples <= lowSamples + 2'd1; // @ UartReceiver.java:55
        end else if (lowSamples != 2'd0) begin
          lowSamples <= lowSamples - 2'd1; // @ UartReceiver.java:56
        end
        if ((&lowSamples) && !line) begin
          busy <= 1'b1; // @ UartReceiver.java:63
        end
      end else begin
        lowSamples <= 2'd0; // @ UartReceiver.java:49
      end
    end
  end

  always @(posedge clk) begin
    if (busy) begin
      timer <= timer - 16'd1; // @ UartReceiver.java:68
      if (timer == (spacing << 1'b1)) begin
        firstSample <= line; // @ UartReceiver.java:69
      end
      if (timer == spacing) begin
        secondSample <= line; // @ UartReceiver.java:70
      end
      if (timer == 16'd0) begin
        timer <= divisor; // @ UartReceiver.java:79
        bitIndex <= bitIndex + 4'd1; // @ UartReceiver.java:80
        if (!isStopBit) begin
          shifter <= {vote, shifter[7:1]}; // @ UartReceiver.java:83
        end
      end
    end else if (enable) begin
      if ((&lowSamples) && !line) begin
        timer <= (halfBit + spacing) - 16'd4; // @ UartReceiver.java:61
        bitIndex <= 4'd0; // @ UartReceiver.java:62
      end
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, bitTime[0]};

endmodule

`default_nettype wire
