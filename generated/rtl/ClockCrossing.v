// Module ClockCrossing: Takes TileLink accesses into another clock domain
// Generated from fe310/rtl/tilelink/ClockCrossing.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module ClockCrossing (
  input  wire          clk,
  input  wire          reset,
  input  wire          downClock,
  input  wire          downReset,

  // Bundle up: TileLink
  input  wire          up_a_valid,
  output wire          up_a_ready,
  input  wire [2:0]    up_a_opcode,
  input  wire [2:0]    up_a_param,
  input  wire [2:0]    up_a_size,
  input  wire [1:0]    up_a_source,
  input  wire [14:0]   up_a_address,
  input  wire [3:0]    up_a_mask,
  input  wire [31:0]   up_a_data,
  input  wire          up_a_corrupt,
  output wire          up_d_valid,
  input  wire          up_d_ready,
  output reg  [2:0]    up_d_opcode,
  output reg  [1:0]    up_d_param,
  output reg  [2:0]    up_d_size,
  output reg  [1:0]    up_d_source,
  output reg           up_d_denied,
  output wire [31:0]   up_d_data,
  output reg           up_d_corrupt,

  // Bundle down: TileLink
  output wire          down_a_valid,
  input  wire          down_a_ready,
  output wire [2:0]    down_a_opcode,
  output wire [2:0]    down_a_param,
  output wire [2:0]    down_a_size,
  output wire [1:0]    down_a_source,
  output wire [14:0]   down_a_address,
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

  wire          eitherReset;
  reg  [2:0]    asked_opcode;
  reg  [2:0]    asked_param;
  reg  [2:0]    asked_size;
  reg  [3:0]    asked_mask;
  reg  [31:0]   asked_data;
  reg           asked_corrupt;
  reg  [1:0]    asked_source;
  reg  [14:0]   asked_address;
  reg           waiting;
  reg           lost;
  wire          mayAsk;
  reg           answerOwed;
  reg           abandoned;
  wire          requests_pushOnline;
  wire          requests_popOnline;
  wire          requests_push_valid;
  wire          requests_push_ready;
  wire          requests_pop_valid;
  wire          requests_pop_ready;
  wire [2:0]    requests_pop_opcode;
  wire [2:0]    requests_pop_param;
  wire [2:0]    requests_pop_size;
  wire [1:0]    requests_pop_source;
  wire [14:0]   requests_pop_address;
  wire [3:0]    requests_pop_mask;
  wire [31:0]   requests_pop_data;
  wire          requests_pop_corrupt;
  wire          responses_pushOnline;
  wire          responses_popOnline;
  wire          responses_push_valid;
  wire          responses_push_ready;
  wire          responses_pop_valid;
  wire [2:0]    responses_pop_opcode;
  wire [1:0]    responses_pop_param;
  wire [2:0]    responses_pop_size;
  wire [1:0]    responses_pop_source;
  wire          responses_pop_denied;
  wire          responses_pop_corrupt;
  wire          landing_push_valid;
  wire          landing_push_ready;
  wire          landing_count;

  AsyncFifo_requests requests ( // @ ClockCrossing.java:35
    .clk          (clk),
    .popClock     (downClock),
    .flush        (eitherReset),
    .pushOnline   (requests_pushOnline),
    .popOnline    (requests_popOnline),
    .push_valid   (requests_push_valid),
    .push_ready   (requests_push_ready),
    .push_opcode  (up_a_opcode),
    .push_param   (up_a_param),
    .push_size    (up_a_size),
    .push_source  (up_a_source),
    .push_address (up_a_address),
    .push_mask    (up_a_mask),
    .push_data    (up_a_data),
    .push_corrupt (up_a_corrupt),
    .pop_valid    (requests_pop_valid),
    .pop_ready    (requests_pop_ready),
    .pop_opcode   (requests_pop_opcode),
    .pop_param    (requests_pop_param),
    .pop_size     (requests_pop_size),
    .pop_source   (requests_pop_source),
    .pop_address  (requests_pop_address),
    .pop_mask     (requests_pop_mask),
    .pop_data     (requests_pop_data),
    .pop_corrupt  (requests_pop_corrupt)
  );

  AsyncFifo_responses responses ( // @ ClockCrossing.java:39
    .clk          (downClock),
    .popClock     (clk),
    .flush        (eitherReset),
    .pushOnline   (responses_pushOnline),
    .popOnline    (responses_popOnline),
    .push_valid   (responses_push_valid),
    .push_ready   (responses_push_ready),
    .push_opcode  (down_d_opcode),
    .push_param   (down_d_param),
    .push_size    (down_d_size),
    .push_source  (down_d_source),
    .push_denied  (down_d_denied),
    .push_data    (down_d_data),
    .push_corrupt (down_d_corrupt),
    .pop_valid    (responses_pop_valid),
    .pop_ready    (up_d_ready),
    .pop_opcode   (responses_pop_opcode),
    .pop_param    (responses_pop_param),
    .pop_size     (responses_pop_size),
    .pop_source   (responses_pop_source),
    .pop_denied   (responses_pop_denied),
    .pop_data     (up_d_data),
    .pop_corrupt  (responses_pop_corrupt)
  );

  Fifo1x63 landing ( // @ ClockCrossing.java:88
    .clk          (downClock),
    .reset        (downReset),
    .push_valid   (landing_push_valid),
    .push_ready   (landing_push_ready),
    .push_opcode  (requests_pop_opcode),
    .push_param   (requests_pop_param),
    .push_size    (requests_pop_size),
    .push_source  (requests_pop_source),
    .push_address (requests_pop_address),
    .push_mask    (requests_pop_mask),
    .push_data    (requests_pop_data),
    .push_corrupt (requests_pop_corrupt),
    .pop_valid    (down_a_valid),
    .pop_ready    (down_a_ready),
    .pop_opcode   (down_a_opcode),
    .pop_param    (down_a_param),
    .pop_size     (down_a_size),
    .pop_source   (down_a_source),
    .pop_address  (down_a_address),
    .pop_mask     (down_a_mask),
    .pop_data     (down_a_data),
    .pop_corrupt  (down_a_corrupt),
    .count        (landing_count)
  );

  assign eitherReset = reset || downReset; // @ ClockCrossing.java:33
  assign mayAsk = responses_popOnline && !waiting; // @ ClockCrossing.java:52
  assign requests_push_valid = up_a_valid && mayAsk; // @ ClockCrossing.java:53
  assign requests_pop_ready = landing_push_ready && !answerOwed; // @ ClockCrossing.java:91
  assign responses_push_valid = down_d_valid && !abandoned; // @ ClockCrossing.java:95
  assign landing_push_valid = requests_pop_valid && !answerOwed; // @ ClockCrossing.java:89
  assign up_a_ready = requests_push_ready && mayAsk; // @ ClockCrossing.java:55
  assign up_d_valid = responses_pop_valid || lost; // @ ClockCrossing.java:57

  always @(*) begin
    up_d_opcode = responses_pop_opcode; // @ ClockCrossing.java:59
    if (lost) begin
      up_d_opcode = ((asked_opcode == 3'd4) || (asked_opcode[2:1] == 2'd1)) ? 3'd1 :
          !asked_opcode[2] ? 3'd0 : 3'd2; // @ Response.java:39
    end
  end

  always @(*) begin
    up_d_param = responses_pop_param; // @ ClockCrossing.java:59
    if (lost) begin
      up_d_param = 2'd0; // @ Response.java:40
    end
  end

  always @(*) begin
    up_d_size = responses_pop_size; // @ ClockCrossing.java:59
    if (lost) begin
      up_d_size = asked_size; // @ Response.java:41
    end
  end

  always @(*) begin
    up_d_source = responses_pop_source; // @ ClockCrossing.java:59
    if (lost) begin
      up_d_source = asked_source; // @ Response.java:42
    end
  end

  always @(*) begin
    up_d_denied = responses_pop_denied; // @ ClockCrossing.java:59
    if (lost) begin
      up_d_denied = 1'b1; // @ Response.java:47
    end
  end

  always @(*) begin
    up_d_corrupt = responses_pop_corrupt; // @ ClockCrossing.java:59
    if (lost) begin
      up_d_corrupt = (asked_opcode == 3'd4) || (asked_opcode[2:1] == 2'd1); // @ Response.java:48
    end
  end

  assign down_d_ready = responses_push_ready || abandoned; // @ ClockCrossing.java:97

  always @(posedge clk) begin
    if (reset) begin
      waiting <= 1'b0; // @ ClockCrossing.java:49
      lost <= 1'b0; // @ ClockCrossing.java:50
    end else begin
      if (waiting && !requests_pushOnline) begin
        lost <= 1'b1; // @ ClockCrossing.java:67
      end
      if (up_d_valid && up_d_ready) begin
        waiting <= 1'b0; // @ ClockCrossing.java:71
        lost <= 1'b0; // @ ClockCrossing.java:72
      end
      if (up_a_valid && up_a_ready) begin
        waiting <= 1'b1; // @ ClockCrossing.java:78
      end
    end
  end

  always @(posedge downClock or posedge downReset) begin
    if (downReset) begin
      answerOwed <= 1'b0; // @ ClockCrossing.java:84
      abandoned <= 1'b0; // @ ClockCrossing.java:85
    end else begin
      if (answerOwed && !requests_popOnline) begin
        abandoned <= 1'b1; // @ ClockCrossing.java:99
      end
      if (landing_push_valid && landing_push_ready) begin
        answerOwed <= 1'b1; // @ ClockCrossing.java:100
      end
      if (down_d_valid && down_d_ready) begin
        answerOwed <= 1'b0; // @ ClockCrossing.java:104
        abandoned <= 1'b0; // @ ClockCrossing.java:105
      end
    end
  end

  always @(posedge clk) begin
    if (up_a_valid && up_a_ready) begin
      asked_opcode <= up_a_opcode; // @ ClockCrossing.java:77
      asked_param <= up_a_param; // @ ClockCrossing.java:77
      asked_size <= up_a_size; // @ ClockCrossing.java:77
      asked_source <= up_a_source; // @ ClockCrossing.java:77
      asked_address <= up_a_address; // @ ClockCrossing.java:77
      asked_mask <= up_a_mask; // @ ClockCrossing.java:77
      asked_data <= up_a_data; // @ ClockCrossing.java:77
      asked_corrupt <= up_a_corrupt; // @ ClockCrossing.java:77
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    cover (up_d_valid && up_d_ready && !lost); // @ ClockCrossing.java:80 a transfer crosses and returns
  end
`elsif SYNTHESIS
`else
`endif

  // Not read, on purpose.
  wire _unused = &{1'b0, asked_param, asked_mask, asked_data, asked_corrupt, asked_address,
      responses_pushOnline, landing_count};

endmodule

`default_nettype wire
