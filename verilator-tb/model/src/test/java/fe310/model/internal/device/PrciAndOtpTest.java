package fe310.model.internal.device;

import static fe310.model.internal.device.prci.PrciModel.PLLCFG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fe310.model.device.Access;
import fe310.model.internal.device.otp.OtpModel;
import fe310.model.internal.device.prci.PrciModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrciAndOtpTest {
  private final PrciModel prci = new PrciModel();
  private final Rig bus = new Rig(prci);

  @ParameterizedTest
  @CsvSource({
    "0x00060DF1, 13.8", "0x00070000, 16", "0x80030DF1, 64",
    "0x800305F1, 256", "0x80030671, 320", "0x800105F1, 220.8"
  })
  void settingsGiveTheirFrequencyAndLock(long pllcfg, double megahertz) {
    bus.write(PLLCFG, (int) pllcfg);
    prci.addTicks(1);
    assertThat(bus.read(PLLCFG)).isNotNegative();
    prci.addTicks(1);
    assertThat(bus.read(PLLCFG)).isEqualTo((int) pllcfg);
    assertThat(prci.hertz() / 1e6).isCloseTo(megahertz, within(1e-9));
  }

  @Test
  void clockStopsOnlyWithTheOscillatorInUse() {
    bus.write(0x04, 0);
    assertThat(prci.hertz()).isPositive();
    bus.write(PLLCFG, 0x0007_0000);
    assertThat(prci.hertz()).isZero();
  }

  @Test
  void otpTakesBitsOnlyUnderTheLockAndKeepsThem() {
    var otp = new OtpModel(new int[] {0, 0b001});
    var controller = new Rig(otp);
    controller.write(0x24, 1);
    controller.write(0x10, 1);
    controller.write(0x28, 1);
    pulse(controller, 0b010);
    controller.write(0x00, 1);
    pulse(controller, 0b100);
    assertThat(otp.window().read(Access.word(4))).as("while locked").isZero();
    otp.reset();
    assertThat(otp.window().read(Access.word(4))).isEqualTo(0b101);
  }

  private static void pulse(Rig controller, int data) {
    controller.write(0x2C, data);
    controller.write(0x04, 1);
    controller.write(0x04, 0);
  }
}
