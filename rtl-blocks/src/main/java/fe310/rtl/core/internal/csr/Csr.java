package fe310.rtl.core.internal.csr;

import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The CSRs. Any other number is an illegal instruction. Of two rows for a number, the first wins.
 */
enum Csr {
  MSTATUS(0x300, Trait.SHOWN),
  MISA(0x301),
  MIE(0x304, Trait.SHOWN),
  MTVEC(0x305, Trait.SHOWN),
  MCOUNTEREN(0x306, Trait.SHOWN),
  MHPMEVENT3(0x323, Trait.SHOWN),
  MHPMEVENT4(0x324, Trait.SHOWN),
  MSCRATCH(0x340, Trait.SHOWN, Trait.ONLY_DATA),
  MEPC(0x341, Trait.SHOWN, Trait.ONLY_DATA),
  MCAUSE(0x342, Trait.SHOWN, Trait.ONLY_DATA),
  MTVAL(0x343, Trait.SHOWN, Trait.ONLY_DATA),
  MIP(0x344),
  PMPCFG(0x3A0, 0x3A3, Trait.SHOWN),
  PMPADDR(0x3B0, 0x3BF, Trait.SHOWN),
  TSELECT(0x7A0),
  TDATA1(0x7A1),
  TDATA2(0x7A2),
  DCSR(0x7B0, Trait.SHOWN, Trait.DEBUG_ONLY),
  DPC(0x7B1, Trait.SHOWN, Trait.DEBUG_ONLY),
  DSCRATCH(0x7B2, Trait.SHOWN, Trait.DEBUG_ONLY),
  MCYCLE(0xB00, Trait.COUNTER),
  MINSTRET(0xB02, Trait.COUNTER),
  MHPMCOUNTER3(0xB03, Trait.COUNTER),
  MHPMCOUNTER4(0xB04, Trait.COUNTER),
  MCYCLEH(0xB80, Trait.COUNTER),
  MINSTRETH(0xB82, Trait.COUNTER),
  MHPMCOUNTER3H(0xB83, Trait.COUNTER),
  MHPMCOUNTER4H(0xB84, Trait.COUNTER),

  // These read 0 and ignore writes.
  MEDELEG_MIDELEG(0x302, 0x303),
  MHPMEVENTS(0x323, 0x33F),
  TDATA3(0x7A3),
  MHPMCOUNTERS(0xB03, 0xB1F, Trait.COUNTER),
  MHPMCOUNTERS_HIGH(0xB83, 0xB9F, Trait.COUNTER),
  IDENTITY(0xF11, 0xF14);

  private enum Trait {
    /** Its value has a probe, so that lockstep can compare it after every instruction. */
    SHOWN,
    DEBUG_ONLY,
    /** With user mode it has a second number, which is read-only. */
    COUNTER,
    /** A write to any other may change how later instructions run, so it flushes them. */
    ONLY_DATA
  }

  private static final int USER_VIEW_OFFSET = 0x100;

  private final int first;
  private final int last;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Trait> traits;

  Csr(int number, Trait... traits) {
    this(number, number, traits);
  }

  Csr(int first, int last, Trait... traits) {
    this.first = first;
    this.last = last;
    this.traits = Set.of(traits);
  }

  boolean isShown() {
    return traits.contains(Trait.SHOWN);
  }

  boolean needsDebugMode() {
    return traits.contains(Trait.DEBUG_ONLY);
  }

  boolean onlyHoldsData() {
    return traits.contains(Trait.ONLY_DATA);
  }

  /** How many low bits of the number choose among the CSRs of this row. */
  int indexBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(last - first);
  }

  IntStream numbersIn(CoreConfig config) {
    if (!existsIn(config)) {
      return IntStream.empty();
    }
    IntStream own = IntStream.rangeClosed(first, last);
    return traits.contains(Trait.COUNTER) && config.has(Extension.USER)
        ? own.flatMap(number -> IntStream.of(number, number + USER_VIEW_OFFSET))
        : own;
  }

  private boolean existsIn(CoreConfig config) {
    return switch (this) {
      case MCOUNTEREN -> config.has(Extension.USER);
      case MEDELEG_MIDELEG -> !config.has(Extension.USER);
      case PMPCFG, PMPADDR -> config.pmpRegions() > 0;
      case MHPMEVENT3, MHPMEVENT4, MHPMCOUNTER3, MHPMCOUNTER4, MHPMCOUNTER3H, MHPMCOUNTER4H ->
          config.has(Extension.EVENT_COUNTERS);
      default -> true;
    };
  }
}
