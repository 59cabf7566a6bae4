// A RAM on AXI4-Lite that takes a write's address and data only together.
module axi_ram (
  input logic aclk, aresetn,
  input logic s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready,
  input logic [7:0] s_axi_awaddr, s_axi_araddr,
  input logic [31:0] s_axi_wdata,
  input logic [3:0] s_axi_wstrb,
  output logic s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid,
  output logic [1:0] s_axi_bresp, s_axi_rresp,
  output logic [31:0] s_axi_rdata);

  logic [31:0] words [0:63];
  assign s_axi_awready = s_axi_awvalid && s_axi_wvalid && !s_axi_bvalid;
  assign s_axi_wready = s_axi_awready;
  assign s_axi_arready = !s_axi_rvalid;
  assign {s_axi_bresp, s_axi_rresp} = 0;

  always_ff @(posedge aclk) begin
    s_axi_bvalid <= aresetn && (s_axi_awready || s_axi_bvalid && !s_axi_bready);
    s_axi_rvalid <= aresetn && (s_axi_rvalid ? !s_axi_rready : s_axi_arvalid);
    if (s_axi_arready) s_axi_rdata <= words[s_axi_araddr[7:2]];
    for (int lane = 0; lane < 4; lane++)
      if (s_axi_awready && s_axi_wstrb[lane])
        words[s_axi_awaddr[7:2]][8*lane +: 8] <= s_axi_wdata[8*lane +: 8];
  end
endmodule
