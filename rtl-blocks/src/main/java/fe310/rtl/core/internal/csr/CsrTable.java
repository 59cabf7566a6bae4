package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.internal.isa.BitPattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Makes the logic that looks a number up among the {@link Csr}s that one core has. */
final class CsrTable {
  private static final int NUMBER_MASK = 0xFFF;

  private final Map<Integer, Csr> rows = new LinkedHashMap<>();

  CsrTable(CoreConfig config) {
    for (Csr csr : Csr.values()) {
      csr.numbersIn(config).forEach(number -> rows.putIfAbsent(number, csr));
    }
  }

  /** Whether any number at all is one of the wanted CSRs. */
  Bit isExactly(UInt number, Predicate<Csr> wanted) {
    return BitPattern.matchesAny(number, numbers(wanted));
  }

  /** Whether a number that is known to be legal is one of the wanted CSRs. */
  Bit is(UInt legalNumber, Predicate<Csr> wanted) {
    return BitPattern.tellApart(legalNumber, numbers(wanted), numbers(wanted.negate()));
  }

  private List<BitPattern> numbers(Predicate<Csr> wanted) {
    return rows.entrySet().stream()
        .filter(row -> wanted.test(row.getValue()))
        .map(row -> new BitPattern(NUMBER_MASK, row.getKey()))
        .toList();
  }
}
