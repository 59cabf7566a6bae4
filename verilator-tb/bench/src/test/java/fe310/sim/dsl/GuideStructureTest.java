package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Data;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.DesignWarning;
import fe310.hdl.Module;
import fe310.hdl.Ports;
import fe310.hdl.Probe;
import fe310.hdl.UInt;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of the guide's pages on memories, clocks, pads, children, checks and mistakes. */
class GuideStructureTest {
  static final class Squares extends Module {
    final UInt number = input(3);
    final UInt now = output(8);
    final UInt later = output(8);

    Squares() {
      var table = memory(8, 8).contents(0, 1, 4, 9, 16, 25, 36, 49);
      now.set(table.readAsync(number));
      later.set(table.readSync(number, Bit.TRUE));
    }
  }

  static final class FrameBuffer extends Module {
    final UInt writeAddress = input(10);
    final UInt pixels = input(16);
    final UInt lanes = input(2);
    final Bit pixelClock = input();
    final UInt shown = output(16);

    FrameBuffer() {
      var ram = memory(1024, 16).ignoringCollisions().attribute("ram_style", "block");
      ram.write(writeAddress, pixels, lanes);

      useDomain(ClockDomain.of(pixelClock).withReset(domain().inReset()));
      var position = reg(ram.addressWidth()).init(ram.depth() - 1);
      position.set(position.add(1));
      shown.set(ram.readSync(position, Bit.TRUE).crossing("a torn pixel does no harm"));
    }
  }

  static final class SerialOut extends Module {
    final Bit sck = input();
    final Bit rst_n = input();
    final Bit in = input();
    final Bit out = output();
    final Bit sckOut = output();

    SerialOut() {
      useDomain(ClockDomain.of(sck).withAsyncReset(rst_n).activeLow());
      var sampled = regNext(in).init(true);
      out.set(inDomain(domain().onFallingEdge(), () -> regNext(sampled).init(true)));
      sckOut.set(domain().clock());
    }
  }

  static final class PowerOnReset extends Module {
    final Bit clock = input();
    final Bit resetting = output();

    PowerOnReset() {
      useDomain(ClockDomain.of(clock));
      var age = reg(2).powerOn(UInt.of(0, 2));
      resetting.set(age.all().not());
      when(resetting, () -> age.set(age.add(1)));
    }
  }

  static final class OpenDrain extends Module {
    final Bit sda = inout(bit());
    final Bit pullsLow = input();
    final Bit level = output();

    OpenDrain() {
      level.set(sda.tristate(pullsLow, Bit.FALSE));
    }
  }

  static final class TwoWires extends Module {
    final UInt pads = inout(uint(2));
    final UInt pullLow = input(2);
    final UInt levels = output(2);

    TwoWires() {
      for (int i = 0; i < 2; i++) {
        var driver = child("line" + i, new OpenDrain());
        driver.sda.attach(pads.bit(i));
        driver.pullsLow.set(pullLow.bit(i));
        levels.bit(i).set(driver.level);
      }
    }
  }

  static final class Offset extends BlackBox {
    final UInt in = input(8);
    final UInt out = output(8);

    Offset(int amount) {
      super("offset");
      parameter("AMOUNT", UInt.of(amount, 8));
      attribute("keep_hierarchy", "yes");
      verilogFile(
          "offset.v",
          """
          module offset #(parameter [7:0] AMOUNT = 0) (input [7:0] in, output [7:0] out);
            assign out = in + AMOUNT;
          endmodule
          """);
    }
  }

  static final class Offsets extends Module {
    final UInt in = input(8);
    final UInt out = output(8);
    private UInt last = in;

    Offsets(int... amounts) {
      moduleName("Offsets" + amounts.length);
      atEnd(() -> out.set(last));
      for (int amount : amounts) {
        var stage = child(new Offset(amount));
        stage.in.set(last);
        last = stage.out;
      }
    }
  }

  static final class Credits extends Module {
    final Bit takes = input();
    final Bit returns = input();

    Credits() {
      var left = reg(2).init(2);
      left.set(left.sub(takes.asUInt().extend(2)).add(returns.asUInt().extend(2)));
      when(takes, () -> assume(left.ne(0), "a credit is taken only if there is one"));
      check(left.le(2), "no more credits come back than went out", left);
      cover(left.eq(0), "all credits are out");
    }
  }

  static final class Edge extends Module {
    final UInt pins = input(2).comment("Only bit 0 is wired").attribute("LOC", "P3 P4");
    final Bit rose = output();

    Edge() {
      unused(pins);
      scope(
          "sync",
          () -> {
            var now = regNext(pins.lsb()).attribute("ASYNC_REG", "TRUE");
            rose.set(now.andNot(regNext(now).named("before")));
          });
    }
  }

  static final class Watched extends Module {
    Watched() {
      var count = reg(8).init(0);
      count.set(count.add(1));
      probe("ticks", count);
    }
  }

  static final class Slip extends Module {
    final Bit enable = input();
    final UInt value = output(4);

    Slip() {
      var count = reg(4).init(0);
      when(enable, () -> count.add(1));
      when(count.all(), count::clear);
      value.set(count);
    }
  }

