package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.tools.internal.process.Command;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bench takes any port name, any pad, and resets of any name and polarity. */
class BenchPortsTest {
  /** Members of Verilator's classes, C macros and types, C++ keywords, and odd shapes. */
  private static final List<String> AWKWARD =
      List.of(
          "name",
          "eval",
          "trace",
          "contextp",
          "rootp",
          "vlSymsp",
          "vlSelf",
          "threads",
          "errno",
          "stdin",
          "linux",
          "EOF",
          "NULL",
          "PORT",
          "CData",
          "uint32_t",
          "std",
          "Vtop",
          "TOP",
          "delete",
          "namespace",
          "a__b",
          "_a",
          "__Vtrigger",
          "a_",
          "x".repeat(200));

  static final class Awkward extends Module {
    final List<Bit> inputs = AWKWARD.stream().map(name -> input().named(name)).toList();
    final UInt all = output(AWKWARD.size()).named("Awkward");

    Awkward() {
      all.set(cat(inputs).reverse());
    }
  }

  static final class Domains extends Module {
    final Bit fast = input();
    final Bit slow = input();
    final Bit far = input();
    final Bit rst_n = input();
    final Bit clear = input();
    final Bit distant_n = input();
    final Bit enable = input();
    final SInt offset = input(sint(4));
    final Vec<UInt> counts = output(vec(5, () -> uint(8)));

    Domains() {
      count(0, ClockDomain.of(fast).withAsyncReset(rst_n).activeLow());
      count(1, ClockDomain.of(slow).onFallingEdge().withReset(clear.or(enable.not())));
      useDomain(ClockDomain.of(far));
      count(2, domain().withReset(regNext(regNext(regNext(regNext(distant_n.not()))))));
      var divider = reg(4);
      divider.set(divider.add(1));
      count(3, ClockDomain.of(divider.msb()).withReset(clear));
      count(4, ClockDomain.of(slow).withReset(rst_n.not()));
    }

    private void count(int index, ClockDomain domain) {
      var count = inDomain(domain, () -> reg(8).init(index + 7));
      when(enable, () -> count.set(count.add(1)));
      counts.get(index).set(count);
    }
  }

  static final class Pins extends Module {
    final UInt bus = inout(uint(3));
    final Bit listened = inout(bit());
    final Bit spare = inout(bit());
    final UInt enables = input(2);
    final UInt value = input(3);
    final UInt seen = output(4);

    Pins() {
      UInt low = bus.bits(1, 0).tristate(enables.lsb(), value.bits(1, 0));
      Bit high = bus.msb().tristate(enables.msb(), value.msb());
      seen.set(cat(listened.tristate(Bit.FALSE, Bit.FALSE), high, low));
      unused(spare);
    }
  }

  static final class Failing extends Module {
    final Bit fine = input();

    Failing() {
      check(fine, "it is not fine");
    }
  }

  @TempDir Path folder;

  @Test
  void anyLegalPortNameSimulates() {
    try (var bench = Bench.of(Awkward::new)) {
      for (int i = 0; i < AWKWARD.size(); i++) {
        bench.poke(bench.dut().inputs.get(i), true);
        assertThat(bench.peek(bench.dut().all)).as(AWKWARD.get(i)).isEqualTo(1L << i);
        bench.poke(AWKWARD.get(i), 0);
      }
    }
  }

  @Test
  void everyDomainStartsResetAndIsResetAgain() {
    try (var bench = Simulator.of(Domains::new).randomPowerUp(1).start()) {
      Domains dut = bench.dut();
      Supplier<List<Long>> counts =
          () -> dut.counts.asList().stream().map(count -> bench.peek(count)).toList();
      assertThat(counts.get()).containsExactly(7L, 8L, 9L, 10L, 11L);
      assertThat(bench.peek(dut.enable)).as("an enable is no reset").isFalse();

      bench.poke(dut.enable, true);
      bench.clock(dut.fast, 10);
      bench.clock(dut.far, 10);
      for (int change = 0; change < 4; change++) {
        bench.poke(dut.slow, change % 2 == 0);
        bench.step(8);
      }
      assertThat(counts.get()).containsExactly(7L + 32, 8L + 2, 9L + 32 - 4, 10L + 2, 11L + 2);

      bench.reset();
      assertThat(counts.get()).containsExactly(7L, 8L, 9L, 10L, 11L);
    }
  }

  @Test
  void aValueMustFitAnSIntAsASignedNumber() {
    try (var bench = Bench.of(Domains::new)) {
      SInt offset = bench.dut().offset;
      bench.poke(offset, -8);
      bench.poke(offset, 7);
      for (Runnable poke :
          List.<Runnable>of(
              () -> bench.poke(offset, 8),
              () -> bench.poke(offset, BigInteger.valueOf(8)),
              () -> bench.poke("offset", 8))) {
        assertThatThrownBy(poke::run)
            .hasMessage("8 does not fit the 4 bits of offset as a signed number");
      }
      assertThatThrownBy(() -> bench.poke(offset, -9)).isInstanceOf(IllegalArgumentException.class);
      assertThat(bench.peek(offset)).isEqualTo(7);
    }
  }

  @Test
  void aPadHasThePokedLevelWhereverItFloats() {
    try (var bench = Bench.of(Pins::new)) {
      Pins dut = bench.dut();
      for (int all = 0; all < 1 << 9; all++) {
        int outside = all & 7;
        int value = (all >> 3) & 7;
        int enables = (all >> 6) & 3;
        int driven = ((enables & 1) * 3) | ((enables & 2) * 2);
        int level = (value & driven) | (outside & ~driven);
        bench.poke(dut.bus, outside);
        bench.poke(dut.value, value);
        bench.poke(dut.enables, enables);
        bench.poke(dut.listened, all >> 8 == 1);
        assertThat(bench.peek(dut.bus)).isEqualTo(level);
        assertThat(bench.peek(dut.seen)).isEqualTo(level | ((all >> 8) << 3));
      }
      assertThatThrownBy(bench::reset).hasMessageStartingWith("Pins has no input that resets");
    }
  }

  @Test
  void aPadFloatsInIcarus() throws IOException {
    String testBench =
        """
        module bench;
          wire [2:0] bus;
          Pins dut (.bus(bus), .enables(2'b01), .value(3'b110));
          initial #1 $display("%b", bus);
        endmodule
        """;

    assertThat(Icarus.run(Design.of(Pins::new), testBench, folder).output()).isEqualTo("z10\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFailedCheckGivesIcarusAFailingExit(int fine) throws IOException {
    String testBench =
        """
        module bench;
          reg clk = 0;
          Failing dut (.clk(clk), .reset(1'b0), .fine(1'b%d));
          initial #1 clk = 1;
        endmodule
        """
            .formatted(fine);

    Command.Result run = Icarus.run(Design.of(Failing::new), testBench, folder);

    assertThat(run.succeeded()).isEqualTo(fine == 1);
    assertThat(run.output().contains("FAILURE bench.dut: it is not fine")).isEqualTo(fine == 0);
  }
}
