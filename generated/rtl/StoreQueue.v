// Module StoreQueue: Holds stores until the DTIM is idle.
// Generated from fe310/rtl/core/internal/memory/StoreQueue.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module StoreQueue (
  input  wire          clk,
  input  wire          reset,
  output wire          overlaps,
  input  wire          push,

  // Bundle probe: Store
  input  wire [11:0]   probe_word,
  input  wire [3:0]    probe_mask,
  input  wire [31:0]   probe_data,

  // Bundle oldest: Stream
  output wire          oldest_valid,
  input  wire          oldest_ready,
  output reg  [11:0]   oldest_word,
  output reg  [3:0]    oldest_mask,
  output reg  [31:0]   oldest_data
);

  reg           occupied_0;
  reg           occupied_1;
  reg  [3:0]    entries_0_mask;
  reg  [31:0]   entries_0_data;
  reg  [11:0]   entries_0_word;
  reg  [3:0]    entries_1_mask;
  reg  [31:0]   entries_1_data;
  reg  [11:0]   entries_1_word;
  reg           front;
  reg           back;
  wire          hasRoom;
  wire          clashes_0;
  wire          clashes_1;

  assign hasRoom = !(back ? occupied_1 : occupied_0) || oldest_ready; // @ StoreQueue.java:49
  assign clashes_0 = occupied_0 && (entries_0_word == probe_word) &&
      (|(entries_0_mask & probe_mask)); // @ StoreQueue.java:59
  assign clashes_1 = occupied_1 && (entries_1_word == probe_word) &&
      (|(entries_1_mask & probe_mask)); // @ StoreQueue.java:59
  assign overlaps = clashes_0 || clashes_1; // @ StoreQueue.java:60
  assign oldest_valid = occupied_0 || occupied_1; // @ StoreQueue.java:38

  always @(*) begin
    oldest_word = entries_0_word; // @ StoreQueue.java:39
    if (front) begin
      oldest_word = entries_1_word; // @ StoreQueue.java:40
    end
  end

  always @(*) begin
    oldest_mask = entries_0_mask; // @ StoreQueue.java:39
    if (front) begin
      oldest_mask = entries_1_mask; // @ StoreQueue.java:40
    end
  end

  always @(*) begin
    oldest_data = entries_0_data; // @ StoreQueue.java:39
    if (front) begin
      oldest_data = entries_1_data; // @ StoreQueue.java:40
    end
  end

  always @(posedge clk) begin
    if (reset) begin
      occupied_0 <= 1'b0; // @ StoreQueue.java:33
      occupied_1 <= 1'b0; // @ StoreQueue.java:33
      front <= 1'b0; // @ StoreQueue.java:35
      back <= 1'b0; // @ StoreQueue.java:36
    end else begin
      if (oldest_valid && oldest_ready) begin
        case (front)
          1'b0: occupied_0 <= 1'b0; // @ StoreQueue.java:44
          1'b1: occupied_1 <= 1'b0; // @ StoreQueue.java:44
          default: ;
        endcase
        front <= !front; // @ StoreQueue.java:45
      end
      if (push) begin
        case (back)
          1'b0: occupied_0 <= 1'b1; // @ StoreQueue.java:54
          1'b1: occupied_1 <= 1'b1; // @ StoreQueue.java:54
          default: ;
        endcase
        back <= !back; // @ StoreQueue.java:55
      end
    end
  end

  always @(posedge clk) begin
    if (hasRoom) begin
      case (back)
        1'b0: begin
          entries_0_word <= probe_word; // @ StoreQueue.java:50
          entries_0_mask <= probe_mask; // @ StoreQueue.java:50
          entries_0_data <= probe_data; // @ StoreQueue.java:50
        end
        1'b1: begin
          entries_1_word <= probe_word; // @ StoreQueue.java:50
          entries_1_mask <= probe_mask; // @ StoreQueue.java:50
          entries_1_data <= probe_data; // @ StoreQueue.java:50
        end
        default: ;
      endcase
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (!push || hasRoom); // @ StoreQueue.java:57 the store pipeline never overflows
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (push && !hasRoom) begin
      $display("FAILURE %m: the store pipeline never overflows (StoreQueue.java:57)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

endmodule

`default_nettype wire
