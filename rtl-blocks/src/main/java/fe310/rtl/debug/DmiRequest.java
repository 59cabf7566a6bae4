package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/** One access to the debug module of version 0.13. */
final class DmiRequest extends Bundle {
  static final int ADDRESS_BITS = 7;

  final Bit writes = bit();
  final UInt data = uint(Integer.SIZE);
  final UInt address = uint(ADDRESS_BITS);

  /** The hart that dmcontrol selects is the one that there is. */
  final Bit hartExists = bit();
}
