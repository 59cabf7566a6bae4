// Module Fragmenter14: Cuts TileLink bursts into single words
// Generated from fe310/rtl/tilelink/Fragmenter.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module Fragmenter14 (
  input  wire          clk,
  input  wire          reset,

  // Bundle up: TileLink
  input  wire          up_a_valid,
  output wire          up_a_ready,
  input  wire [2:0]    up_a_opcode,
  input  wire [2:0]    up_a_param,
  input  wire [2:0]    up_a_size,
  input  wire [1:0]    up_a_source,
  input  wire [13:0]   up_a_address,
  input  wire [3:0]    up_a_mask,
  input  wire [31:0]   up_a_data,
  input  wire          up_a_corrupt,
  output wire          up_d_valid,
  input  wire          up_d_ready,
  output wire [2:0]    up_d_opcode,
  output wire [1:0]    up_d_param,
  output wire [2:0]    up_d_size,
  output wire [1:0]    up_d_source,
  output wire          up_d_denied,
  output wire [31:0]   up_d_data,
  output wire          up_d_corrupt,

  // Bundle down: TileLink
  output wire          down_a_valid,
  input  wire          down_a_ready,
  output wire [2:0]    down_a_opcode,
  output wire [2:0]    down_a_param,
  output wire [2:0]    down_a_size,
  output wire [1:0]    down_a_source,
  output wire [13:0]   down_a_address,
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

  reg  [2:0]    request_opcode;
  reg  [2:0]    request_param;
  reg  [2:0]    request_size;
  reg  [3:0]    request_mask;
  reg  [31:0]   request_data;
  reg           request_corrupt;
  reg  [1:0]    request_source;
  reg  [13:0]   request_address;
  reg           holding;
  reg           offering;
  reg  [2:0]    piece;
  reg           deniedEarlier;
  wire          lastPiece;
  wire [13:0]   pieceOffset;
  wire [2:0]    pieceSize;
  wire [2:0]    pieceRequest_opcode;
  wire [2:0]    pieceRequest_param;
  wire [2:0]    pieceRequest_size;
  wire [3:0]    pieceRequest_mask;
  wire [31:0]   pieceRequest_data;
  wire          pieceRequest_corrupt;
  wire [1:0]    pieceRequest_source;
  wire [13:0]   pieceRequest_address;
  wire          withData;
  wire          goesUp;
  wire          verdictOpen;
  wire          denied;
  wire          beatDone;

  assign lastPiece = piece == {request_size > 3'd4, request_size > 3'd3, request_size > 3'd2}; // @ Fragmenter.java:36
  assign pieceOffset = {9'd0, piece, 2'd0}; // @ Fragmenter.java:40
  assign pieceSize = (request_size > 3'd2) ? 3'd2 : request_size; // @ Fragmenter.java:41
  assign pieceRequest_opcode = request_opcode; // @ Request.java:59
  assign pieceRequest_param = request_param; // @ Request.java:60
  assign pieceRequest_size = request_size; // @ Request.java:61
  assign pieceRequest_mask = request_mask; // @ Request.java:64
  assign pieceRequest_data = request_data; // @ Request.java:65
  assign pieceRequest_corrupt = request_corrupt; // @ Request.java:66
  assign pieceRequest_source = 2'd0; // @ Request.java:62
  assign pieceRequest_address = request_address | pieceOffset; // @ Request.java:63
  assign withData = (request_opcode == 3'd4) || (request_opcode[2:1] == 2'd1); // @ Request.java:48
  assign goesUp = withData || lastPiece; // @ Fragmenter.java:50
  assign verdictOpen = !withData || (piece == 3'd0); // @ Fragmenter.java:51
  assign denied = deniedEarlier || (down_d_denied && verdictOpen); // @ Fragmenter.java:52
  assign beatDone = lastPiece || !request_opcode[2]; // @ Fragmenter.java:67
  assign up_a_ready = !holding; // @ Fragmenter.java:38
  assign up_d_valid = down_d_valid && goesUp; // @ Fragmenter.java:53
  assign up_d_opcode = ((request_opcode == 3'd4) || (request_opcode[2:1] == 2'd1)) ? 3'd1 :
      !request_opcode[2] ? 3'd0 : 3'd2; // @ Response.java:39
  assign up_d_param = 2'd0; // @ Response.java:40
  assign up_d_size = request_size; // @ Response.java:41
  assign up_d_source = request_source; // @ Response.java:42
  assign up_d_denied = denied; // @ Fragmenter.java:57
  assign up_d_data = down_d_data; // @ Fragmenter.java:56
  assign up_d_corrupt = down_d_corrupt || (denied && withData); // @ Fragmenter.java:58
  assign down_a_valid = offering; // @ Fragmenter.java:39
  assign down_a_opcode = pieceRequest_opcode; // @ Fragmenter.java:44
  assign down_a_param = pieceRequest_param; // @ Fragmenter.java:44
  assign down_a_size = pieceSize; // @ Fragmenter.java:45
  assign down_a_source = pieceRequest_source; // @ Fragmenter.java:44
  assign down_a_address = pieceRequest_address; // @ Fragmenter.java:44
  assign down_a_mask = pieceRequest_mask; // @ Fragmenter.java:44
  assign down_a_data = pieceRequest_data; // @ Fragmenter.java:44
  assign down_a_corrupt = pieceRequest_corrupt; // @ Fragmenter.java:44
  assign down_d_ready = !goesUp || up_d_ready; // @ Fragmenter.java:54

  always @(posedge clk) begin
    if (reset) begin
      holding <= 1'b0; // @ Fragmenter.java:32
      offering <= 1'b0; // @ Fragmenter.java:33
      piece <= 3'd0; // @ Fragmenter.java:34
      deniedEarlier <= 1'b0; // @ Fragmenter.java:35
    end else begin
      if (down_a_ready) begin
        offering <= 1'b0; // @ Fragmenter.java:60
      end
      if (down_d_valid && down_d_ready) begin
        piece <= lastPiece ? 3'd0 : (piece + 3'd1); // @ Fragmenter.java:64
        deniedEarlier <= denied && !lastPiece; // @ Fragmenter.java:65
        holding <= !beatDone; // @ Fragmenter.java:68
        offering <= !beatDone; // @ Fragmenter.java:69
      end
      if (up_a_valid && up_a_ready) begin
        holding <= 1'b1; // @ Fragmenter.java:75
        offering <= 1'b1; // @ Fragmenter.java:76
      end
    end
  end

  always @(posedge clk) begin
    if (up_a_valid && up_a_ready) begin
      request_opcode <= up_a_opcode; // @ Fragmenter.java:74
      request_param <= up_a_param; // @ Fragmenter.java:74
      request_size <= up_a_size; // @ Fragmenter.java:74
      request_source <= up_a_source; // @ Fragmenter.java:74
      request_address <= up_a_address; // @ Fragmenter.java:74
      request_mask <= up_a_mask; // @ Fragmenter.java:74
      request_data <= up_a_data; // @ Fragmenter.java:74
      request_corrupt <= up_a_corrupt; // @ Fragmenter.java:74
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (!(offering && (request_opcode == 3'd2)) || (request_size <= 3'd2)); // @ Fragmenter.java:81 an arithmetic atomic cannot be split into words
    cover (up_d_valid && up_d_ready && lastPiece && (piece != 3'd0)); // @ Fragmenter.java:82 a burst is put together again
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (offering && (request_opcode == 3'd2) && !(request_size <= 3'd2)) begin
      $display("FAILURE %m: an arithmetic atomic cannot be split into words (Fragmenter.java:81)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

  // Not read, on purpose.
  wire _unused = &{1'b0, down_d_opcode, down_d_param, down_d_size, down_d_source,
      pieceRequest_size};

endmodule

`default_nettype wire
