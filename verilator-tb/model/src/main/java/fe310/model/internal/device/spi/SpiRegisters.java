package fe310.model.internal.device.spi;

import fe310.model.device.Access;
import fe310.model.internal.device.Bits;

/** The settings of an SPI controller. */
final class SpiRegisters {
  static final int SCKDIV = 0x00;
  static final int SCKMODE = 0x04;
  static final int CSID = 0x10;
  static final int CSDEF = 0x14;
  static final int CSMODE = 0x18;
  static final int DELAY0 = 0x28;
  static final int DELAY1 = 0x2C;
  static final int FMT = 0x40;
  static final int TXDATA = 0x48;
  static final int RXDATA = 0x4C;
  static final int TXMARK = 0x50;
  static final int RXMARK = 0x54;
  static final int FCTRL = 0x60;
  static final int FFMT = 0x64;
  static final int IE = 0x70;
  static final int IP = 0x74;

  static final int PHASE = 1;
  static final int POLARITY = 2;
  static final int MODE_HOLD = 2;
  static final int MODE_OFF = 3;

  /** In the delay registers: cssck and intercs. */
  static final int FIRST_DELAY = Bits.range(7, 0);

  /** In the delay registers: sckcs and interxfr. */
  static final int SECOND_DELAY = Bits.range(23, 16);

  private static final int PROTO = Bits.range(1, 0);
  private static final int ENDIAN = 1 << 2;
  private static final int DIR = 1 << 3;
  private static final int LEN = Bits.range(19, 16);
  private static final int DIVIDER = Bits.range(11, 0);

  private final int lines;
  private final int markBits;
  private final boolean hasWindow;
  private final int[] values = new int[IE / Integer.BYTES + 1];

  SpiRegisters(int lines, int markBits, boolean hasWindow) {
    this.lines = lines;
    this.markBits = markBits;
    this.hasWindow = hasWindow;
  }

  void reset() {
    for (int index = 0; index < values.length; index++) {
      values[index] = resetValue(index * Integer.BYTES);
    }
  }

  int get(int offset) {
    return offset <= IE ? values[offset / Integer.BYTES] : 0;
  }

  void write(Access access, int data) {
    int offset = access.offset();
    if (offset <= IE) {
      // Only the divider spans two bytes; every other field lies within one.
      int written = writable(offset) & access.mask();
      written = offset == SCKDIV && written != DIVIDER ? 0 : written;
      values[offset / Integer.BYTES] = (get(offset) & ~written) | (data & written);
    }
  }

  int lines() {
    return lines;
  }

  boolean isFlashEnabled() {
    return get(FCTRL) != 0;
  }

  /** Returns the chip-select levels with line {@code csid}, if it exists, asserted. */
  int assertedLevels() {
    return (get(CSDEF) ^ 1 << get(CSID)) & Bits.ones(lines);
  }

  /** Returns how long one of the four delays lasts. */
  int delayEdges(int register, int field, int halfPeriod) {
    return Math.max(1, Bits.get(get(register), field) * 2 * halfPeriod);
  }

  SpiFormat format() {
    int fmt = get(FMT);
    return new SpiFormat(
        SpiFormat.lanesOf(Bits.get(fmt, PROTO)),
        Bits.get(fmt, LEN),
        Bits.any(fmt, ENDIAN),
        Bits.any(fmt, DIR));
  }

  private int resetValue(int offset) {
    return switch (offset) {
      case SCKDIV -> 3;
      case CSDEF -> Bits.ones(lines);
      case DELAY0 -> 0x0001_0001;
      case DELAY1 -> 0x0000_0001;
      case FMT -> 0x0008_0000;
      case FCTRL -> Bits.when(hasWindow, 1);
      case FFMT -> Bits.when(hasWindow, 0x0003_0007);
      default -> 0;
    };
  }

  private int writable(int offset) {
    return switch (offset) {
      case SCKDIV -> DIVIDER;
      case SCKMODE, CSMODE, IE -> 0b11;
      case CSID -> 2 * Integer.highestOneBit(Math.max(1, lines - 1)) - 1;
      case CSDEF -> Bits.ones(lines);
      case DELAY0, DELAY1 -> FIRST_DELAY | SECOND_DELAY;
      case FMT -> PROTO | ENDIAN | DIR | LEN;
      case TXMARK, RXMARK -> markBits;
      case FCTRL -> Bits.when(hasWindow, 1);
      case FFMT -> Bits.when(hasWindow, FlashFormat.FIELDS);
      default -> 0;
    };
  }
}
