package fe310.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.UInt;
import fe310.tools.internal.process.Tool;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  /** A little of everything that a bench has to handle. */
  static final class Sampler extends Module {
    final Bit enable = input();
    final UInt count = output(8);
    final UInt wideIn = input(130);
    final UInt wideOut = output(130);
    final SInt signedIn = input(sint(12));
    final SInt negated = output(sint(12));
    final UInt longIn = input(64);
    final UInt longOut = output(64);
    final EnumSignal<Colour> colourIn = input(enumOf(Colour.class));
    final EnumSignal<Colour> colourOut = output(enumOf(Colour.class));
    final UInt neverReset = output(32);
    final Bit slowClock = input();
    final UInt slowCount = output(16);

    Sampler() {
      var counter = reg(8).init(0);
      when(enable, () -> counter.set(counter.add(1)));
      check(counter.ne(200), "the count stays below 200", counter);
      count.set(counter);

      wideOut.set(wideIn.add(1));
      negated.set(signedIn.negate());
      longOut.set(longIn.not());
      colourOut.set(regNext(colourIn));

      var kept = reg(32);
      when(enable, () -> kept.set(1));
      neverReset.set(kept);

      useDomain(ClockDomain.of(slowClock));
      var edges = reg(16);
      edges.set(edges.add(1));
      slowCount.set(edges);
    }
  }

  private static final Simulator<Sampler> SAMPLER = Simulator.of(Sampler::new);

  private final Bench<Sampler> bench = SAMPLER.start();
  private final Sampler dut = bench.dut();

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void anEdgeSamplesWhatWasPoked() {
    bench.step(5);
    assertThat(bench.peek(dut.count)).isZero();
    bench.poke(dut.enable, true);
    assertThat(bench.peek(dut.count)).isZero();
    bench.step(3);
    assertThat(bench.peek(dut.count)).isEqualTo(3);
    assertThat(bench.cycle()).isEqualTo(8);

    bench.reset();
    assertThat(bench.peek(dut.count)).isZero();
  }

  @Test
  void wideSignedAndEnumValuesCross() {
    BigInteger wide = BigInteger.ONE.shiftLeft(129).subtract(BigInteger.ONE);
    bench.poke(dut.wideIn, wide);
    bench.poke(dut.signedIn, 2047);
    bench.poke(dut.longIn, 1);
    bench.poke(dut.colourIn, Colour.BLUE);
    assertThat(bench.peekBig(dut.wideOut)).isEqualTo(BigInteger.ONE.shiftLeft(129));
    assertThat(bench.peek(dut.negated)).isEqualTo(-2047);
    assertThat(bench.peekBig(dut.negated)).isEqualTo(-2047);
    assertThat(bench.peek(dut.longOut)).isEqualTo(-2);

    bench.poke(dut.wideIn, -1);
    bench.step();
    assertThat(bench.peekBig(dut.wideOut)).isZero();
    assertThat(bench.peek(dut.colourOut)).isEqualTo(Colour.BLUE);
  }

  @Test
  void clocksKeepTheirRatio() {
    bench.clock(dut.slowClock, 70);
    bench.step(700);
    assertThat(bench.peek(dut.slowCount)).isEqualTo(100);
    bench.step(dut.slowClock, 10);
    assertThat(bench.peek(dut.slowCount)).isEqualTo(110);
  }

  @Test
  void aClockCanBePokedByHand() {
    for (int i = 0; i < 3; i++) {
      bench.poke(dut.slowClock, true);
      bench.poke(dut.slowClock, false);
    }
    assertThat(bench.peek(dut.slowCount)).isEqualTo(3);
  }

  @Test
  void stepUntilCountsCyclesAndGivesUp() {
    bench.poke(dut.enable, true);
    assertThat(bench.stepUntil(() -> bench.peek(dut.count) == 7, 7)).isEqualTo(7);
    assertThatThrownBy(() -> bench.stepUntil(() -> false, 5))
        .hasMessage("still waiting after 5 cycles, in cycle 12");
  }

  @Test
  void aFailedAssertionStopsOnlyItsOwnBench() {
    try (var other = SAMPLER.start()) {
      bench.poke(dut.enable, true);
      assertThatThrownBy(() -> bench.step(300))
          .isInstanceOf(HardwareAssertionError.class)
          .hasMessageContainingAll("cycle 201", "the count stays below 200");
      other.step(300);
      assertThat(other.peek(dut.count)).isZero();
    }
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> bench.poke(dut.count, 1)).hasMessageContaining("count is an output");
    assertThatThrownBy(() -> bench.poke(dut.signedIn, 4096))
        .hasMessage("4096 does not fit the 12 bits of signedIn");
    assertThatThrownBy(() -> bench.poke(dut.signedIn, -2049)).hasMessageContaining("not fit");
    assertThatThrownBy(() -> bench.peek(dut.wideOut)).hasMessageContaining("use peekBig");
    bench.close();
    assertThatThrownBy(() -> bench.peek(dut.count)).hasMessage("the simulation is closed");
  }

  @Test
  void powerUpStateFollowsTheSeed() {
    assertThat(bench.peek(dut.neverReset)).isZero();
    assertThat(powerUpValue(1)).isEqualTo(powerUpValue(1));
    assertThat(LongStream.range(0, 10).map(this::powerUpValue)).doesNotHaveDuplicates();
  }

  private long powerUpValue(long seed) {
    try (var random = SAMPLER.randomPowerUp(seed).start()) {
      assertThat(random.peek(dut.count)).isZero();
      return random.peek(dut.neverReset);
    }
  }

  @Test
  void theWaveformHoldsInnerSignals(@TempDir Path folder) {
    Path file = folder.resolve("a wave.fst");
    try (var traced = SAMPLER.waveform(file).start()) {
      traced.poke(dut.enable, true);
      traced.step(170);
    }
    assertThat(Tool.FST2VCD.command(file).runOrFail().output()).contains(" counter ", "b10101010 ");
  }
}
