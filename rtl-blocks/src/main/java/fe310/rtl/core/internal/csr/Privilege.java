package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import java.util.Optional;

/** The mode that the hart runs in, and what that allows. Without user mode it has no wires. */
public final class Privilege extends Bundle {
  /** The implemented bits of {@code mcounteren}. */
  static final int COUNTERS = 5;

  private final Optional<Bit> user;
  private final Optional<Bit> dataAsUser;
  private final Optional<UInt> counters;

  public Privilege(CoreConfig config) {
    boolean varies = config.has(Extension.USER);
    user = varies ? Optional.of(bit()) : Optional.empty();
    dataAsUser = varies ? Optional.of(bit()) : Optional.empty();
    counters = varies ? Optional.of(uint(COUNTERS)) : Optional.empty();
  }

  /** A mode as the CSRs and the retirement port spell it: 0 for user, 3 for machine. */
  public static UInt level(Bit isUser) {
    return isUser.not().repeat(2);
  }

  /** Never in debug mode. */
  public Bit isUser() {
    return user.orElse(Bit.FALSE);
  }

  /** The PMP takes loads and stores to be user mode's. MPRV makes it differ from the mode. */
  Bit accessesAsUser() {
    return dataAsUser.orElse(Bit.FALSE);
  }

  /** A bit for each counter that user mode may read. */
  UInt userCounters() {
    return counters.orElse(UInt.of(0, COUNTERS));
  }
}
