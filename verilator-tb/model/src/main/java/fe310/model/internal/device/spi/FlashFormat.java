package fe310.model.internal.device.spi;

import fe310.model.internal.device.Bits;

/** The fields of {@code ffmt}: how the flash window asks for a byte. */
record FlashFormat(int ffmt) {
  static final int FIELDS = ~Bits.range(15, 14);

  boolean sendsCommand() {
    return Bits.any(ffmt, 1);
  }

  int addressBytes() {
    return Bits.get(ffmt, Bits.range(3, 1));
  }

  int padCycles() {
    return Bits.get(ffmt, Bits.range(7, 4));
  }

  int commandLanes() {
    return SpiFormat.lanesOf(Bits.get(ffmt, Bits.range(9, 8)));
  }

  int addressLanes() {
    return SpiFormat.lanesOf(Bits.get(ffmt, Bits.range(11, 10)));
  }

  int dataLanes() {
    return SpiFormat.lanesOf(Bits.get(ffmt, Bits.range(13, 12)));
  }

  int commandCode() {
    return Bits.get(ffmt, Bits.range(23, 16));
  }

  int padCode() {
    return Bits.get(ffmt, Bits.range(31, 24));
  }
}
