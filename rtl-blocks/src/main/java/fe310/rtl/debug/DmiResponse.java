package fe310.rtl.debug;

import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/** The result of a {@link DmiRequest}, which cannot fail. */
final class DmiResponse extends Bundle {
  final UInt data = uint(Integer.SIZE);
}
