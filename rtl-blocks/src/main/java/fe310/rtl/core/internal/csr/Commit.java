package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import fe310.rtl.core.internal.isa.Trap;

/** What the instruction in the write-back stage does to the CSRs, beyond a CSR access. */
public final class Commit extends Bundle {
  public final Bit retires = bit();
  public final Trap trap = new Trap();

  /** With a trap: the instruction that has not run. */
  public final UInt pc = uint(32);

  /** With a trap: the address or the instruction at fault, if there is one. */
  public final UInt address = uint(32);

  // Each of these comes with `retires`.
  public final Bit isMret = bit();
  public final Bit isDret = bit();
  public final Bit isWfi = bit();
}
