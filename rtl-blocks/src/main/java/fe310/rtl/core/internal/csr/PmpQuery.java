package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Hdl;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import java.util.Optional;

/**
 * Asks the physical memory protection about one address, within the cycle. The pipeline declares it
 * as an output. In a core with no PMP it has no wires, and denies nothing.
 */
public final class PmpQuery extends Bundle {
  /** Address bits 31:2. */
  final Optional<UInt> word;

  /** X, W and R, laid out as in {@code pmpcfg}. */
  final Optional<UInt> rights;

  public PmpQuery(CoreConfig config) {
    boolean exists = config.pmpRegions() > 0;
    word = exists ? Optional.of(uint(PmpEntry.WORD_BITS)) : Optional.empty();
    rights = exists ? Optional.of(flip(uint(PmpEntry.RIGHTS))) : Optional.empty();
  }

  public void ask(UInt address) {
    word.ifPresent(asked -> asked.set(address.bits(31, 2)));
  }

  public Bit deniesFetch() {
    return lacks(PmpEntry.EXECUTE);
  }

  public Bit deniesData(Bit loads, Bit stores) {
    return Hdl.any(loads.and(lacks(PmpEntry.READ)), stores.and(lacks(PmpEntry.WRITE)));
  }

  private Bit lacks(int right) {
    return rights.map(granted -> granted.bit(right).not()).orElse(Bit.FALSE);
  }
}
