package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Hdl;
import fe310.hdl.UInt;

/** One entry of the physical memory protection: a byte of {@code pmpcfg}, and a {@code pmpaddr}. */
final class PmpEntry extends Bundle {
  /** The grain is a word, so no access can lie partly within an entry. */
  static final int WORD_BITS = 30;

  // The bits of `rights`.
  static final int READ = 0;
  static final int WRITE = 1;
  static final int EXECUTE = 2;
  static final int RIGHTS = 3;

  private static final int TOP_OF_RANGE = 1;
  private static final int POWER_OF_TWO = 3;

  final UInt rights = uint(RIGHTS);

  /** Off, top of range, one word, a power of two. */
  final UInt shape = uint(2);

  final Bit locked = bit();

  /** The inverse of pmpaddr, so that comparing by size is a bare carry chain. */
  final UInt notAddress = uint(WORD_BITS);

  UInt address() {
    return notAddress.not();
  }

  Bit isTopOfRange() {
    return shape.eq(TOP_OF_RANGE);
  }

  Bit isPowerOfTwo() {
    return shape.eq(POWER_OF_TWO);
  }

  /** One word, or a power of two. */
  Bit isAligned() {
    return shape.msb();
  }

  UInt configuration() {
    return Hdl.cat(locked, UInt.of(0, 2), shape, rights);
  }

  void configure(UInt configuration) {
    rights.set(configuration.bits(2, 0));
    shape.set(configuration.bits(4, 3));
    locked.set(configuration.bit(7));
  }
}
