package com.example.tachometer;

import fe310.hdl.UInt;
import fe310.model.device.Device;
import fe310.model.device.HasModel;
import fe310.soc.PeripheralBlock;

/** Puts registers around an existing Verilog module. */
public final class Checksum extends PeripheralBlock implements HasModel {
  public Checksum() {
    super("Computes the CRC-8 of SMBus");
    UInt crc = registers.word(0x0, "crc", 8, "The checksum so far").changesByItself().readWrite();
    var data = registers.word(0x4, "data", 8, "The next byte").writeOnly();

    var step = child(new Crc8Step(0x07));
    step.crc_in.set(crc);
    step.data.set(data.writeData());
    when(data.written(), () -> crc.set(step.crc_out));
  }

  @Override
  public Device newModel() {
    return new ChecksumModel();
  }
}
