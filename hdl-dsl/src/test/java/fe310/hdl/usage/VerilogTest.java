package fe310.hdl.usage;

import static fe310.hdl.Hdl.any;
import static fe310.hdl.Hdl.bit;
import static fe310.hdl.Hdl.check;
import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.enumOf;
import static fe310.hdl.Hdl.inDomain;
import static fe310.hdl.Hdl.inout;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.regNext;
import static fe310.hdl.Hdl.switchOn;
import static fe310.hdl.Hdl.uint;
import static fe310.hdl.Hdl.vec;
import static fe310.hdl.Hdl.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.netlist.Clocks;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Verilog that each construct gives. */
class VerilogTest {
  private enum Light {
    RED,
    AMBER,
    GREEN
  }

  private static final class Toggle extends Module {
    final Bit out = output();

    Toggle() {
      var state = reg().init(false);
      state.set(state.not());
      out.set(state);
    }
  }

  private static final class Pad extends BlackBox {
    final Bit pin = inout(bit());
    final Bit drive = input();

    Pad(String standard) {
      super("PAD");
      parameter("STANDARD", standard);
      parameter("INIT", UInt.of(0x20, 8));
      attribute("keep", "true");
    }
  }

  @Test
  void whenChainsStayFlat() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input();
                  var b = input();
                  var y = output(2);
                  when(a, () -> y.set(1)).elseWhen(b, () -> y.set(2)).otherwise(() -> y.set(3));
                }))
        .contains(
            "if (a) begin y = 2'd1; end else if (b) begin y = 2'd2; end else begin y = 2'd3; end");
  }

  @Test
  void anEarlierArmThatSetsOtherSignalsStillWins() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input();
                  var b = input();
                  var y = output();
                  y.set(false);
                  when(a, () -> {}).elseWhen(b, () -> y.set(true));
                }))
        .contains("y = 1'b0; if (!a && b) begin y = 1'b1; end");
  }

  @Test
  void neighbouringWhensOnOneConditionShareAnIf() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var write = input();
                  var data = input(2);
                  var low = reg();
                  var high = reg();
                  when(write, () -> low.set(data.lsb()));
                  when(write, () -> high.set(data.gt(1)));
                }))
        .contains("if (write) begin low <= data[0]; high <= data > 2'd1; end");
  }

  @Test
  void enumsHaveNamedConstantsAndNeedNoOtherwise() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var light = input(enumOf(Light.class));
                  var go = output();
                  switchOn(light)
                      .is(Light.RED, () -> go.set(false))
                      .is(Light.GREEN, () -> go.set(true))
                      .is(Light.AMBER, () -> go.set(false));
                }))
        .contains(
            "localparam [1:0] Light_GREEN = 2'd2;", "Light_GREEN: go = 1'b1; default: go = 1'b0;");
  }

  @Test
  void optionsThatAreOffLeaveNoLogic() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input();
                  var y = output();
                  y.set(a.or(a.not().and(Bit.of(false))));
                  when(Bit.of(false), () -> y.set(false));
                }))
        .contains("assign y = a;")
        .doesNotContain("always", "clk");
  }

  @Test
  void partsOfAWireBecomeOneConcatenation() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input(2);
                  var y = output(8);
                  y.clear();
                  y.bits(5, 4).set(a);
                }))
        .contains("assign y = {2'd0, a, 4'd0};");
  }

  @Test
  void connectFollowsFlipsAndOneMemberCanBeReplaced() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var in = input(new Stream<>(uint(8)));
                  var out = output(new Stream<>(uint(8)));
                  connect(in, out);
                  out.payload.set(in.payload.not());
                }))
        .contains(
            "assign out_valid = in_valid;",
            "assign in_ready = out_ready;",
            "assign out_payload = ~in_payload;");
  }

  @Test
  void aSignalDeclaredInsideAWhenIsNotGatedByIt() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var enable = input();
                  var data = input(4);
                  var held = reg(4);
                  when(
                      enable,
                      () -> {
                        var late = regNext(data);
                        held.set(late);
                      });
                }))
        .contains("begin late <= data; if (enable) begin held <= late; end end");
  }

  @Test
  void maskedMemoryIsOneArrayWithLaneWrites() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var address = input(4);
                  var data = input(16);
                  var lanes = input(2);
                  var ram = memory(16, 16).ignoringCollisions();
                  ram.write(address, data, lanes);
                  var word = ram.readSync(address, Bit.TRUE);
                  output(16).named("q").set(word);
                }))
        .contains(
            "(* no_rw_check = \"1\" *) reg [15:0] ram [0:15];",
            "if (lanes[1]) begin ram[address][15:8] <= data[15:8]; end word <= ram[address];");
  }

  @Test
  void childrenInheritTheDomainWithItsEdgeAndReset() {
    var design =
        Sketch.design(
            () -> {
              var tck = input();
              var trst = input();
              var toggle =
                  inDomain(
                      ClockDomain.of(tck).onFallingEdge().withAsyncReset(trst).activeLow(),
                      () -> child(new Toggle()));
              var seen = regNext(toggle.out).crossing("one slow bit");
              output().named("out").set(seen);
            });
    assertThat(design.verilog().get("Toggle.v"))
        .contains("always @(negedge clk or negedge reset_n)", "if (!reset_n)");
    assertThat(design.verilog().get("Sketch.v")).contains(".reset_n (trst)");
    Clocks clocks = design.netlist().clocks();
    assertThat(clocks.domains())
        .containsEntry("toggle.state", new Clocks.Domain("tck", "trst"))
        .containsEntry("seen", new Clocks.Domain("clk", null));
    assertThat(clocks.crossings())
        .singleElement()
        .extracting("from", "through", "toClock", "reason")
        .containsExactly("toggle.state", "seen", "clk", "one slow bit");
  }

  @Test
  void blackBoxesTakeParametersAndPadsAndTextStaysText() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var pin = inout(bit());
                  var pad = child(new Pad("a\"),\n`b"));
                  pad.pin.attach(pin);
                  pad.drive.set(true);
                }))
        .contains(
            "inout wire pin",
            "(* keep = \"true\" *) PAD #( .STANDARD (\"a\\042),\\012\\140b\"), .INIT (8'h20) ) pad ( .pin (pin), .drive (1'b1) );");
  }

  @Test
  void aCheckCarriesItsConditionsAndEscapesItsMessage() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var valid = input();
                  var size = input(2);
                  when(valid, () -> check(size.ne(3), "100% \"legal\"\nendmodule", size));
                }))
        .contains(
            "assert (!valid || (size != 2'd3));",
            "FAILURE %m: 100%% \\042legal\\042\\012endmodule (VerilogTest.java:",
            "size=0x%0h\", size);");
  }

  @Test
  void longLinesBreakAtTheLoosestOperator() {
    String text =
        Sketch.design(
                () -> {
                  var requests = input(vec(24, () -> uint(2)));
                  output()
                      .named("wanted")
                      .set(
                          any(
                              requests.asList().stream()
                                  .map(each -> each.lsb().and(each.msb()))
                                  .toList()));
                })
            .verilog()
            .get("Sketch.v");
    assertThat(text.lines().map(line -> line.replaceAll(" //.*", "")))
        .allMatch(line -> line.length() <= 100)
        .noneMatch(line -> line.endsWith("&&"))
        .anyMatch(line -> line.endsWith("||"));
  }

  @Test
  void portsAndRegistersCarryCommentsThatStayComments() {
    String text =
        Sketch.design(
                () -> {
                  var in = input().comment("High for one cycle");
                  regNext(in).named("seen").comment("synthesis translate_off\nendmodule: begin");
                })
            .verilog()
            .get("Sketch.v");
    assertThat(text)
        .contains(
            " in // High for one cycle\n",
            " seen; // \"synthesis translate_off endmodule: begin\"\n");
  }

  @Test
  void implicitNetsAreOffWithinTheFileOnly() {
    assertThat(Sketch.verilog(() -> {}))
        .containsSubsequence("`default_nettype none", "module Sketch")
        .endsWith("endmodule `default_nettype wire ");
  }

  @Test
  void aFailureInsideTheBridgeIsADesignException() {
    Design<Sketch> design = Sketch.design(() -> output().named("y").set(true));
    ModuleDef top = design.netlist().top();
    var withoutNets = new Netlist(List.of(top.withBody(List.of(), List.of(), top.logic())));

    assertThatThrownBy(() -> design.withNetlist(withoutNets).verilog())
        .isInstanceOf(DesignException.class)
        .hasMessageContaining("the Verilog of Sketch cannot be written");
  }

  @Test
  void bitsThatEncodeNoConstantTakeTheLastCaseOnlyForWantOfADefault() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var light = input(enumOf(Light.class));
                  var next = input(enumOf(Light.class));
                  var y = output(2);
                  switchOn(light)
                      .is(Light.RED, () -> y.set(0))
                      .is(List.of(Light.AMBER, Light.GREEN), () -> y.set(1));
                  switchOn(next)
                      .is(Light.RED, () -> y.set(2))
                      .is(List.of(Light.AMBER, Light.GREEN), () -> y.set(3));
                }))
        .contains("end else begin y = 2'd1; end", "Light_AMBER, Light_GREEN: y = 2'd3; default: ;");
  }
}
