// Module Gpio: General-purpose pins
// Generated from fe310/rtl/gpio/Gpio.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Gpio (
  input  wire          clk,
  input  wire          reset,

  // Bundle bus: TileLink
  input  wire          bus_a_valid,
  output wire          bus_a_ready,
  input  wire [2:0]    bus_a_opcode,
  input  wire [2:0]    bus_a_param,
  input  wire [2:0]    bus_a_size,
  input  wire [1:0]    bus_a_source,
  input  wire [11:0]   bus_a_address,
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

  input  wire          padReset,

  // Bundle pads: GpioPads
  input  wire [31:0]   pads_i, // Level at each pad; asynchronous
  output wire [31:0]   pads_o, // Level to drive
  output wire [31:0]   pads_oe, // 1: output driver on
  output wire [31:0]   pads_ie, // 1: input buffer on
  output wire [31:0]   pads_pue, // 1: pull-up on
  output wire [31:0]   pads_ds, // 1: high drive strength

  // Bundle iof0: PinFunctions
  input  wire [31:0]   iof0_value,
  input  wire [31:0]   iof0_outputEnable,
  input  wire [31:0]   iof0_inputEnable,

  // Bundle iof1: PinFunctions
  input  wire [31:0]   iof1_value,
  input  wire [31:0]   iof1_outputEnable,
  input  wire [31:0]   iof1_inputEnable,

  output wire [31:0]   sync,
  output wire [31:0]   interrupts
);

  wire          accepting;
  wire          isWrite;
  wire          isRead;
  wire          reading;
  wire          writing;
  wire [9:0]    wordAddress;
  reg  [31:0]   readData;
  reg           responding;
  reg           wasRead;
  reg  [2:0]    size;
  reg  [1:0]    source;
  wire          input_en_addressed;
  reg  [31:0]   input_en;
  wire          output_en_addressed;
  reg  [31:0]   output_en;
  wire          output_val_addressed;
  reg  [31:0]   output_val;
  wire          pue_addressed;
  reg  [31:0]   pue;
  wire          ds_addressed;
  reg  [31:0]   ds;
  wire          iof_en_addressed;
  reg  [31:0]   iof_en;
  wire          iof_sel_addressed;
  reg  [31:0]   iof_sel;
  wire          out_xor_addressed;
  reg  [31:0]   out_xor;
  wire [31:0]   toIof0;
  wire [31:0]   toIof1;
  wire [31:0]   toSoftware;
  reg  [31:0]   level;
  wire          rise_ie_addressed;
  reg  [31:0]   rise_ie;
  wire          rise_ip_addressed;
  reg  [31:0]   rise_ip;
  wire          rise_ip_written;
  wire [31:0]   rise_ip_cleared;
  wire [31:0]   rises;
  wire          fall_ie_addressed;
  reg  [31:0]   fall_ie;
  wire          fall_ip_addressed;
  reg  [31:0]   fall_ip;
  wire          fall_ip_written;
  wire [31:0]   fall_ip_cleared;
  wire [31:0]   falls;
  wire          high_ie_addressed;
  reg  [31:0]   high_ie;
  wire          high_ip_addressed;
  reg  [31:0]   high_ip;
  wire          high_ip_written;
  wire [31:0]   high_ip_cleared;
  wire [31:0]   highs;
  wire          low_ie_addressed;
  reg  [31:0]   low_ie;
  wire          low_ip_addressed;
  reg  [31:0]   low_ip;
  wire          low_ip_written;
  wire [31:0]   low_ip_cleared;
  wire [31:0]   lows;
  wire [31:0]   latched;
  wire [31:0]   synchronizer_in;

  Synchronizer3x32 synchronizer ( // @ Synchronizer.java:37
    .clk   (clk),
    .reset (reset),
    .in    (synchronizer_in),
    .out   (sync)
  );

  assign accepting = bus_a_valid && bus_a_ready; // @ WordSlave.java:30
  assign isWrite = !bus_a_opcode[2]; // @ Request.java:39
  assign isRead = !isWrite; // @ WordSlave.java:32
  assign reading = accepting && isRead; // @ WordSlave.java:33
  assign writing = accepting && isWrite; // @ WordSlave.java:34
  assign wordAddress = bus_a_address[11:2]; // @ WordSlave.java:35
  assign input_en_addressed = wordAddress == 10'd1; // @ Gpio.java:113
  assign output_en_addressed = wordAddress == 10'd2; // @ Gpio.java:113
  assign output_val_addressed = wordAddress == 10'd3; // @ Gpio.java:113
  assign pue_addressed = wordAddress == 10'd4; // @ Gpio.java:113
  assign ds_addressed = wordAddress == 10'd5; // @ Gpio.java:113
  assign iof_en_addressed = wordAddress == 10'd14; // @ Gpio.java:113
  assign iof_sel_addressed = wordAddress == 10'd15; // @ Gpio.java:113
  assign out_xor_addressed = wordAddress == 10'h10; // @ Gpio.java:113
  assign toIof0 = iof_en & ~iof_sel & 32'hff0307fc; // @ Gpio.java:68
  assign toIof1 = iof_en & iof_sel & 32'h783c0f; // @ Gpio.java:69
  assign toSoftware = ~(toIof0 | toIof1); // @ Gpio.java:70
  assign rise_ie_addressed = wordAddress == 10'd6; // @ Gpio.java:113
  assign rise_ip_addressed = wordAddress == 10'd7; // @ Gpio.java:107
  assign rise_ip_written = writing && rise_ip_addressed && (&bus_a_mask); // @ Gpio.java:108
  assign rise_ip_cleared = rise_ip_written ? bus_a_data : 32'd0; // @ Gpio.java:108
  assign rises = rise_ie & rise_ip; // @ Gpio.java:109
  assign fall_ie_addressed = wordAddress == 10'd8; // @ Gpio.java:113
  assign fall_ip_addressed = wordAddress == 10'd9; // @ Gpio.java:107
  assign fall_ip_written = writing && fall_ip_addressed && (&bus_a_mask); // @ Gpio.java:108
  assign fall_ip_cleared = fall_ip_written ? bus_a_data : 32'd0; // @ Gpio.java:108
  assign falls = fall_ie & fall_ip; // @ Gpio.java:109
  assign high_ie_addressed = wordAddress == 10'd10; // @ Gpio.java:113
  assign high_ip_addressed = wordAddress == 10'd11; // @ Gpio.java:107
  assign high_ip_written = writing && high_ip_addressed && (&bus_a_mask); // @ Gpio.java:108
  assign high_ip_cleared = high_ip_written ? bus_a_data : 32'd0; // @ Gpio.java:108
  assign highs = high_ie & high_ip; // @ Gpio.java:109
  assign low_ie_addressed = wordAddress == 10'd12; // @ Gpio.java:113
  assign low_ip_addressed = wordAddress == 10'd13; // @ Gpio.java:107
  assign low_ip_written = writing && low_ip_addressed && (&bus_a_mask); // @ Gpio.java:108
  assign low_ip_cleared = low_ip_written ? bus_a_data : 32'd0; // @ Gpio.java:108
  assign lows = low_ie & low_ip; // @ Gpio.java:109
  assign latched = rises | falls | highs | lows; // @ Gpio.java:92
  assign synchronizer_in = pads_i & pads_ie; // @ Synchronizer.java:38
  assign bus_a_ready = !responding; // @ WordSlave.java:53
  assign bus_d_valid = responding; // @ WordSlave.java:54
  assign bus_d_opcode = wasRead ? 3'd1 : 3'd0; // @ WordSlave.java:56
  assign bus_d_param = 2'd0; // @ WordSlave.java:55
  assign bus_d_size = size; // @ WordSlave.java:57
  assign bus_d_source = source; // @ WordSlave.java:58
  assign bus_d_denied = 1'b0; // @ WordSlave.java:55
  assign bus_d_data = readData; // @ WordSlave.java:59
  assign bus_d_corrupt = 1'b0; // @ WordSlave.java:55
  assign pads_o = ((toIof0 & iof0_value) | (toIof1 & iof1_value) | (toSoftware & output_val)) ^
      out_xor; // @ Gpio.java:71
  assign pads_oe = (toIof0 & iof0_outputEnable) | (toIof1 & iof1_outputEnable) |
      (toSoftware & output_en); // @ Gpio.java:72
  assign pads_ie = (toIof0 & iof0_inputEnable) | (toIof1 & iof1_inputEnable) |
      (toSoftware & input_en); // @ Gpio.java:73
  assign pads_pue = pue; // @ Gpio.java:60
  assign pads_ds = ds; // @ Gpio.java:61
  assign interrupts = latched; // @ Gpio.java:93

  always @(posedge clk) begin
    if (reset) begin
      responding <= 1'b0; // @ WordSlave.java:38
      output_val <= 32'd0; // @ Gpio.java:113
      ds <= 32'd0; // @ Gpio.java:113
      iof_sel <= 32'd0; // @ Gpio.java:113
      out_xor <= 32'd0; // @ Gpio.java:113
      level <= 32'd0; // @ Gpio.java:85
      rise_ie <= 32'd0; // @ Gpio.java:113
      rise_ip <= 32'd0; // @ Gpio.java:108
      fall_ie <= 32'd0; // @ Gpio.java:113
      fall_ip <= 32'd0; // @ Gpio.java:108
      high_ie <= 32'd0; // @ Gpio.java:113
      high_ip <= 32'd0; // @ Gpio.java:108
      low_ie <= 32'd0; // @ Gpio.java:113
      low_ip <= 32'd0; // @ Gpio.java:108
    end else begin
      if (bus_d_ready) begin
        responding <= 1'b0; // @ WordSlave.java:42
      end
      if (accepting) begin
        responding <= 1'b1; // @ WordSlave.java:46
      end
      if (writing) begin
        if (output_val_addressed && (&bus_a_mask)) begin
          output_val <= bus_a_data; // @ Gpio.java:113
        end
        if (ds_addressed && (&bus_a_mask)) begin
          ds <= bus_a_data; // @ Gpio.java:113
        end
        if (iof_sel_addressed && (&bus_a_mask)) begin
          iof_sel <= bus_a_data; // @ Gpio.java:113
        end
        if (out_xor_addressed && (&bus_a_mask)) begin
          out_xor <= bus_a_data; // @ Gpio.java:113
        end
      end
      level <= sync; // @ Gpio.java:85
      if (writing) begin
        if (rise_ie_addressed && (&bus_a_mask)) begin
          rise_ie <= bus_a_data; // @ Gpio.java:113
        end
      end
      rise_ip <= (rise_ip & ~rise_ip_cleared) | (sync & ~level); // @ Gpio.java:108
      if (writing) begin
        if (fall_ie_addressed && (&bus_a_mask)) begin
          fall_ie <= bus_a_data; // @ Gpio.java:113
        end
      end
      fall_ip <= (fall_ip & ~fall_ip_cleared) | (level & ~sync); // @ Gpio.java:108
      if (writing) begin
        if (high_ie_addressed && (&bus_a_mask)) begin
          high_ie <= bus_a_data; // @ Gpio.java:113
        end
      end
      high_ip <= (high_ip & ~high_ip_cleared) | level; // @ Gpio.java:108
      if (writing) begin
        if (low_ie_addressed && (&bus_a_mask)) begin
          low_ie <= bus_a_data; // @ Gpio.java:113
        end
      end
      low_ip <= (low_ip & ~low_ip_cleared) | ~level; // @ Gpio.java:108
    end
  end

  always @(posedge clk or posedge padReset) begin
    if (padReset) begin
      input_en <= 32'd0; // @ Gpio.java:113
      output_en <= 32'd0; // @ Gpio.java:113
      pue <= 32'd0; // @ Gpio.java:113
      iof_en <= 32'd0; // @ Gpio.java:113
    end else begin
      if (writing) begin
        if (input_en_addressed && (&bus_a_mask)) begin
          input_en <= bus_a_data; // @ Gpio.java:113
        end
        if (output_en_addressed && (&bus_a_mask)) begin
          output_en <= bus_a_data; // @ Gpio.java:113
        end
        if (pue_addressed && (&bus_a_mask)) begin
          pue <= bus_a_data; // @ Gpio.java:113
        end
        if (iof_en_addressed && (&bus_a_mask)) begin
          iof_en <= bus_a_data; // @ Gpio.java:113
        end
      end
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
        10'd0: readData <= level; // @ RegisterMap.java:103
        10'd1: readData <= input_en; // @ RegisterMap.java:103
        10'd2: readData <= output_en; // @ RegisterMap.java:103
        10'd3: readData <= output_val; // @ RegisterMap.java:103
        10'd4: readData <= pue; // @ RegisterMap.java:103
        10'd5: readData <= ds; // @ RegisterMap.java:103
        10'd6: readData <= rise_ie; // @ RegisterMap.java:103
        10'd7: readData <= rise_ip; // @ RegisterMap.java:103
        10'd8: readData <= fall_ie; // @ RegisterMap.java:103
        10'd9: readData <= fall_ip; // @ RegisterMap.java:103
        10'd10: readData <= high_ie; // @ RegisterMap.java:103
        10'd11: readData <= high_ip; // @ RegisterMap.java:103
        10'd12: readData <= low_ie; // @ RegisterMap.java:103
        10'd13: readData <= low_ip; // @ RegisterMap.java:103
        10'd14: readData <= iof_en; // @ RegisterMap.java:103
        10'd15: readData <= iof_sel; // @ RegisterMap.java:103
        10'h10: readData <= out_xor; // @ RegisterMap.java:103
        default: readData <= 32'd0; // @ RegisterMap.java:105
      endcase
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, bus_a_opcode[1:0], bus_a_param, bus_a_address[1:0], bus_a_corrupt};

endmodule

`default_nettype wire
