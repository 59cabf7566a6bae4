package fe310.sim.own;

import fe310.hdl.UInt;
import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.soc.PeripheralBlock;
import java.util.OptionalLong;

/** A block with ports of its own, which brings no model. */
final class Converter extends PeripheralBlock {
  /** What a test can give it. */
  static class Model implements Device {
    private int level;
    private long sample;

    @Override
    public void reset() {
      level = 0;
    }

    @Override
    public int read(Access access) {
      return access.offset() == 0 ? level : (int) sample;
    }

    @Override
    public void write(Access access, int data) {
      level = access.offset() == 0 ? access.update(level, data, 0xFFF) : level;
    }

    @Override
    public void setPort(String name, long value) {
      sample = value;
    }

    @Override
    public OptionalLong port(String name) {
      return OptionalLong.of(name.equals("level") ? level : sample << 32 | level);
    }

    @Override
    public boolean isExact() {
      return true;
    }
  }

  final UInt sample = input(8);
  final UInt level = output(12);
  final UInt both = output(40);

  Converter() {
    super("Converts both ways");
    level.set(registers.word(0x0, "dac", 12, "What goes out").readWrite());
    registers.word(0x4, "adc", 8, "What comes in").readOnly(sample);
    both.set(cat(sample, level.extend(32)));
  }
}