  @Test
  void squares() {
    try (var bench = Bench.of(Squares::new)) {
      bench.poke(bench.dut().number, 6);
      bench.step();
      bench.poke(bench.dut().number, 7);
      assertThat(bench.peek(bench.dut().now)).isEqualTo(49);
      assertThat(bench.peek(bench.dut().later)).isEqualTo(36);
    }
  }

  @Test
  void frameBuffer() {
    try (var bench = Bench.of(FrameBuffer::new)) {
      FrameBuffer dut = bench.dut();
      bench.poke(dut.writeAddress, 1);
      bench.poke(dut.pixels, 0xABCD);
      bench.poke(dut.lanes, 0b10);
      bench.step();
      bench.clock(dut.pixelClock, 40);
      bench.step(dut.pixelClock, 3);
      assertThat(bench.peek(dut.shown)).isEqualTo(0xAB00);
    }
  }

  @Test
  void serialOut() {
    try (var bench = Bench.of(SerialOut::new)) {
      SerialOut dut = bench.dut();
      bench.poke(dut.sck, true);
      assertThat(List.of(bench.peek(dut.out), bench.peek(dut.sckOut))).containsExactly(true, true);
      bench.poke(dut.sck, false);
      assertThat(bench.peek(dut.out)).isFalse();
      bench.poke(dut.rst_n, false);
      assertThat(bench.peek(dut.out)).isTrue();
    }
  }

  @Test
  void powerOnReset() {
    try (var bench = Simulator.of(PowerOnReset::new).randomPowerUp(1).start()) {
      bench.clock(bench.dut().clock, 10);
      assertThat(bench.stepUntil(() -> !bench.peek(bench.dut().resetting), 9)).isEqualTo(3);
    }
  }

  @Test
  void twoWires() {
    try (var bench = Bench.of(TwoWires::new)) {
      TwoWires dut = bench.dut();
      bench.poke(dut.pads, 0b11); // The pull-ups.
      bench.poke(dut.pullLow, 0b01);
      assertThat(bench.peek(dut.pads)).isEqualTo(0b10);

      assertThat(bench.peek(dut.levels)).isEqualTo(0b10);
    }
  }

  @Test
  void offsets() {
    Design<Offsets> design = Design.of(() -> new Offsets(3, 20));
    assertThat(design.verilog()).containsOnlyKeys("Offsets2.v", "offset.v");
    try (var bench = Simulator.of(design).start()) {
      bench.poke(bench.dut().in, 100);
      assertThat(bench.peek(bench.dut().out)).isEqualTo(123);
    }
  }

  static final class ByName extends Module {
    final UInt in = input(8);
    final UInt out = output(8);

    ByName() {
      Map<String, Data> ports = Ports.of(child(new Offsets(3)));
      ports.get("in").unpack(in);
      out.set(ports.get("out").pack());
    }
  }

  @Test
  void portsByName() {
    try (var bench = Bench.of(ByName::new)) {
      bench.poke(bench.dut().in, 100);
      assertThat(bench.peek(bench.dut().out)).isEqualTo(103);
    }
  }

  @Test
  void credits() {
    try (var bench = Bench.of(Credits::new)) {
      bench.poke(bench.dut().takes, true);
      bench.step(2);
      assertThatThrownBy(bench::step)
          .hasMessageContaining("a credit is taken only if there is one");
    }
  }

  @Test
  void edgeGivesTheVerilogThatTheGuideShows() throws IOException {
    String verilog = Design.of(Edge::new).verilog().get("Edge.v");
    String module =
        verilog.substring(verilog.indexOf("module Edge ("), verilog.indexOf("endmodule"));

    assertThat(Files.readString(Path.of("docs/dsl/verilog.md")).replaceAll("@ .*", "@"))
        .contains(module.replaceAll("@ .*", "@"));
  }

  @Test
  void slip() throws IOException {
    List<DesignWarning> warnings = Design.of(Slip::new).warnings();

    DesignWarning warning = warnings.get(0);
    assertThat(warning.source().file()).isEqualTo("GuideStructureTest.java");
    assertThat(Path.of("docs/dsl/mistakes.md"))
        .content()
        .contains(warning.problem(), warning.fix());
    assertThatThrownBy(() -> Design.strict(Slip::new))
        .isInstanceOfSatisfying(
            DesignException.class, error -> assertThat(error.source()).isEqualTo(warning.source()));
  }

  @Test
  void probes() {
    Probe probe = Design.of(Watched::new).probes().get(0);
    String where = probe.name() + " is at " + probe.path();

    assertThat(where).isEqualTo("ticks is at count");
  }

  @Test
  void netlist() {
    Design<Edge> design = Design.of(Edge::new);
    ModuleDef top = design.netlist().top();
    int flipFlops = top.registers().stream().mapToInt(Net::width).sum();
    Net port = design.portOf(design.top().rose);
    Design<Edge> renamed = design.withNetlist(new Netlist(List.of(top.withName("Rise"))));

    assertThat(flipFlops).isEqualTo(2);
    assertThat(port.name()).isEqualTo("rose");
    assertThat(renamed.verilog()).containsOnlyKeys("Rise.v");
  }
}
