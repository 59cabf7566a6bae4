package fe310.rtl.core.internal.memory;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;

/** What the pipeline and a DTIM that other masters write tell each other; the pipeline's output. */
public final class DtimSharing extends Bundle {
  /** A store, an SC or an AMO is in the memory stage, and nothing may come before its write. */
  public final Bit storing = bit();

  /** The bus has waited long enough: the access in the memory stage must be replayed. */
  public final Bit yields = flip(bit());

  /** The bus wrote {@link #word} at the last edge. */
  public final Bit wasWritten = flip(bit());

  public final UInt word;

  DtimSharing(CoreConfig.Dtim dtim) {
    word = flip(uint(Integer.numberOfTrailingZeros(dtim.size() / Integer.BYTES)));
  }
}
