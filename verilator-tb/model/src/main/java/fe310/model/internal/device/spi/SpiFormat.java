package fe310.model.internal.device.spi;

import fe310.model.internal.device.Bits;

/**
 * How one SPI frame is shifted.
 *
 * @param lanes 1, 2 or 4; 0 for the reserved protocol
 * @param length the frame's bits
 * @param lsbFirst whether the byte is mirrored on its way in and out
 * @param transmitOnly whether all lanes are driven and nothing is received
 */
record SpiFormat(int lanes, int length, boolean lsbFirst, boolean transmitOnly) {
  private static final int RESERVED_PROTOCOL = 3;

  static int lanesOf(int protocol) {
    return protocol == RESERVED_PROTOCOL ? 0 : 1 << protocol;
  }

  int clockCycles() {
    return lanes == 0 ? 0 : (length + lanes - 1) / lanes;
  }

  int drivenLanes() {
    return lanes == 1 || transmitOnly ? Bits.ones(lanes) : 0;
  }

  /** Converts between a byte of a FIFO and the shift register, either way. */
  int ordered(int data) {
    return lsbFirst ? Bits.reverseByte(data) : data;
  }

  /** Returns the bits that one clock cycle takes from the levels of DQ3 to DQ0. */
  int sample(int dq) {
    return lanes == 1 ? dq >>> 1 & 1 : dq & Bits.ones(lanes);
  }
}
