// Module OtpMacro: The one-time programmable array.
// Generated from fe310/rtl/otp/OtpMacro.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module OtpMacro (
  input  wire          clk,
  input  wire          reset,
  input  wire [10:0]   address,
  input  wire          read,
  input  wire          burn,
  input  wire [31:0]   data,
  output wire [31:0]   word
);

  reg  [31:0]   sensed;
  reg           burning;
  (* no_rw_check = "1" *) reg  [31:0]   array [0:2047];

  assign word = sensed; // @ OtpMacro.java:32

  always @(posedge clk) begin
    if (reset) begin
      burning <= 1'b0; // @ OtpMacro.java:30
    end else begin
      burning <= burn; // @ OtpMacro.java:30
    end
  end

  always @(posedge clk) begin
    if (read || burn) begin
      sensed <= array[address]; // @ OtpMacro.java:29
    end
    if (burning) begin
      array[address] <= sensed | data; // @ OtpMacro.java:31
    end
  end

  integer array$i;
  initial begin // @ OtpMacro.java:27
    for (array$i = 0; array$i < 2048; array$i = array$i + 1)
      array[array$i] = 32'd0;
    array[0] = 32'h7f50106f;
    array[2043] = 32'h12;
    array[2044] = 32'd1;
    array[2045] = 32'd15;
    array[2046] = 32'h200002b7;
    array[2047] = 32'h28067;
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assume (!burning || !(read || burn)); // @ OtpMacro.java:33 the array rests while a word is written
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (burning && (read || burn)) begin
      $display("FAILURE %m: the array rests while a word is written (OtpMacro.java:33)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
