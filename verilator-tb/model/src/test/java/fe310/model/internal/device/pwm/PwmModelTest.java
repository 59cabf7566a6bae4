package fe310.model.internal.device.pwm;

import static fe310.model.internal.device.pwm.PwmModel.ENALWAYS;
import static fe310.model.internal.device.pwm.PwmModel.ENONESHOT;
import static fe310.model.internal.device.pwm.PwmModel.PWMCFG;
import static fe310.model.internal.device.pwm.PwmModel.ZEROCMP;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.Rig;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PwmModelTest {
  private final PwmModel pwm = new PwmModel(8);
  private final Rig bus = new Rig(pwm);

  @Test
  void everyComparatorMatchesAfterReset() {
    bus.idle(1);
    assertThat(bus.read(PWMCFG)).isEqualTo(0xF000_0000);
  }

  @Test
  void zeroCompareGivesAPeriodOfFive() {
    assertThat(trace(ENALWAYS))
        .containsExactly(
            "012340123401", "000001000010", "000111001110", "011111111111", "000000000000");
  }

  @Test
  void oneShotStopsAtZero() {
    assertThat(trace(ENONESHOT))
        .containsExactly(
            "012340000000", "000001000000", "000111000000", "011111111111", "000000000000");
  }

  /** With scale 2, and compare values 200, 100 and 150; the high time is channel 1's. */
  @ParameterizedTest
  @CsvSource({"0, 1024, 624", "0x200, 801, 401", "0x20000, 1024, 224", "0x2000000, 1024, 200"})
  void waveformsHaveTheirPeriodAndHighTime(int mode, int period, int highTime) {
    setCompares(200, 100, 150, 0);
    bus.write(PWMCFG, mode | ENALWAYS | 2);
    bus.startRecording();
    bus.idle(3000);
    var edges = bus.changes(0b10);
    assertThat(edges.get(1) - edges.get(0)).isEqualTo(highTime);
    assertThat(edges.get(2) - edges.get(0)).isEqualTo(period);
  }

  /** Returns twelve cycles of the count and of each pending bit. */
  private Stream<String> trace(int enable) {
    setCompares(4, 2, 0, 5);
    bus.write(PWMCFG, ZEROCMP | enable);
    var rows = Stream.generate(StringBuilder::new).limit(5).toList();
    for (int cycle = 0; cycle < 12; cycle++) {
      for (int channel = 0; channel < 4; channel++) {
        rows.get(1 + channel).append(pwm.interrupts() >> channel & 1);
      }
      rows.get(0).append(bus.read(PwmModel.PWMCOUNT));
    }
    return rows.stream().map(StringBuilder::toString);
  }

  private void setCompares(int... values) {
    for (int channel = 0; channel < values.length; channel++) {
      bus.write(0x20 + 4 * channel, values[channel]);
    }
  }
}
