// Module PlicSelector: Chooses the most urgent interrupt request.
// Generated from fe310/rtl/plic/PlicSelector.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module PlicSelector (
  input  wire          clk,
  input  wire          reset,
  output wire [2:0]    winnerPriority,
  input  wire [50:0]   requests,

  // Bundle priorityBits: Vec
  input  wire [50:0]   priorityBits_0,
  input  wire [50:0]   priorityBits_1,
  input  wire [50:0]   priorityBits_2,

  output wire [50:0]   winner,
  output wire [5:0]    winnerId
);

  wire [2:0]    highest;
  wire [50:0]   afterBit2_term;
  wire [50:0]   withBit2;
  wire          anyWithBit2;
  wire [50:0]   afterBit2;
  wire [50:0]   withBit1;
  wire          anyWithBit1;
  wire [50:0]   afterBit1;
  wire [50:0]   withBit0;
  wire          anyWithBit0;
  wire [50:0]   afterBit0;
  reg  [50:0]   finalists;
  reg  [2:0]    finalPriority;
  wire [50:0]   check_term;
  wire [50:0]   check_term_1;
  wire [50:0]   check_term_2;
  wire [51:0]   named_shifted;
  wire [50:0]   named;

  assign highest = {anyWithBit2, anyWithBit1, anyWithBit0}; // @ PlicSelector.java:43
  assign afterBit2_term = requests & (priorityBits_0 | priorityBits_1 | priorityBits_2); // @ PlicSelector.java:39
  assign withBit2 = afterBit2_term & priorityBits_2; // @ PlicSelector.java:41
  assign anyWithBit2 = (|withBit2); // @ PlicSelector.java:42
  assign afterBit2 = anyWithBit2 ? withBit2 : afterBit2_term; // @ PlicSelector.java:44
  assign withBit1 = afterBit2 & priorityBits_1; // @ PlicSelector.java:41
  assign anyWithBit1 = (|withBit1); // @ PlicSelector.java:42
  assign afterBit1 = anyWithBit1 ? withBit1 : afterBit2; // @ PlicSelector.java:44
  assign withBit0 = afterBit1 & priorityBits_0; // @ PlicSelector.java:41
  assign anyWithBit0 = (|withBit0); // @ PlicSelector.java:42
  assign afterBit0 = anyWithBit0 ? withBit0 : afterBit1; // @ PlicSelector.java:44
  assign check_term = requests & (highest[2] ? priorityBits_2 : ~priorityBits_2); // @ PlicSelector.java:76
  assign check_term_1 = check_term & (highest[1] ? priorityBits_1 : ~priorityBits_1); // @ PlicSelector.java:76
  assign check_term_2 = check_term_1 & (highest[0] ? priorityBits_0 : ~priorityBits_0); // @ PlicSelector.java:76
  assign named_shifted = 52'd1 << winnerId; // @ Plic.java:69
  assign named = named_shifted[51:1]; // @ Plic.java:69
  assign winnerPriority = finalPriority; // @ PlicSelector.java:51
  assign winner = finalists & (51'd0 - finalists); // @ PlicSelector.java:49
  assign winnerId = {(|(winner & 51'h7ffff80000000)), (|(winner & 51'h780007fff8000)),
      (|(winner & 51'h7f807f807f80)), (|(winner & 51'h787878787878)),
      (|(winner & 51'h6666666666666)), (|(winner & 51'h5555555555555))}; // @ PlicSelector.java:50

  always @(posedge clk) begin
    if (reset) begin
      finalists <= 51'd0; // @ PlicSelector.java:46
      finalPriority <= 3'd0; // @ PlicSelector.java:47
    end else begin
      finalists <= afterBit0; // @ PlicSelector.java:46
      finalPriority <= highest; // @ PlicSelector.java:47
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assert (((highest[2] ? 51'd0 : (requests & priorityBits_2)) |
        (highest[1] ? 51'd0 : (check_term & priorityBits_1)) |
        (highest[0] ? 51'd0 : (check_term_1 & priorityBits_0))) == 51'd0); // @ PlicSelector.java:78 no request is more urgent than the chosen priority
    assert (afterBit0 == ((highest == 3'd0) ? 51'd0 : check_term_2)); // @ PlicSelector.java:79 exactly the requests of that priority stay
    assert ((highest == 3'd0) || (|check_term_2)); // @ PlicSelector.java:80 some request has the chosen priority
    cover ((requests != afterBit0) && (highest == 3'd5)); // @ PlicSelector.java:81 a request loses to a more urgent one
    assert (named == winner); // @ PlicSelector.java:86 the id names the winner
    assert ((|(winner & finalists)) == (|finalists)); // @ PlicSelector.java:87 a finalist wins, if there is one
    assert (((winner - 51'd1) & finalists) == 51'd0); // @ PlicSelector.java:88 no finalist has a lower id than the winner
    cover (finalists != winner); // @ PlicSelector.java:89 a tie is broken
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (((highest[2] ? 51'd0 : (requests & priorityBits_2)) |
        (highest[1] ? 51'd0 : (check_term & priorityBits_1)) |
        (highest[0] ? 51'd0 : (check_term_1 & priorityBits_0))) != 51'd0) begin
      $display("FAILURE %m: no request is more urgent than the chosen priority (PlicSelector.java:78)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if (afterBit0 != ((highest == 3'd0) ? 51'd0 : check_term_2)) begin
      $display("FAILURE %m: exactly the requests of that priority stay (PlicSelector.java:79)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if ((highest != 3'd0) && !(|check_term_2)) begin
      $display("FAILURE %m: some request has the chosen priority (PlicSelector.java:80)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if (named != winner) begin
      $display("FAILURE %m: the id names the winner (PlicSelector.java:86)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if ((|(winner & finalists)) != (|finalists)) begin
      $display("FAILURE %m: a finalist wins, if there is one (PlicSelector.java:87)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
    if (((winner - 51'd1) & finalists) != 51'd0) begin
      $display("FAILURE %m: no finalist has a lower id than the winner (PlicSelector.java:88)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

  // Not read, on purpose.
  wire _unused = &{1'b0, named_shifted[0]};

endmodule

`default_nettype wire
