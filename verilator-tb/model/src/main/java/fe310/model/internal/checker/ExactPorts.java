package fe310.model.internal.checker;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.Oscillator;
import fe310.model.internal.device.clint.ClintModel;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.model.internal.device.plic.PlicModel;
import fe310.model.internal.device.prci.PrciModel;
import fe310.model.internal.device.spi.SpiModel;
import java.util.Arrays;

/** Which model drives each port and interrupt line, and with what. */
final class ExactPorts {
  private final ExactWiring wiring;
  private final GpioModel gpio;
  private final Device flashController;

  /** For each I/O function, the pads that lead to a device whose model is not exact. */
  private final int[] inexactSlots = new int[2];

  ExactPorts(ExactWiring wiring, Device flashController, TrackedDevice[] inexact) {
    this.wiring = wiring;
    this.flashController = flashController;
    gpio = (GpioModel) wiring.gpio.device;
    for (TrackedDevice each : inexact) {
      each.place.pins().forEach(pin -> inexactSlots[pin.function()] |= 1 << pin.gpio());
    }
  }

  /** Returns a device's interrupt lines as the PLIC has them. */
  static int linesOf(Attachment place, Levels levels) {
    int lines = 0;
    for (int line = 0; line < place.interruptCount(); line++) {
      int id = place.firstInterrupt() + line;
      lines |= (levels.get(Levels.PLIC_SOURCES.get(id / Integer.SIZE)) >>> id & 1) << line;
    }
    return lines;
  }

  /** Returns the pads that such devices control now. */
  int inexactPads() {
    return (gpio.takenBy(0) & inexactSlots[0]) | (gpio.takenBy(1) & inexactSlots[1]);
  }

  /** Leaves alone what inexact devices control, and what a function puts on a pad that is off. */
  void predict(Levels levels) {
    int exact = ~inexactPads();
    int enables = gpio.outputEnables();
    int bySoftware = ~(gpio.takenBy(0) | gpio.takenBy(1));
    levels.set(Port.GPIO_O, gpio.outputs(), exact & (enables | bySoftware));
    levels.set(Port.GPIO_OE, enables, exact);
    levels.set(Port.GPIO_IE, gpio.inputEnables(), exact);
    levels.set(Port.GPIO_PUE, gpio.pullUps());
    levels.set(Port.GPIO_DS, gpio.driveStrengths());

    int flashPins = flashController.outputs();
    int flashLanes = flashController.outputEnables();
    levels.set(Port.QSPI0_DQ_O, flashPins, flashLanes);
    levels.set(Port.QSPI0_DQ_OE, flashLanes);
    levels.set(Port.QSPI0_SCK, flashPins >>> SpiModel.SCK_PIN);
    levels.set(Port.QSPI0_CS_N, flashPins >>> SpiModel.FIRST_CS_PIN);

    predictClockSettings(levels);

    levels.set(Port.SOFTWARE_INTERRUPT, Bits.any(wiring.clint.interrupts, ClintModel.SOFTWARE));
    levels.set(Port.TIMER_INTERRUPT, Bits.any(wiring.clint.interrupts, ClintModel.TIMER));
    levels.set(Port.EXTERNAL_INTERRUPT, wiring.plic.interrupts);
    for (int word = 0; word < Levels.PLIC_SOURCES.size(); word++) {
      levels.set(Levels.PLIC_SOURCES.get(word), ((PlicModel) wiring.plic.device).lines(word));
    }
  }

  private void predictClockSettings(Levels levels) {
    Device prci = wiring.prci.device;
    int ring = prci.read(Access.word(PrciModel.HFROSCCFG));
    levels.set(Port.PRCI_HFROSCDIV, Bits.get(ring, Oscillator.DIVIDER));
    levels.set(Port.PRCI_HFROSCTRIM, Bits.get(ring, Oscillator.TRIM));
    levels.set(Port.PRCI_HFROSCEN, Bits.get(ring, Oscillator.ENABLE));
    int crystal = prci.read(Access.word(PrciModel.HFXOSCCFG));
    levels.set(Port.PRCI_HFXOSCEN, Bits.get(crystal, Oscillator.ENABLE));
    int pll = prci.read(Access.word(PrciModel.PLLCFG));
    levels.set(Port.PRCI_PLLR, Bits.get(pll, PrciModel.PLL_R));
    levels.set(Port.PRCI_PLLF, Bits.get(pll, PrciModel.PLL_F));
    levels.set(Port.PRCI_PLLQ, Bits.get(pll, PrciModel.PLL_Q));
    levels.set(Port.PRCI_PLLSEL, Bits.get(pll, PrciModel.PLL_SEL));
    levels.set(Port.PRCI_PLLREFSEL, Bits.get(pll, PrciModel.PLL_REFSEL));
    levels.set(Port.PRCI_PLLBYPASS, Bits.get(pll, PrciModel.PLL_BYPASS));
    int divider = prci.read(Access.word(PrciModel.PLLOUTDIV));
    levels.set(Port.PRCI_PLLOUTDIV, Bits.get(divider, PrciModel.OUT_DIV));
    levels.set(Port.PRCI_PLLOUTDIVBY1, Bits.get(divider, PrciModel.OUT_BY_ONE));
  }

  Attachment sourceOf(Port port, int bit, Attachment flashPlace) {
    return switch (port) {
      case GPIO_O, GPIO_OE, GPIO_IE -> ownerOfPad(bit);
      case GPIO_PUE, GPIO_DS -> wiring.gpio.place;
      case QSPI0_CS_N, QSPI0_SCK, QSPI0_DQ_O, QSPI0_DQ_OE -> flashPlace;
      case CORE_RESET, PMU_OUT -> wiring.alwaysOnLines.place;
      case SOFTWARE_INTERRUPT, TIMER_INTERRUPT -> wiring.clint.place;
      case EXTERNAL_INTERRUPT -> wiring.plic.place;
      case PLIC_SOURCES0, PLIC_SOURCES1, PLIC_SOURCES2, PLIC_SOURCES3 ->
          ownerOfInterrupt(Integer.SIZE * Levels.PLIC_SOURCES.indexOf(port) + bit);
      default -> wiring.prci.place;
    };
  }

  private Attachment ownerOfPad(int pad) {
    for (TrackedDevice each : wiring.all) {
      for (Attachment.Pin pin : each.place.pins()) {
        if (pin.gpio() == pad && Bits.any(gpio.takenBy(pin.function()), 1 << pad)) {
          return each.place;
        }
      }
    }
    return wiring.gpio.place;
  }

  private Attachment ownerOfInterrupt(int id) {
    return Arrays.stream(wiring.all)
        .map(each -> each.place)
        .filter(
            place ->
                id >= place.firstInterrupt()
                    && id < place.firstInterrupt() + place.interruptCount())
        .findFirst()
        .orElse(wiring.plic.place);
  }
}
