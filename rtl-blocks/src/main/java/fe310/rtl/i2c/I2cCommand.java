package fe310.rtl.i2c;

import static fe310.hdl.Hdl.bit;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;

/** What one write of the command register asks for. */
final class I2cCommand extends Bundle {
  /** Counts only beside one of the next three. */
  final Bit start = bit();

  final Bit stop = bit();

  /** Wins over {@link #write}. */
  final Bit read = bit();

  final Bit write = bit();

  /** What to send after a byte that was read. */
  final Bit ninthBit = bit();
}
