// Four registers of 8 bits on classic Wishbone, with no byte selects. The last one is an error.
module wb_bytes (wb_clk_i, wb_rst_i, wb_adr_i, wb_dat_i, wb_dat_o, wb_we_i, wb_stb_i, wb_cyc_i,
                 wb_ack_o, wb_err_o, wb_inta_o, rx_err, lamp);
  parameter FIRST = 0;
  input wb_clk_i, wb_rst_i, wb_we_i, wb_stb_i, wb_cyc_i;
  input [1:0] wb_adr_i;
  input [7:0] wb_dat_i;
  output [7:0] wb_dat_o;
  output reg wb_ack_o, wb_err_o;
  output wb_inta_o, rx_err, lamp;

  reg [7:0] bytes [0:3];
  wire asked = wb_cyc_i && wb_stb_i && !wb_ack_o && !wb_err_o;
  assign wb_dat_o = bytes[wb_adr_i];
  assign {lamp, rx_err, wb_inta_o} = bytes[1][2:0];

  always @(posedge wb_clk_i) begin
    wb_ack_o <= asked && wb_adr_i != 3;
    wb_err_o <= asked && wb_adr_i == 3;
    if (asked && wb_we_i) bytes[wb_adr_i] <= wb_dat_i;
    if (wb_rst_i) begin
      bytes[0] <= FIRST;
      bytes[1] <= 0;
    end
  end
endmodule
