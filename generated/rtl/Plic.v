// Module Plic: Platform-level interrupt controller
// Generated from fe310/rtl/plic/Plic.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Plic (
  input  wire          clk,
  input  wire          reset,

  // Bundle bus: TileLink
  input  wire          bus_a_valid,
  output wire          bus_a_ready,
  input  wire [2:0]    bus_a_opcode,
  input  wire [2:0]    bus_a_param,
  input  wire [2:0]    bus_a_size,
  input  wire [1:0]    bus_a_source,
  input  wire [25:0]   bus_a_address,
  input  wire [3:0]    bus_a_mask,
  input  wire [31:0]   bus_a_data,
  input  wire          bus_a_corrupt,
  output wire          bus_d_valid,
  input  wire          bus_d_ready,
  output wire [2:0]    bus_d_opcode,
  output wire [1:0]    bus_d_param,
  output wire [2:0]    bus_d_size,
  output wire [1:0]    bus_d_source,
  output wire          bus_d_denied,
  output wire [31:0]   bus_d_data,
  output wire          bus_d_corrupt,

  output wire          irq,
  input  wire [50:0]   lines
);

  wire          accepting;
  wire          isWrite;
  wire          isRead;
  wire          reading;
  wire          writing;
  wire [23:0]   wordAddress;
  reg  [31:0]   readData;
  reg           responding;
  reg           wasRead;
  reg  [2:0]    size;
  reg  [1:0]    source;
  reg  [50:0]   pending;
  wire          enable0_addressed;
  reg  [6:0]    enable0_id1_7;
  reg  [7:0]    enable0_id8_15;
  reg  [7:0]    enable0_id16_23;
  reg  [7:0]    enable0_id24_31;
  wire          enable1_addressed;
  reg  [7:0]    enable1_id32_39;
  reg  [7:0]    enable1_id40_47;
  reg  [3:0]    enable1_id48_51;
  wire [50:0]   enabled;
  reg  [50:0]   priorityBits_0;
  reg  [50:0]   priorityBits_1;
  reg  [50:0]   priorityBits_2;
  wire          priority1_addressed;
  wire          priority2_addressed;
  wire          priority3_addressed;
  wire          priority4_addressed;
  wire          priority5_addressed;
  wire          priority6_addressed;
  wire          priority7_addressed;
  wire          priority8_addressed;
  wire          priority9_addressed;
  wire          priority10_addressed;
  wire          priority11_addressed;
  wire          priority12_addressed;
  wire          priority13_addressed;
  wire          priority14_addressed;
  wire          priority15_addressed;
  wire          priority16_addressed;
  wire          priority17_addressed;
  wire          priority18_addressed;
  wire          priority19_addressed;
  wire          priority20_addressed;
  wire          priority21_addressed;
  wire          priority22_addressed;
  wire          priority23_addressed;
  wire          priority24_addressed;
  wire          priority25_addressed;
  wire          priority26_addressed;
  wire          priority27_addressed;
  wire          priority28_addressed;
  wire          priority29_addressed;
  wire          priority30_addressed;
  wire          priority31_addressed;
  wire          priority32_addressed;
  wire          priority33_addressed;
  wire          priority34_addressed;
  wire          priority35_addressed;
  wire          priority36_addressed;
  wire          priority37_addressed;
  wire          priority38_addressed;
  wire          priority39_addressed;
  wire          priority40_addressed;
  wire          priority41_addressed;
  wire          priority42_addressed;
  wire          priority43_addressed;
  wire          priority44_addressed;
  wire          priority45_addressed;
  wire          priority46_addressed;
  wire          priority47_addressed;
  wire          priority48_addressed;
  wire          priority49_addressed;
  wire          priority50_addressed;
  wire          priority51_addressed;
  wire          priority1_written;
  wire          priority2_written;
  wire          priority3_written;
  wire          priority4_written;
  wire          priority5_written;
  wire          priority6_written;
  wire          priority7_written;
  wire          priority8_written;
  wire          priority9_written;
  wire          priority10_written;
  wire          priority11_written;
  wire          priority12_written;
  wire          priority13_written;
  wire          priority14_written;
  wire          priority15_written;
  wire          priority16_written;
  wire          priority17_written;
  wire          priority18_written;
  wire          priority19_written;
  wire          priority20_written;
  wire          priority21_written;
  wire          priority22_written;
  wire          priority23_written;
  wire          priority24_written;
  wire          priority25_written;
  wire          priority26_written;
  wire          priority27_written;
  wire          priority28_written;
  wire          priority29_written;
  wire          priority30_written;
  wire          priority31_written;
  wire          priority32_written;
  wire          priority33_written;
  wire          priority34_written;
  wire          priority35_written;
  wire          priority36_written;
  wire          priority37_written;
  wire          priority38_written;
  wire          priority39_written;
  wire          priority40_written;
  wire          priority41_written;
  wire          priority42_written;
  wire          priority43_written;
  wire          priority44_written;
  wire          priority45_written;
  wire          priority46_written;
  wire          priority47_written;
  wire          priority48_written;
  wire          priority49_written;
  wire          priority50_written;
  wire          priority51_written;
  wire          threshold_addressed;
  reg  [2:0]    threshold;
  wire          claim_addressed;
  wire [5:0]    completedId;
  wire [50:0]   claimed;
  wire          claim_written;
  wire [51:0]   completed_shifted;
  wire [50:0]   completed;
  reg  [50:0]   inService;
  wire [2:0]    selector_winnerPriority;
  wire [50:0]   selector_requests;
  wire [50:0]   selector_winner;
  wire [5:0]    selector_winnerId;

  PlicSelector selector ( // @ Plic.java:44
    .clk            (clk),
    .reset          (reset),
    .winnerPriority (selector_winnerPriority),
    .requests       (selector_requests),
    .priorityBits_0 (priorityBits_0),
    .priorityBits_1 (priorityBits_1),
    .priorityBits_2 (priorityBits_2),
    .winner         (selector_winner),
    .winnerId       (selector_winnerId)
  );

  assign accepting = bus_a_valid && bus_a_ready; // @ WordSlave.java:30
  assign isWrite = !bus_a_opcode[2]; // @ Request.java:39
  assign isRead = !isWrite; // @ WordSlave.java:32
  assign reading = accepting && isRead; // @ WordSlave.java:33
  assign writing = accepting && isWrite; // @ WordSlave.java:34
  assign wordAddress = bus_a_address[25:2]; // @ WordSlave.java:35
  assign enable0_addressed = wordAddress == 24'h800; // @ Plic.java:106
  assign enable1_addressed = wordAddress == 24'h801; // @ Plic.java:106
  assign enabled = {enable1_id48_51, enable1_id40_47, enable1_id32_39, enable0_id24_31,
      enable0_id16_23, enable0_id8_15, enable0_id1_7}; // @ Plic.java:114
  assign priority1_addressed = wordAddress == 24'd1; // @ Plic.java:81
  assign priority2_addressed = wordAddress == 24'd2; // @ Plic.java:81
  assign priority3_addressed = wordAddress == 24'd3; // @ Plic.java:81
  assign priority4_addressed = wordAddress == 24'd4; // @ Plic.java:81
  assign priority5_addressed = wordAddress == 24'd5; // @ Plic.java:81
  assign priority6_addressed = wordAddress == 24'd6; // @ Plic.java:81
  assign priority7_addressed = wordAddress == 24'd7; // @ Plic.java:81
  assign priority8_addressed = wordAddress == 24'd8; // @ Plic.java:81
  assign priority9_addressed = wordAddress == 24'd9; // @ Plic.java:81
  assign priority10_addressed = wordAddress == 24'd10; // @ Plic.java:81
  assign priority11_addressed = wordAddress == 24'd11; // @ Plic.java:81
  assign priority12_addressed = wordAddress == 24'd12; // @ Plic.java:81
  assign priority13_addressed = wordAddress == 24'd13; // @ Plic.java:81
  assign priority14_addressed = wordAddress == 24'd14; // @ Plic.java:81
  assign priority15_addressed = wordAddress == 24'd15; // @ Plic.java:81
  assign priority16_addressed = wordAddress == 24'h10; // @ Plic.java:81
  assign priority17_addressed = wordAddress == 24'h11; // @ Plic.java:81
  assign priority18_addressed = wordAddress == 24'h12; // @ Plic.java:81
  assign priority19_addressed = wordAddress == 24'h13; // @ Plic.java:81
  assign priority20_addressed = wordAddress == 24'h14; // @ Plic.java:81
  assign priority21_addressed = wordAddress == 24'h15; // @ Plic.java:81
  assign priority22_addressed = wordAddress == 24'h16; // @ Plic.java:81
  assign priority23_addressed = wordAddress == 24'h17; // @ Plic.java:81
  assign priority24_addressed = wordAddress == 24'h18; // @ Plic.java:81
  assign priority25_addressed = wordAddress == 24'h19; // @ Plic.java:81
  assign priority26_addressed = wordAddress == 24'h1a; // @ Plic.java:81
  assign priority27_addressed = wordAddress == 24'h1b; // @ Plic.java:81
  assign priority28_addressed = wordAddress == 24'h1c; // @ Plic.java:81
  assign priority29_addressed = wordAddress == 24'h1d; // @ Plic.java:81
  assign priority30_addressed = wordAddress == 24'h1e; // @ Plic.java:81
  assign priority31_addressed = wordAddress == 24'h1f; // @ Plic.java:81
  assign priority32_addressed = wordAddress == 24'h20; // @ Plic.java:81
  assign priority33_addressed = wordAddress == 24'h21; // @ Plic.java:81
  assign priority34_addressed = wordAddress == 24'h22; // @ Plic.java:81
  assign priority35_addressed = wordAddress == 24'h23; // @ Plic.java:81
  assign priority36_addressed = wordAddress == 24'h24; // @ Plic.java:81
  assign priority37_addressed = wordAddress == 24'h25; // @ Plic.java:81
  assign priority38_addressed = wordAddress == 24'h26; // @ Plic.java:81
  assign priority39_addressed = wordAddress == 24'h27; // @ Plic.java:81
  assign priority40_addressed = wordAddress == 24'h28; // @ Plic.java:81
  assign priority41_addressed = wordAddress == 24'h29; // @ Plic.java:81
  assign priority42_addressed = wordAddress == 24'h2a; // @ Plic.java:81
  assign priority43_addressed = wordAddress == 24'h2b; // @ Plic.java:81
  assign priority44_addressed = wordAddress == 24'h2c; // @ Plic.java:81
  assign priority45_addressed = wordAddress == 24'h2d; // @ Plic.java:81
  assign priority46_addressed = wordAddress == 24'h2e; // @ Plic.java:81
  assign priority47_addressed = wordAddress == 24'h2f; // @ Plic.java:81
  assign priority48_addressed = wordAddress == 24'h30; // @ Plic.java:81
  assign priority49_addressed = wordAddress == 24'h31; // @ Plic.java:81
  assign priority50_addressed = wordAddress == 24'h32; // @ Plic.java:81
  assign priority51_addressed = wordAddress == 24'h33; // @ Plic.java:81
  assign priority1_written = writing && priority1_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority2_written = writing && priority2_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority3_written = writing && priority3_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority4_written = writing && priority4_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority5_written = writing && priority5_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority6_written = writing && priority6_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority7_written = writing && priority7_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority8_written = writing && priority8_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority9_written = writing && priority9_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority10_written = writing && priority10_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority11_written = writing && priority11_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority12_written = writing && priority12_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority13_written = writing && priority13_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority14_written = writing && priority14_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority15_written = writing && priority15_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority16_written = writing && priority16_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority17_written = writing && priority17_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority18_written = writing && priority18_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority19_written = writing && priority19_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority20_written = writing && priority20_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority21_written = writing && priority21_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority22_written = writing && priority22_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority23_written = writing && priority23_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority24_written = writing && priority24_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority25_written = writing && priority25_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority26_written = writing && priority26_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority27_written = writing && priority27_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority28_written = writing && priority28_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority29_written = writing && priority29_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority30_written = writing && priority30_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority31_written = writing && priority31_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority32_written = writing && priority32_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority33_written = writing && priority33_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority34_written = writing && priority34_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority35_written = writing && priority35_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority36_written = writing && priority36_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority37_written = writing && priority37_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority38_written = writing && priority38_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority39_written = writing && priority39_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority40_written = writing && priority40_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority41_written = writing && priority41_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority42_written = writing && priority42_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority43_written = writing && priority43_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority44_written = writing && priority44_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority45_written = writing && priority45_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority46_written = writing && priority46_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority47_written = writing && priority47_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority48_written = writing && priority48_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority49_written = writing && priority49_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority50_written = writing && priority50_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign priority51_written = writing && priority51_addressed && bus_a_mask[0]; // @ Plic.java:83
  assign threshold_addressed = wordAddress == 24'h80000; // @ Plic.java:49
  assign claim_addressed = wordAddress == 24'h80001; // @ Plic.java:54
  assign completedId = bus_a_data[5:0]; // @ Plic.java:57
  assign claimed = (reading && claim_addressed && (|bus_a_mask)) ? selector_winner : 51'd0; // @ Plic.java:58
  assign claim_written = writing && claim_addressed && (&bus_a_mask); // @ Plic.java:59
  assign completed_shifted = 52'd1 << completedId; // @ Plic.java:69
  assign completed = claim_written ? (completed_shifted[51:1] & enabled) : 51'd0; // @ Plic.java:59
  assign selector_requests = pending & enabled; // @ Plic.java:45
  assign bus_a_ready = !responding; // @ WordSlave.java:53
  assign bus_d_valid = responding; // @ WordSlave.java:54
  assign bus_d_opcode = wasRead ? 3'd1 : 3'd0; // @ WordSlave.java:56
  assign bus_d_param = 2'd0; // @ WordSlave.java:55
  assign bus_d_size = size; // @ WordSlave.java:57
  assign bus_d_source = source; // @ WordSlave.java:58
  assign bus_d_denied = 1'b0; // @ WordSlave.java:55
  assign bus_d_data = readData; // @ WordSlave.java:59
  assign bus_d_corrupt = 1'b0; // @ WordSlave.java:55
  assign irq = threshold < selector_winnerPriority; // @ Plic.java:50

  always @(posedge clk) begin
    if (reset) begin
      responding <= 1'b0; // @ WordSlave.java:38
      pending <= 51'd0; // @ Plic.java:41
      enable0_id1_7 <= 7'd0; // @ Plic.java:111
      enable0_id8_15 <= 8'd0; // @ Plic.java:111
      enable0_id16_23 <= 8'd0; // @ Plic.java:111
      enable0_id24_31 <= 8'd0; // @ Plic.java:111
      enable1_id32_39 <= 8'd0; // @ Plic.java:111
      enable1_id40_47 <= 8'd0; // @ Plic.java:111
      enable1_id48_51 <= 4'd0; // @ Plic.java:111
      priorityBits_0 <= 51'd0; // @ Plic.java:74
      priorityBits_1 <= 51'd0; // @ Plic.java:74
      priorityBits_2 <= 51'd0; // @ Plic.java:74
      threshold <= 3'd0; // @ Plic.java:50
      inService <= 51'd0; // @ Plic.java:62
    end else begin
      if (bus_d_ready) begin
        responding <= 1'b0; // @ WordSlave.java:42
      end
      if (accepting) begin
        responding <= 1'b1; // @ WordSlave.java:46
      end
      if (writing) begin
        if (enable0_addressed && bus_a_mask[0]) begin
          enable0_id1_7 <= bus_a_data[7:1]; // @ Plic.java:111
        end
        if (enable0_addressed && bus_a_mask[1]) begin
          enable0_id8_15 <= bus_a_data[15:8]; // @ Plic.java:111
        end
        if (enable0_addressed && bus_a_mask[2]) begin
          enable0_id16_23 <= bus_a_data[23:16]; // @ Plic.java:111
        end
        if (enable0_addressed && bus_a_mask[3]) begin
          enable0_id24_31 <= bus_a_data[31:24]; // @ Plic.java:111
        end
        if (enable1_addressed && bus_a_mask[0]) begin
          enable1_id32_39 <= bus_a_data[7:0]; // @ Plic.java:111
        end
        if (enable1_addressed && bus_a_mask[1]) begin
          enable1_id40_47 <= bus_a_data[15:8]; // @ Plic.java:111
        end
        if (enable1_addressed && bus_a_mask[2]) begin
          enable1_id48_51 <= bus_a_data[19:16]; // @ Plic.java:111
        end
        if (priority1_written) begin
          priorityBits_0[0] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[0] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[0] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority2_written) begin
          priorityBits_0[1] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[1] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[1] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority3_written) begin
          priorityBits_0[2] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[2] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[2] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority4_written) begin
          priorityBits_0[3] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[3] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[3] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority5_written) begin
          priorityBits_0[4] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[4] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[4] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority6_written) begin
          priorityBits_0[5] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[5] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[5] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority7_written) begin
          priorityBits_0[6] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[6] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[6] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority8_written) begin
          priorityBits_0[7] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[7] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[7] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority9_written) begin
          priorityBits_0[8] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[8] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[8] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority10_written) begin
          priorityBits_0[9] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[9] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[9] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority11_written) begin
          priorityBits_0[10] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[10] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[10] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority12_written) begin
          priorityBits_0[11] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[11] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[11] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority13_written) begin
          priorityBits_0[12] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[12] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[12] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority14_written) begin
          priorityBits_0[13] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[13] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[13] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority15_written) begin
          priorityBits_0[14] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[14] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[14] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority16_written) begin
          priorityBits_0[15] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[15] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[15] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority17_written) begin
          priorityBits_0[16] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[16] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[16] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority18_written) begin
          priorityBits_0[17] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[17] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[17] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority19_written) begin
          priorityBits_0[18] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[18] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[18] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority20_written) begin
          priorityBits_0[19] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[19] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[19] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority21_written) begin
          priorityBits_0[20] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[20] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[20] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority22_written) begin
          priorityBits_0[21] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[21] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[21] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority23_written) begin
          priorityBits_0[22] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[22] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[22] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority24_written) begin
          priorityBits_0[23] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[23] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[23] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority25_written) begin
          priorityBits_0[24] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[24] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[24] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority26_written) begin
          priorityBits_0[25] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[25] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[25] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority27_written) begin
          priorityBits_0[26] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[26] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[26] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority28_written) begin
          priorityBits_0[27] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[27] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[27] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority29_written) begin
          priorityBits_0[28] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[28] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[28] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority30_written) begin
          priorityBits_0[29] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[29] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[29] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority31_written) begin
          priorityBits_0[30] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[30] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[30] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority32_written) begin
          priorityBits_0[31] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[31] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[31] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority33_written) begin
          priorityBits_0[32] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[32] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[32] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority34_written) begin
          priorityBits_0[33] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[33] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[33] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority35_written) begin
          priorityBits_0[34] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[34] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[34] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority36_written) begin
          priorityBits_0[35] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[35] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[35] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority37_written) begin
          priorityBits_0[36] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[36] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[36] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority38_written) begin
          priorityBits_0[37] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[37] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[37] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority39_written) begin
          priorityBits_0[38] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[38] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[38] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority40_written) begin
          priorityBits_0[39] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[39] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[39] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority41_written) begin
          priorityBits_0[40] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[40] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[40] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority42_written) begin
          priorityBits_0[41] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[41] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[41] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority43_written) begin
          priorityBits_0[42] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[42] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[42] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority44_written) begin
          priorityBits_0[43] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[43] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[43] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority45_written) begin
          priorityBits_0[44] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[44] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[44] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority46_written) begin
          priorityBits_0[45] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[45] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[45] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority47_written) begin
          priorityBits_0[46] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[46] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[46] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority48_written) begin
          priorityBits_0[47] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[47] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[47] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority49_written) begin
          priorityBits_0[48] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[48] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[48] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority50_written) begin
          priorityBits_0[49] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[49] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[49] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (priority51_written) begin
          priorityBits_0[50] <= bus_a_data[0]; // @ Plic.java:83
          priorityBits_1[50] <= bus_a_data[1]; // @ Plic.java:83
          priorityBits_2[50] <= bus_a_data[2]; // @ Plic.java:83
        end
        if (threshold_addressed && bus_a_mask[0]) begin
          threshold <= bus_a_data[2:0]; // @ Plic.java:50
        end
      end
      pending <= (pending | (lines & ~inService)) & ~claimed; // @ Plic.java:63
      inService <= (inService | (lines & ~pending)) & ~completed; // @ Plic.java:64
    end
  end

  always @(posedge clk) begin
    if (accepting) begin
      wasRead <= isRead; // @ WordSlave.java:47
      size <= bus_a_size; // @ WordSlave.java:48
      source <= bus_a_source; // @ WordSlave.java:49
    end
    if (reading) begin
      case (wordAddress)
        24'd1: readData <= {29'd0, priorityBits_2[0], priorityBits_1[0], priorityBits_0[0]}; // @ RegisterMap.java:103
        24'd2: readData <= {29'd0, priorityBits_2[1], priorityBits_1[1], priorityBits_0[1]}; // @ RegisterMap.java:103
        24'd3: readData <= {29'd0, priorityBits_2[2], priorityBits_1[2], priorityBits_0[2]}; // @ RegisterMap.java:103
        24'd4: readData <= {29'd0, priorityBits_2[3], priorityBits_1[3], priorityBits_0[3]}; // @ RegisterMap.java:103
        24'd5: readData <= {29'd0, priorityBits_2[4], priorityBits_1[4], priorityBits_0[4]}; // @ RegisterMap.java:103
        24'd6: readData <= {29'd0, priorityBits_2[5], priorityBits_1[5], priorityBits_0[5]}; // @ RegisterMap.java:103
        24'd7: readData <= {29'd0, priorityBits_2[6], priorityBits_1[6], priorityBits_0[6]}; // @ RegisterMap.java:103
        24'd8: readData <= {29'd0, priorityBits_2[7], priorityBits_1[7], priorityBits_0[7]}; // @ RegisterMap.java:103
        24'd9: readData <= {29'd0, priorityBits_2[8], priorityBits_1[8], priorityBits_0[8]}; // @ RegisterMap.java:103
        24'd10: readData <= {29'd0, priorityBits_2[9], priorityBits_1[9], priorityBits_0[9]}; // @ RegisterMap.java:103
        24'd11: readData <= {29'd0, priorityBits_2[10], priorityBits_1[10], priorityBits_0[10]}; // @ RegisterMap.java:103
        24'd12: readData <= {29'd0, priorityBits_2[11], priorityBits_1[11], priorityBits_0[11]}; // @ RegisterMap.java:103
        24'd13: readData <= {29'd0, priorityBits_2[12], priorityBits_1[12], priorityBits_0[12]}; // @ RegisterMap.java:103
        24'd14: readData <= {29'd0, priorityBits_2[13], priorityBits_1[13], priorityBits_0[13]}; // @ RegisterMap.java:103
        24'd15: readData <= {29'd0, priorityBits_2[14], priorityBits_1[14], priorityBits_0[14]}; // @ RegisterMap.java:103
        24'h10: readData <= {29'd0, priorityBits_2[15], priorityBits_1[15], priorityBits_0[15]}; // @ RegisterMap.java:103
        24'h11: readData <= {29'd0, priorityBits_2[16], priorityBits_1[16], priorityBits_0[16]}; // @ RegisterMap.java:103
        24'h12: readData <= {29'd0, priorityBits_2[17], priorityBits_1[17], priorityBits_0[17]}; // @ RegisterMap.java:103
        24'h13: readData <= {29'd0, priorityBits_2[18], priorityBits_1[18], priorityBits_0[18]}; // @ RegisterMap.java:103
        24'h14: readData <= {29'd0, priorityBits_2[19], priorityBits_1[19], priorityBits_0[19]}; // @ RegisterMap.java:103
        24'h15: readData <= {29'd0, priorityBits_2[20], priorityBits_1[20], priorityBits_0[20]}; // @ RegisterMap.java:103
        24'h16: readData <= {29'd0, priorityBits_2[21], priorityBits_1[21], priorityBits_0[21]}; // @ RegisterMap.java:103
        24'h17: readData <= {29'd0, priorityBits_2[22], priorityBits_1[22], priorityBits_0[22]}; // @ RegisterMap.java:103
        24'h18: readData <= {29'd0, priorityBits_2[23], priorityBits_1[23], priorityBits_0[23]}; // @ RegisterMap.java:103
        24'h19: readData <= {29'd0, priorityBits_2[24], priorityBits_1[24], priorityBits_0[24]}; // @ RegisterMap.java:103
        24'h1a: readData <= {29'd0, priorityBits_2[25], priorityBits_1[25], priorityBits_0[25]}; // @ RegisterMap.java:103
        24'h1b: readData <= {29'd0, priorityBits_2[26], priorityBits_1[26], priorityBits_0[26]}; // @ RegisterMap.java:103
        24'h1c: readData <= {29'd0, priorityBits_2[27], priorityBits_1[27], priorityBits_0[27]}; // @ RegisterMap.java:103
        24'h1d: readData <= {29'd0, priorityBits_2[28], priorityBits_1[28], priorityBits_0[28]}; // @ RegisterMap.java:103
        24'h1e: readData <= {29'd0, priorityBits_2[29], priorityBits_1[29], priorityBits_0[29]}; // @ RegisterMap.java:103
        24'h1f: readData <= {29'd0, priorityBits_2[30], priorityBits_1[30], priorityBits_0[30]}; // @ RegisterMap.java:103
        24'h20: readData <= {29'd0, priorityBits_2[31], priorityBits_1[31], priorityBits_0[31]}; // @ RegisterMap.java:103
        24'h21: readData <= {29'd0, priorityBits_2[32], priorityBits_1[32], priorityBits_0[32]}; // @ RegisterMap.java:103
        24'h22: readData <= {29'd0, priorityBits_2[33], priorityBits_1[33], priorityBits_0[33]}; // @ RegisterMap.java:103
        24'h23: readData <= {29'd0, priorityBits_2[34], priorityBits_1[34], priorityBits_0[34]}; // @ RegisterMap.java:103
        24'h24: readData <= {29'd0, priorityBits_2[35], priorityBits_1[35], priorityBits_0[35]}; // @ RegisterMap.java:103
        24'h25: readData <= {29'd0, priorityBits_2[36], priorityBits_1[36], priorityBits_0[36]}; // @ RegisterMap.java:103
        24'h26: readData <= {29'd0, priorityBits_2[37], priorityBits_1[37], priorityBits_0[37]}; // @ RegisterMap.java:103
        24'h27: readData <= {29'd0, priorityBits_2[38], priorityBits_1[38], priorityBits_0[38]}; // @ RegisterMap.java:103
        24'h28: readData <= {29'd0, priorityBits_2[39], priorityBits_1[39], priorityBits_0[39]}; // @ RegisterMap.java:103
        24'h29: readData <= {29'd0, priorityBits_2[40], priorityBits_1[40], priorityBits_0[40]}; // @ RegisterMap.java:103
        24'h2a: readData <= {29'd0, priorityBits_2[41], priorityBits_1[41], priorityBits_0[41]}; // @ RegisterMap.java:103
        24'h2b: readData <= {29'd0, priorityBits_2[42], priorityBits_1[42], priorityBits_0[42]}; // @ RegisterMap.java:103
        24'h2c: readData <= {29'd0, priorityBits_2[43], priorityBits_1[43], priorityBits_0[43]}; // @ RegisterMap.java:103
        24'h2d: readData <= {29'd0, priorityBits_2[44], priorityBits_1[44], priorityBits_0[44]}; // @ RegisterMap.java:103
        24'h2e: readData <= {29'd0, priorityBits_2[45], priorityBits_1[45], priorityBits_0[45]}; // @ RegisterMap.java:103
        24'h2f: readData <= {29'd0, priorityBits_2[46], priorityBits_1[46], priorityBits_0[46]}; // @ RegisterMap.java:103
        24'h30: readData <= {29'd0, priorityBits_2[47], priorityBits_1[47], priorityBits_0[47]}; // @ RegisterMap.java:103
        24'h31: readData <= {29'd0, priorityBits_2[48], priorityBits_1[48], priorityBits_0[48]}; // @ RegisterMap.java:103
        24'h32: readData <= {29'd0, priorityBits_2[49], priorityBits_1[49], priorityBits_0[49]}; // @ RegisterMap.java:103
        24'h33: readData <= {29'd0, priorityBits_2[50], priorityBits_1[50], priorityBits_0[50]}; // @ RegisterMap.java:103
        24'h400: readData <= {pending[30:0], 1'b0}; // @ RegisterMap.java:103
        24'h401: readData <= {12'd0, pending[50:31]}; // @ RegisterMap.java:103
        24'h800: readData <= {enable0_id24_31, enable0_id16_23, enable0_id8_15, enable0_id1_7,
            1'b0}; // @ RegisterMap.java:103
        24'h801: readData <= {12'd0, enable1_id48_51, enable1_id40_47, enable1_id32_39}; // @ RegisterMap.java:103
        24'h80000: readData <= {29'd0, threshold}; // @ RegisterMap.java:103
        24'h80001: readData <= {26'd0, selector_winnerId}; // @ RegisterMap.java:103
        default: readData <= 32'd0; // @ RegisterMap.java:105
      endcase
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, bus_a_opcode[1:0], bus_a_param, bus_a_address[1:0], bus_a_corrupt,
      completed_shifted[0]};

endmodule

`default_nettype wire
