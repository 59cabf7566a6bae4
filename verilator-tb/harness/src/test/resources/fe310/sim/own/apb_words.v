// Words on APB3, which has no byte strobes. It never waits, and each read adds an input.
`include "apb_words.vh"
module apb_words #(parameter WIDTH = 4) (
  input PCLK, input PRESETn, input PSEL, input PENABLE, input PWRITE, input [5:2] PADDR,
  input [31:0] PWDATA, output [31:0] PRDATA, input [WIDTH-1:0] offset, input scan_en);

  reg [31:0] words [0:`WORDS-1];
  assign PRDATA = scan_en ? words[PADDR] + offset : 0;
  always @(posedge PCLK)
    if (!PRESETn) words[0] <= 7;
    else if (PSEL && PENABLE && PWRITE) words[PADDR] <= PWDATA;
endmodule
