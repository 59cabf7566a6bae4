package fe310.model.internal.device.gpio;

import static fe310.model.internal.device.gpio.GpioModel.HIGH_IP;
import static fe310.model.internal.device.gpio.GpioModel.INPUT_EN;
import static fe310.model.internal.device.gpio.GpioModel.INPUT_VAL;
import static fe310.model.internal.device.gpio.GpioModel.LOW_IP;
import static fe310.model.internal.device.gpio.GpioModel.RISE_IP;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GpioModelTest {
  private final GpioModel gpio = new GpioModel(Generation.G000);
  private final Rig bus = new Rig(gpio);

  @Test
  void levelBitsCannotBeClearedWhileTheLevelLasts() {
    bus.write(LOW_IP, -1);
    assertThat(bus.read(LOW_IP)).isEqualTo(-1);
  }

  @Test
  void inputReachesEachStageAtItsEdge() {
    bus.write(INPUT_EN, 1);
    gpio.setInputs(0b11);
    List<String> stages = new ArrayList<>();
    for (int edge = 1; edge <= 5; edge++) {
      bus.idle(1);
      stages.add(
          "%d%d%d%d"
              .formatted(
                  gpio.synchronizedInputs(),
                  gpio.get(INPUT_VAL),
                  gpio.get(RISE_IP),
                  gpio.get(HIGH_IP)));
    }
    assertThat(stages).containsExactly("0000", "0000", "1000", "1110", "1111");
  }

  @Test
  void emptyFunctionSlotLeavesThePinToSoftware() {
    gpio.occupy(1, 0b01);
    gpio.driveFunction(1, 0b01, 0b01, 0b01);
    bus.write(GpioModel.IOF_EN, 0b11);
    bus.write(GpioModel.IOF_SEL, 0b11);
    bus.write(INPUT_EN, 0b11);
    bus.write(GpioModel.OUT_XOR, 0b11);
    assertThat(gpio.outputs()).isEqualTo(0b10);
    assertThat(gpio.outputEnables()).isEqualTo(0b01);
    assertThat(gpio.inputEnables()).isEqualTo(0b10);
  }
}
