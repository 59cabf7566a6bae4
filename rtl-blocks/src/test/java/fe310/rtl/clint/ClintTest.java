package fe310.rtl.clint;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClintTest {
  private static final Simulator<Clint> CLINT = Simulator.of(Clint::new);

  private static final int MSIP = 0x0000;
  private static final int MTIMECMP = 0x4000;
  private static final int MTIMECMPH = 0x4004;
  private static final int MTIME = 0xBFF8;
  private static final int MTIMEH = 0xBFFC;

  private final Rig<Clint> rig = new Rig<>(CLINT);
  private final Trace timer = rig.trace(rig.dut.timerInterrupt);

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void timeChangesAtTheFifthEdgeThatSeesTheSlowClockHigh() {
    assertThat(rig.bench.peek(rig.dut.timerInterrupt)).as("0 >= 0").isTrue();
    rig.bus.write(MTIMECMP, 1);
    raiseSlowClockAfterEdgeZero();
    rig.runTo(20);
    assertThat(timer.edges).containsExactly(5);
    assertThat(rig.bus.read(MTIME)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 47, 100, 333})
  void countsEverySlowEdgeAtAnyRatio(int slowPeriod) {
    rig.bench.clock(rig.dut.lfclk, slowPeriod);
    rig.bench.step(rig.dut.lfclk, 100);
    rig.step(5);
    assertThat(rig.bus.read(MTIME)).isEqualTo(100);
  }

  @Test
  void tickCarriesIntoTheHalfThatIsNotWritten() {
    rig.bus.write(MTIME, -1);
    raiseSlowClockAfterEdgeZero();
    rig.writeAt(5, MTIME, 77);
    assertThat(rig.bus.read(MTIME)).isEqualTo(77);
    assertThat(rig.bus.read(MTIMEH)).isEqualTo(1);
  }

  @Test
  void comparesAllSixtyFourBitsUnsignedAtOnce() {
    rig.bus.write(MTIME, -1);
    rig.mark();
    rig.bus.write(MTIMECMPH, 1);
    rig.bus.write(MTIMEH, 0x8000_0000);
    assertThat(timer.edges).containsExactly(0, 2);
  }

  @Test
  void narrowWritesAndHolesDoNothing() {
    for (int offset : new int[] {MSIP, MTIMECMP, MTIMECMPH, MTIME, MTIMEH}) {
      rig.bus.write(offset, 1, 1);
      rig.bus.write(offset, 2, 1);
      rig.bus.write(offset ^ 0x100, 1);
      assertThat(rig.bus.read(offset)).isZero();
    }
    rig.bus.write(MSIP, -1);
    assertThat(rig.bus.read(MSIP)).isEqualTo(1);
    assertThat(rig.bench.peek(rig.dut.softwareInterrupt)).isTrue();
  }

  private void raiseSlowClockAfterEdgeZero() {
    rig.mark();
    rig.runTo(0);
    rig.bench.poke(rig.dut.lfclk, true);
  }
}
