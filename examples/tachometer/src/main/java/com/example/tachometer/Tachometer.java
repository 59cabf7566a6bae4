package com.example.tachometer;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.model.device.Device;
import fe310.model.device.HasModel;
import fe310.soc.PeripheralBlock;

/** Counts pulses on a pin. Each time it has seen enough, it lights a lamp and interrupts. */
public final class Tachometer extends PeripheralBlock implements HasModel {
  public final Bit pulse = inputPin();
  public final Bit lamp = outputPin();
  public final Bit irq = interruptLine();

  public Tachometer() {
    super("Counts pulses");

    var control = registers.at(0x0, "control", "What is switched on");
    Bit counting = control.flag(0, "enable", "Count rising edges").readWrite();
    Bit interrupting = control.flag(1, "ie", "Interrupt while status.lap is 1").readWrite();
    UInt period = registers.word(0x4, "period", 8, "Pulses in a lap").reset(60).readWrite();

    UInt count = reg(8).init(0);
    registers.word(0x8, "count", 8, "Pulses in this lap so far").readOnly(count);

    Bit wasHigh = regNext(pulse).init(false);
    Bit counted = counting.and(pulse).andNot(wasHigh);
    Bit completesLap = count.add(1).eq(period);
    when(counted, () -> count.set(mux(completesLap, 0, count.add(1))));

    var status = registers.at(0xC, "status", "What has happened");
    Bit lap = status.flag(0, "lap", "A lap is complete").writeOneToClear(counted.and(completesLap));
    lamp.set(lap);
    irq.set(lap.and(interrupting));
  }

  @Override
  public Device newModel() {
    return new TachometerModel();
  }
}
