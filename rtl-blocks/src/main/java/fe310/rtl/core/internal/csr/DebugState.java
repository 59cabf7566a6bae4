package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/** Debug mode and the values of its CSRs; all 0 in a core without it. */
public final class DebugState extends Bundle {
  /** The hart is in debug mode. */
  public final Bit active = bit();

  /** {@code dcsr.step} is set, outside debug mode. */
  public final Bit stepping = bit();

  /** {@code dcsr} sends an EBREAK of the present mode to debug mode. */
  public final Bit catchesEbreak = bit();

  public final UInt dcsr = uint(32);
  public final UInt dpc = uint(32);
  public final UInt dscratch = uint(32);
}
