package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.rtl.core.internal.isa.Groups;

/** What the event counters can count. */
public final class Events extends Bundle {
  // Class 0, in the cycle of the write-back.
  public final Bit trap = bit();
  public final Groups retired = new Groups();

  // Class 1. This and class 2 come a cycle late, which keeps the counters off every long path.
  public final Bit awaitsLoad = bit();
  public final Bit awaitsLongLatency = bit();
  public final Bit awaitsCsr = bit();
  public final Bit awaitsFetch = bit();
  public final Bit awaitsDataSide = bit();
  public final Bit wrongDirection = bit();
  public final Bit wrongTarget = bit();
  public final Bit csrFlush = bit();
  public final Bit otherFlush = bit();
  public final Bit awaitsMultiply = bit();

  // Class 2.
  public final Bit refill = bit();
  public final Bit busAccess = bit();
}
