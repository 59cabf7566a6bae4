package fe310.rtl.prci;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.sim.Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrciTest {
  private static final Simulator<Prci> PRCI = Simulator.of(Prci::new);

  private static final int HFROSCCFG = 0x00;
  private static final int HFXOSCCFG = 0x04;
  private static final int PLLCFG = 0x08;
  private static final int PLLOUTDIV = 0x0C;
  private static final int PROCMONCFG = 0xF0;
  private static final int AT_256_MHZ = 0x0003_05F1;
  private static final int LOCKED = 1 << 31;

  private final Rig<Prci> rig = new Rig<>(PRCI);

  @BeforeEach
  void reset() {
    rig.pulse(rig.dut.settingsReset);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource({
    HFROSCCFG + ", 0xC0100004, 0xC01F003F",
    HFXOSCCFG + ", 0xC0000000, 0xC0000000",
    PLLCFG + ", 0x00060DF1, 0x00070FF7",
    PLLOUTDIV + ", 0x00000100, 0x0000013F",
    PROCMONCFG + ", 0, 0x13011F1F"
  })
  void registerHoldsItsBitsUntilAResetThatNeedsNoClock(int offset, long initial, long ones) {
    rig.bus.write(offset, -1);
    assertThat(rig.bus.read(offset)).isEqualTo((int) ones);
    rig.bus.write(offset, 0);
    assertThat(rig.bus.read(offset)).isZero();
    rig.pulse(rig.dut.settingsReset);
    assertThat(rig.bench.peek(rig.dut.settings.hfroscen)).isTrue();
    assertThat(rig.bus.read(offset)).isEqualTo((int) initial);
  }

  @Test
  void locksOnTheSecondTickButNeverInBypass() {
    assertThat(ticksUntilLock()).isNegative();
    rig.bus.write(PLLCFG, AT_256_MHZ);
    assertThat(ticksUntilLock()).isEqualTo(2);
    assertThat(rig.bus.read(PLLCFG)).isEqualTo(LOCKED | AT_256_MHZ);
    assertThat(rig.peek(rig.dut.settings.pllq)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0x10000, 0", "0x1, 2", "0x10, 2", "0x800, 2", "0x20000, 2", "0x40000, -1"})
  void onlyRetuningLosesTheLock(int flipped, int ticks) {
    rig.bus.write(PLLCFG, AT_256_MHZ);
    assertThat(ticksUntilLock()).isPositive();
    rig.bus.write(PLLCFG, AT_256_MHZ ^ flipped);
    assertThat(ticksUntilLock()).isEqualTo(ticks);
  }

  @Test
  void lockNeedsTheChosenOscillatorOnly() {
    rig.bus.write(PLLCFG, AT_256_MHZ);
    rig.bus.write(HFROSCCFG, 0);
    assertThat(ticksUntilLock()).isEqualTo(2);
    rig.bus.write(HFXOSCCFG, 0);
    assertThat(ticksUntilLock()).isNegative();
  }

  /** Gives -1 if the lock does not come. */
  private int ticksUntilLock() {
    for (int ticks = 0; ticks < 6; ticks++) {
      if ((rig.bus.read(PLLCFG) & LOCKED) != 0) {
        return ticks;
      }
      rig.bench.poke(rig.dut.lfclk, true);
      rig.step(4);
      rig.bench.poke(rig.dut.lfclk, false);
      rig.step(4);
    }
    return -1;
  }
}
