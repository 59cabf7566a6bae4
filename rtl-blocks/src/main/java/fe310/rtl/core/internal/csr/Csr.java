package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.core.internal.isa.BitPattern;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The CSRs. Any other number is an illegal instruction. */
enum Csr {
  MSTATUS(0x300, Trait.SHOWN),
  MISA(0x301),
  MIE(0x304, Trait.SHOWN),
  MTVEC(0x305, Trait.SHOWN),
  MSCRATCH(0x340, Trait.SHOWN, Trait.ONLY_DATA),
  MEPC(0x341, Trait.SHOWN, Trait.ONLY_DATA),
  MCAUSE(0x342, Trait.SHOWN, Trait.ONLY_DATA),
  MTVAL(0x343, Trait.SHOWN, Trait.ONLY_DATA),
  MIP(0x344),
  TSELECT(0x7A0),
  TDATA1(0x7A1),
  TDATA2(0x7A2),
  DCSR(0x7B0, Trait.SHOWN, Trait.DEBUG_ONLY),
  DPC(0x7B1, Trait.SHOWN, Trait.DEBUG_ONLY),
  DSCRATCH(0x7B2, Trait.SHOWN, Trait.DEBUG_ONLY),
  MCYCLE(0xB00),
  MINSTRET(0xB02),
  MCYCLEH(0xB80),
  MINSTRETH(0xB82),

  // These read 0 and ignore writes.
  MEDELEG_MIDELEG(0x302, 0x303),
  MHPMEVENTS(0x323, 0x33F),
  TDATA3(0x7A3),
  MHPMCOUNTERS(0xB03, 0xB1F),
  MHPMCOUNTERS_HIGH(0xB83, 0xB9F),
  IDENTITY(0xF11, 0xF14);

  private enum Trait {
    /** Its value has a probe, so that lockstep can compare it after every instruction. */
    SHOWN,
    DEBUG_ONLY,
    /** A write to any other may change how later instructions run, so it flushes them. */
    ONLY_DATA
  }

  private static final int NUMBER_MASK = 0xFFF;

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

  /** Whether any number at all is one of the wanted CSRs. */
  static Bit isExactly(UInt number, Predicate<Csr> wanted) {
    return BitPattern.matchesAny(number, numbers(wanted));
  }

  /** Whether a number that is known to be legal is one of the wanted CSRs. */
  static Bit is(UInt legalNumber, Predicate<Csr> wanted) {
    return BitPattern.tellApart(legalNumber, numbers(wanted), numbers(wanted.negate()));
  }

  private static List<BitPattern> numbers(Predicate<Csr> wanted) {
    return Arrays.stream(values())
        .filter(wanted)
        .flatMapToInt(csr -> IntStream.rangeClosed(csr.first, csr.last))
        .mapToObj(number -> new BitPattern(NUMBER_MASK, number))
        .toList();
  }
}
