package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Why the physical memory protection refused an access. */
public sealed interface Denial {
  /**
   * No entry covers the address, and the access had user mode's rights.
   *
   * @param hasActiveEntry whether any entry covers anything
   */
  record Uncovered(boolean hasActiveEntry) implements Denial {}

  /**
   * The first entry that covers the address lacks a permission.
   *
   * @param first the lowest address that it covers
   * @param last the highest
   * @param missing the {@link Kinds} that the access needed and did not get
   */
  record ByEntry(int entry, int first, int last, int missing, boolean isLocked) implements Denial {}

  /**
   * The PMP's part in a trap.
   *
   * @param op what trapped
   * @param mstatus as it was before the trap
   * @param csrs reads the registers after it
   */
  static Optional<Denial> of(
      HartConfig config, Op op, boolean inUserMode, int mstatus, ToIntFunction<Csr> csrs) {
    int mcause = csrs.applyAsInt(Csr.MCAUSE);
    boolean ofFetch = mcause == Cause.FETCH_ACCESS_FAULT.mcause();
    boolean ofData =
        mcause == Cause.LOAD_ACCESS_FAULT.mcause() || mcause == Cause.STORE_ACCESS_FAULT.mcause();
    if (config.pmpRegions() == 0 || !(ofFetch || ofData)) {
      return Optional.empty();
    }
    int kinds =
        ofFetch ? Kinds.EXECUTE : (op.loads() ? Kinds.LOAD : 0) | (op.stores() ? Kinds.STORE : 0);
    boolean asUser = ofData ? Status.accessesDataAsUser(mstatus, inUserMode) : inUserMode;
    return Pmp.of(config.pmpRegions(), csrs).denial(kinds, csrs.applyAsInt(Csr.MTVAL), asUser);
  }
}
