package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.sim.Bench;
import fe310.sim.HardwareAssertionError;
import fe310.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide's first module, and its longer examples. */
class GuideTest {
  static final class Blinker extends Module {
    public final Bit enable = input();
    public final Bit led = output();

    Blinker(int period) {
      describe("Blinks an LED while enabled.");
      var count = reg(bitsFor(period - 1)).init(0);
      var wraps = count.eq(period - 1);
      when(enable, () -> count.set(mux(wraps, 0, count.add(1))));
      led.set(count.msb());
    }
  }

  static final class Sample extends Bundle {
    final UInt bin = uint(4);
    final UInt weight = uint(8);
  }

  static final class Histogram extends Module {
    enum State {
      READ,
      ADD
    }

    final Stream<Sample> samples = input(new Stream<>(new Sample()));
    final UInt total = output(16);

    Histogram() {
      var state = reg(enumOf(State.class)).init(State.READ);
      var counts = memory(16, 16).contents();
      var sample = reg(new Sample());
      var before = counts.readSync(samples.payload.bin, samples.fire());
      total.set(before.add(sample.weight.extend(16)));
      samples.ready.set(state.is(State.READ));

      when(
              samples.fire(),
              () -> {
                sample.set(samples.payload);
                state.set(State.ADD);
              })
          .elseWhen(
              state.is(State.ADD),
              () -> {
                counts.write(sample.bin, total);
                check(total.ge(before), "a count overflowed", sample.bin);
                state.set(State.READ);
              });
    }
  }

  static final class SlowBlinker extends Module {
    final Bit slowClock = input();
    final Bit led = output();

    SlowBlinker() {
      var slow = ClockDomain.of(slowClock).withAsyncReset(domain().inReset());
      var blinker = inDomain(slow, () -> child(new Blinker(2)));
      blinker.enable.set(true);
      var sampled = regNext(blinker.led).crossing("first of two flip-flops");
      led.set(regNext(sampled));
    }
  }

  private static List<Boolean> watch(Bench<Blinker> bench) {
    var levels = new ArrayList<Boolean>();
    bench.poke(bench.dut().enable, true);
    for (int cycle = 0; cycle < 6; cycle++) {
      bench.step();
      levels.add(bench.peek(bench.dut().led));
    }
    return levels;
  }

  @Test
  void theBlinkerGivesTheVerilogThatTheGuideShows(@TempDir Path folder) throws IOException {
    Design<Blinker> design = Design.of(() -> new Blinker(10));
    for (var file : design.verilog().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    String verilog = Files.readString(folder.resolve("Blinker.v"));
    assertThat(Files.readString(Path.of("docs/dsl.md")).replaceAll("@ .*", "@"))
        .contains(verilog.substring(verilog.indexOf("module Blinker (")).replaceAll("@ .*", "@"));
  }

  @Test
  void theBlinkerBlinksUnlessAFaultIsSwitchedOn() {
    Design<Blinker> design = Design.of(() -> new Blinker(4));
    List<Fault> faults =
        List.of(
            new Fault(
                Faults.find(design, "Blinker", "count", Fault.Kind.STUCK_BIT).get(0), 1, true),
            new Fault(
                Faults.find(design, "Blinker", "count", Fault.Kind.SWAPPED_OPERATOR).get(0),
                0,
                false),
            new Fault(
                Faults.find(design, "Blinker", "count", Fault.Kind.DROPPED_ASSIGNMENT).get(0),
                0,
                false),
            new Fault(
                Faults.find(design, "Blinker", "count", Fault.Kind.INVERTED_CONDITION).get(0),
                0,
                false));
    List<List<Boolean>> expected =
        List.of(
            List.of(false, true, true, false, false, true),
            List.of(true, true, true, true, true, true),
            List.of(true, false, true, false, true, false),
            List.of(false, false, false, false, false, false),
            List.of(false, false, false, false, false, false));
    Simulator<Blinker> simulator = Simulator.of(Faults.plantSwitchable(design, faults));
    for (int fault = 0; fault <= faults.size(); fault++) {
      try (Bench<Blinker> bench = simulator.start()) {
        bench.poke(Faults.SELECT, fault);
        assertThat(watch(bench)).as("fault %d", fault).isEqualTo(expected.get(fault));
      }
    }
  }

  @Test
  void theHistogramAddsUntilItsCheckFires() {
    try (var bench = Bench.of(Histogram::new)) {
      Histogram histogram = bench.dut();
      bench.poke(histogram.samples.valid, true);
      bench.poke(histogram.samples.payload.bin, 9);
      bench.poke(histogram.samples.payload.weight, 255);
      bench.step(5);
      assertThat(bench.peek(histogram.total)).isEqualTo(3 * 255);
      assertThatThrownBy(() -> bench.step(600))
          .isInstanceOf(HardwareAssertionError.class)
          .hasMessageContainingAll("a count overflowed", "GuideTest.java:", "sample_bin=0x9");
    }
  }

  @Test
  void theSlowBlinkerFollowsItsOwnClock() {
    try (var bench = Bench.of(SlowBlinker::new)) {
      bench.clock(bench.dut().slowClock, 70);
      bench.stepUntil(bench.dut().led, 20);
      assertThat(bench.stepUntil(() -> !bench.peek(bench.dut().led), 20)).isEqualTo(7);
    }
  }
}
