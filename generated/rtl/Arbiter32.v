// Module Arbiter32: Lets several TileLink masters take turns at one slave
// Generated from fe310/rtl/tilelink/Arbiter.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Arbiter32 (
  input  wire          clk,
  input  wire          reset,

  // Bundle up: Vec
  input  wire          up_0_a_valid,
  output wire          up_0_a_ready,
  input  wire [2:0]    up_0_a_opcode,
  input  wire [2:0]    up_0_a_param,
  input  wire [2:0]    up_0_a_size,
  input  wire          up_0_a_source,
  input  wire [31:0]   up_0_a_address,
  input  wire [3:0]    up_0_a_mask,
  input  wire [31:0]   up_0_a_data,
  input  wire          up_0_a_corrupt,
  output wire          up_0_d_valid,
  input  wire          up_0_d_ready,
  output wire [2:0]    up_0_d_opcode,
  output wire [1:0]    up_0_d_param,
  output wire [2:0]    up_0_d_size,
  output wire          up_0_d_source,
  output wire          up_0_d_denied,
  output wire [31:0]   up_0_d_data,
  output wire          up_0_d_corrupt,
  input  wire          up_1_a_valid,
  output wire          up_1_a_ready,
  input  wire [2:0]    up_1_a_opcode,
  input  wire [2:0]    up_1_a_param,
  input  wire [2:0]    up_1_a_size,
  input  wire          up_1_a_source,
  input  wire [31:0]   up_1_a_address,
  input  wire [3:0]    up_1_a_mask,
  input  wire [31:0]   up_1_a_data,
  input  wire          up_1_a_corrupt,
  output wire          up_1_d_valid,
  input  wire          up_1_d_ready,
  output wire [2:0]    up_1_d_opcode,
  output wire [1:0]    up_1_d_param,
  output wire [2:0]    up_1_d_size,
  output wire          up_1_d_source,
  output wire          up_1_d_denied,
  output wire [31:0]   up_1_d_data,
  output wire          up_1_d_corrupt,

  // Bundle down: TileLink
  output wire          down_a_valid,
  input  wire          down_a_ready,
  output wire [2:0]    down_a_opcode,
  output wire [2:0]    down_a_param,
  output wire [2:0]    down_a_size,
  output wire [1:0]    down_a_source,
  output wire [31:0]   down_a_address,
  output wire [3:0]    down_a_mask,
  output wire [31:0]   down_a_data,
  output wire          down_a_corrupt,
  input  wire          down_d_valid,
  output wire          down_d_ready,
  input  wire [2:0]    down_d_opcode,
  input  wire [1:0]    down_d_param,
  input  wire [2:0]    down_d_size,
  input  wire [1:0]    down_d_source,
  input  wire          down_d_denied,
  input  wire [31:0]   down_d_data,
  input  wire          down_d_corrupt
);

  reg           previous;
  reg           chosen;
  reg  [2:0]    a_beat;
  wire          a_first;
  wire          a_last;
  wire [2:0]    request_opcode;
  wire [2:0]    request_param;
  wire [2:0]    request_size;
  wire          request_source;
  wire [31:0]   request_address;
  wire [3:0]    request_mask;
  wire [31:0]   request_data;
  wire          request_corrupt;
  wire          addressee;

  always @(*) begin
    chosen = previous; // @ Arbiter.java:27
    if (a_first) begin
      if (up_1_a_valid) begin
        chosen = 1'b1; // @ Arbiter.java:55
      end
      if (up_0_a_valid) begin
        chosen = 1'b0; // @ Arbiter.java:55
      end
      if (up_1_a_valid && (previous < 1'b1)) begin
        chosen = 1'b1; // @ Arbiter.java:55
      end
    end
  end

  assign a_first = a_beat == 3'd0; // @ BeatCounter.java:25
  assign a_last = down_a_opcode[2] ||
      (a_beat == {down_a_size > 3'd4, down_a_size > 3'd3, down_a_size > 3'd2}); // @ BeatCounter.java:26
  assign request_opcode = chosen ? up_1_a_opcode : up_0_a_opcode; // @ Arbiter.java:60
  assign request_param = chosen ? up_1_a_param : up_0_a_param; // @ Arbiter.java:60
  assign request_size = chosen ? up_1_a_size : up_0_a_size; // @ Arbiter.java:60
  assign request_source = chosen ? up_1_a_source : up_0_a_source; // @ Arbiter.java:60
  assign request_address = chosen ? up_1_a_address : up_0_a_address; // @ Arbiter.java:60
  assign request_mask = chosen ? up_1_a_mask : up_0_a_mask; // @ Arbiter.java:60
  assign request_data = chosen ? up_1_a_data : up_0_a_data; // @ Arbiter.java:60
  assign request_corrupt = chosen ? up_1_a_corrupt : up_0_a_corrupt; // @ Arbiter.java:60
  assign addressee = down_d_source[0]; // @ Arbiter.java:39
  assign up_0_a_ready = down_a_ready && (chosen == 1'b0); // @ Arbiter.java:41
  assign up_0_d_valid = down_d_valid && (addressee == 1'b0); // @ Arbiter.java:71
  assign up_0_d_opcode = down_d_opcode; // @ Response.java:53
  assign up_0_d_param = down_d_param; // @ Response.java:54
  assign up_0_d_size = down_d_size; // @ Response.java:55
  assign up_0_d_source = down_d_source[1]; // @ Response.java:56
  assign up_0_d_denied = down_d_denied; // @ Response.java:57
  assign up_0_d_data = down_d_data; // @ Response.java:58
  assign up_0_d_corrupt = down_d_corrupt; // @ Response.java:59
  assign up_1_a_ready = down_a_ready && (chosen == 1'b1); // @ Arbiter.java:41
  assign up_1_d_valid = down_d_valid && (addressee == 1'b1); // @ Arbiter.java:71
  assign up_1_d_opcode = down_d_opcode; // @ Response.java:53
  assign up_1_d_param = down_d_param; // @ Response.java:54
  assign up_1_d_size = down_d_size; // @ Response.java:55
  assign up_1_d_source = down_d_source[1]; // @ Response.java:56
  assign up_1_d_denied = down_d_denied; // @ Response.java:57
  assign up_1_d_data = down_d_data; // @ Response.java:58
  assign up_1_d_corrupt = down_d_corrupt; // @ Response.java:59
  assign down_a_valid = chosen ? up_1_a_valid : up_0_a_valid; // @ Arbiter.java:61
  assign down_a_opcode = request_opcode; // @ Request.java:59
  assign down_a_param = request_param; // @ Request.java:60
  assign down_a_size = request_size; // @ Request.java:61
  assign down_a_source = {request_source, chosen}; // @ Request.java:62
  assign down_a_address = request_address; // @ Request.java:63
  assign down_a_mask = request_mask; // @ Request.java:64
  assign down_a_data = request_data; // @ Request.java:65
  assign down_a_corrupt = request_corrupt; // @ Request.java:66
  assign down_d_ready = addressee ? up_1_d_ready : up_0_d_ready; // @ Arbiter.java:44

  always @(posedge clk) begin
    if (reset) begin
      previous <= 1'b0; // @ Arbiter.java:26
      a_beat <= 3'd0; // @ BeatCounter.java:24
    end else begin
      if (down_a_valid && down_a_ready) begin
        a_beat <= a_last ? 3'd0 : (a_beat + 3'd1); // @ BeatCounter.java:27
        previous <= chosen; // @ Arbiter.java:35
      end
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    cover (down_a_valid && down_a_ready && up_0_a_valid && up_1_a_valid); // @ Arbiter.java:46 all masters compete
  end
`elsif SYNTHESIS
`else
`endif

endmodule

`default_nettype wire
