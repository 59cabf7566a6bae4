package fe310.soc.internal.chip;

import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.unused;

import fe310.hdl.Bit;
import fe310.rtl.gpio.Gpio;
import fe310.rtl.gpio.PinFunctions;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.peripheral.Pad;
import fe310.soc.internal.variant.ChipVariant.Generation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects the peripherals' pads, and then builds the GPIO block that leads them out. */
public final class PinMultiplex {
  private final List<List<Pad>> functions = List.of(emptySlots(), emptySlots());
  private final long[] occupied = new long[functions.size()];

  /** Gives each pad its configured pin. An input with no pin reads 0. */
  public void add(Peripheral peripheral, List<Pad> pads) {
    int iof = peripheral.pins().iof();
    occupied[iof] |= peripheral.pins().mask();
    for (int index = 0; index < pads.size(); index++) {
      Pad pad = pads.get(index);
      Integer pin = peripheral.pins().gpio().get(peripheral.type().signals().get(index));
      if (pin != null) {
        functions.get(iof).set(pin, pad);
      } else {
        feed(pad, Bit.FALSE);
      }
    }
  }

  public Gpio buildGpio(String instanceName, Generation generation) {
    Gpio gpio =
        switch (generation) {
          case G000 -> child(instanceName, new Gpio(occupied[0], occupied[1]));
          case G002 -> child(instanceName, Gpio.withPassThrough(occupied[0], occupied[1]));
        };
    wire(functions.get(0), gpio.iof0, gpio);
    wire(functions.get(1), gpio.iof1, gpio);
    unused(gpio.sync); // Few pins have a peripheral that listens.
    return gpio;
  }

  private static void wire(List<Pad> slots, PinFunctions function, Gpio gpio) {
    for (int pin = 0; pin < Gpio.PINS; pin++) {
      Pad pad = slots.get(pin);
      function.value.bit(pin).set(pad.value());
      function.outputEnable.bit(pin).set(pad.outputEnable());
      function.inputEnable.bit(pin).set(pad.inputEnable());
      feed(pad, gpio.sync.bit(pin));
    }
  }

  private static void feed(Pad pad, Bit level) {
    Bit listener = pad.listener();
    if (listener != null) {
      listener.set(level);
    }
  }

  private static List<Pad> emptySlots() {
    return new ArrayList<>(Collections.nCopies(Gpio.PINS, Pad.UNUSED));
  }
}
