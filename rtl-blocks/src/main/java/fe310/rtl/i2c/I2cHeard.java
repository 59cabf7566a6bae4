package fe310.rtl.i2c;

import static fe310.hdl.Hdl.bit;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;

/** What the filtered lines show. */
final class I2cHeard extends Bundle {
  final Bit sda = bit();

  /** SDA at the latest rise of SCL. */
  final Bit lastBit = bit();

  /** High for one cycle at a STOP. */
  final Bit stop = bit();
}
