package com.example.dma;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.device.HasModel;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.tilelink.WordSlave;
import fe310.soc.PeripheralBlock;

/** A memory on the bus, from which code can run. */
public final class Scratchpad extends PeripheralBlock implements HasModel {
  private static final int WORDS = 2048;

  public Scratchpad() {
    super("Memory for code and data", 4 * WORDS, MemoryRegion.Access.READ_WRITE_EXECUTE);
    var slave = new WordSlave(bus);
    var words = memory(WORDS, 32).contents();
    when(
        slave.writing,
        () -> words.write(slave.wordAddress, bus.request().data, bus.request().mask));
    when(slave.reading, () -> slave.readData.set(words.readAsync(slave.wordAddress)));
  }

  @Override
  public Device newModel() {
    return new Device() {
      private final int[] words = new int[WORDS];

      @Override
      public void reset() {}

      @Override
      public int read(Access access) {
        return words[access.offset() / 4];
      }

      @Override
      public void write(Access access, int data) {
        words[access.offset() / 4] = (read(access) & ~access.mask()) | (data & access.mask());
      }
    };
  }
}
