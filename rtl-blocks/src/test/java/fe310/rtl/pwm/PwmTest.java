package fe310.rtl.pwm;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PwmTest {
  private static final Simulator<Pwm> PWM = Simulator.of(() -> new Pwm(8));

  private static final int PWMCFG = 0x00;
  private static final int PWMCOUNT = 0x08;
  private static final int PWMS = 0x10;
  private static final int PWMCMP = 0x20;
  private static final int STICKY = 1 << 8;
  private static final int ZEROCMP = 1 << 9;
  private static final int DEGLITCH = 1 << 10;
  private static final int ALWAYS = 1 << 12;
  private static final int ONE_SHOT = 1 << 13;
  private static final int CENTER_1 = 1 << 17;
  private static final int GANG_1 = 1 << 25;

  private final Rig<Pwm> rig = new Rig<>(PWM);
  private final Trace channel1 = rig.trace(() -> rig.peek(rig.dut.channels) >> 1 & 1);

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void everyComparatorMatchesAfterReset() {
    rig.step();
    assertThat(rig.bus.read(PWMCFG)).isEqualTo(0xF000_0000);
  }

  /** Each hexadecimal digit is the four ip bits in one cycle. */
  @ParameterizedTest
  @CsvSource({ALWAYS + ", 044667446674", ONE_SHOT + ", 044667444444"})
  void followsTheWorkedExample(int enable, String expected) {
    var seen = new StringBuilder();
    compareAt(4, 2, 0, 5);
    rig.afterEachEdge(() -> seen.append(rig.peek(rig.dut.interrupts)));
    start(ZEROCMP | enable);
    rig.runTo(11);
    assertThat(seen).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 256, 216",
    "2, 1024, 864",
    (ZEROCMP | 2) + ", 401, 241",
    (CENTER_1 | 1) + ", 512, 352",
    (GANG_1 | 1) + ", 512, 60"
  })
  void periodAndHighTimeFollowTheMode(int mode, int period, int highTime) {
    compareAt(100, 40, 70, 0);
    start(ALWAYS | mode);
    rig.runTo(3 * period);
    assertThat(channel1.values).startsWith(1, 0, 1);
    assertThat(channel1.edges.get(1) - channel1.edges.get(0)).isEqualTo(highTime);
    assertThat(channel1.edges.get(2) - channel1.edges.get(0)).isEqualTo(period);
  }

  @Test
  void gangWrapsAroundAndLeavesTheInterrupts() {
    rig.bus.write(PWMCFG, 1 << 27);
    assertThat(rig.peek(rig.dut.channels)).isEqualTo(0b0111);
    assertThat(rig.peek(rig.dut.interrupts)).isEqualTo(0b1111);
  }

  @Test
  void oneShotLastsTwoPeriods() {
    compareAt(255, 128, 255, 255);
    start(ONE_SHOT);
    rig.runTo(1100);
    assertThat(channel1.edges).containsExactly(129, 257, 385, 513);
    assertThat(rig.bus.read(PWMCFG)).isZero();
  }

  @Test
  void deglitchHoldsThroughEverySecondPeriod() {
    compareAt(255, 128, 255, 255);
    start(ALWAYS | DEGLITCH);
    rig.runTo(1100);
    assertThat(channel1.edges).containsExactly(129, 513, 641, 1025);
  }

  @Test
  void stickyHoldsUntilSoftwareClears() {
    compareAt(50, 40, 255, 255);
    start(ALWAYS | ZEROCMP | STICKY);
    rig.writeAt(110, PWMCFG, ALWAYS | ZEROCMP | STICKY);
    rig.runTo(200);
    assertThat(channel1.edges).containsExactly(41, 110, 143);
  }

  @Test
  void everyScaleRestartsOneBitAbovePwms() {
    for (int scale = 0; scale < 15; scale++) {
      int last = (1 << (scale + 9)) - 1;
      assertThat(countAfter(last >> 1, scale)).isEqualTo((last >> 1) + 1);
      assertThat(countAfter(last | 1 << 22, scale)).isZero();
    }
    assertThat(countAfter(0x3F_FFFF, 15)).isEqualTo(0x40_0000);
    assertThat(rig.bus.read(PWMS)).isEqualTo(0x80);
  }

  @Test
  void stoppedCounterIsStillRestartedByChannelZero() {
    rig.bus.write(PWMCMP, 0x1FF);
    rig.bus.write(PWMCFG, ZEROCMP);
    rig.bus.write(PWMCOUNT, 254);
    assertThat(rig.bus.read(PWMCOUNT)).isEqualTo(254);
    rig.bus.write(PWMCOUNT, 255);
    assertThat(rig.bus.read(PWMCOUNT)).isZero();
  }

  private int countAfter(int count, int scale) {
    rig.bus.write(PWMCFG, ALWAYS | scale);
    rig.bus.write(PWMCOUNT, count);
    return rig.bus.read(PWMCOUNT);
  }

  private void compareAt(int... values) {
    for (int channel = 0; channel < values.length; channel++) {
      rig.bus.write(PWMCMP + 4 * channel, values[channel]);
    }
  }

  private void start(int configuration) {
    rig.mark();
    rig.bus.write(PWMCFG, configuration);
  }
}
