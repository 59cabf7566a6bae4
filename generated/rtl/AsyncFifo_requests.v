// Module AsyncFifo_requests: A queue of 1 by 63 bits between two clocks
// Generated from fe310/rtl/cdc/AsyncFifo.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module AsyncFifo_requests (
  input  wire          clk,
  input  wire          popClock,
  input  wire          flush,
  output wire          pushOnline,
  output wire          popOnline,

  // Bundle push: Stream
  input  wire          push_valid,
  output wire          push_ready,
  input  wire [2:0]    push_opcode,
  input  wire [2:0]    push_param,
  input  wire [2:0]    push_size,
  input  wire [1:0]    push_source,
  input  wire [14:0]   push_address,
  input  wire [3:0]    push_mask,
  input  wire [31:0]   push_data,
  input  wire          push_corrupt,

  // Bundle pop: Stream
  output wire          pop_valid,
  input  wire          pop_ready,
  output wire [2:0]    pop_opcode,
  output wire [2:0]    pop_param,
  output wire [2:0]    pop_size,
  output wire [1:0]    pop_source,
  output wire [14:0]   pop_address,
  output wire [3:0]    pop_mask,
  output wire [31:0]   pop_data,
  output wire          pop_corrupt
);

  reg           tail_gray;
  wire          tail_following;
  reg           head_gray;
  wire          head_following;
  reg  [62:0]   entries_0;
  wire [62:0]   oldest; // clock crossing: held still from its push until its pop
  wire          headSynchronizer_out;
  wire          tailSynchronizer_out;

  Synchronizer2x1 pushRelease ( // @ Synchronizer.java:37
    .clk   (clk),
    .reset (flush),
    .in    (1'b1),
    .out   (pushOnline)
  );

  Synchronizer2x1 headSynchronizer ( // @ Synchronizer.java:37
    .clk   (clk),
    .reset (flush),
    .in    (head_gray),
    .out   (headSynchronizer_out)
  );

  Synchronizer2x1 popRelease ( // @ Synchronizer.java:37
    .clk   (popClock),
    .reset (flush),
    .in    (1'b1),
    .out   (popOnline)
  );

  Synchronizer2x1 tailSynchronizer ( // @ Synchronizer.java:37
    .clk   (popClock),
    .reset (flush),
    .in    (tail_gray),
    .out   (tailSynchronizer_out)
  );

  assign tail_following = tail_gray + 1'b1; // @ AsyncFifo.java:85
  assign head_following = head_gray + 1'b1; // @ AsyncFifo.java:85
  assign oldest = entries_0; // @ AsyncFifo.java:71
  assign push_ready = pushOnline && ((tail_gray ^ headSynchronizer_out) != 1'b1); // @ AsyncFifo.java:62
  assign pop_valid = popOnline && (head_gray != tailSynchronizer_out); // @ AsyncFifo.java:69
  assign pop_opcode = oldest[2:0]; // @ AsyncFifo.java:72
  assign pop_param = oldest[5:3]; // @ AsyncFifo.java:72
  assign pop_size = oldest[8:6]; // @ AsyncFifo.java:72
  assign pop_source = oldest[10:9]; // @ AsyncFifo.java:72
  assign pop_address = oldest[25:11]; // @ AsyncFifo.java:72
  assign pop_mask = oldest[29:26]; // @ AsyncFifo.java:72
  assign pop_data = oldest[61:30]; // @ AsyncFifo.java:72
  assign pop_corrupt = oldest[62]; // @ AsyncFifo.java:72

  always @(posedge clk or posedge flush) begin
    if (flush) begin
      tail_gray <= 1'b0; // @ AsyncFifo.java:82
    end else begin
      if (push_valid && push_ready) begin
        tail_gray <= tail_following; // @ AsyncFifo.java:89
      end
    end
  end

  always @(posedge popClock or posedge flush) begin
    if (flush) begin
      head_gray <= 1'b0; // @ AsyncFifo.java:82
    end else begin
      if (pop_valid && pop_ready) begin
        head_gray <= head_following; // @ AsyncFifo.java:89
      end
    end
  end

  always @(posedge clk) begin
    if (push_valid && push_ready) begin
      entries_0 <= {push_corrupt, push_data, push_mask, push_address, push_source, push_size,
          push_param, push_opcode}; // @ AsyncFifo.java:64
    end
  end

`ifdef FORMAL
  always @(*) if (!flush) begin
    cover (pop_valid && pop_ready); // @ AsyncFifo.java:73 an entry crosses
  end
`elsif SYNTHESIS
`else
`endif

endmodule

`default_nettype wire
