package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.rtl.core.CoreConfig;
import java.util.ArrayList;

/**
 * Physical memory protection: its CSRs, and a {@link PmpMatcher} each for fetches and for data.
 *
 * <p>In debug mode the debug module's page is always open, or a locked entry could shut a debugger
 * out.
 */
final class Pmp extends CsrBank {
  private static final int ENTRIES_PER_WORD = 4;
  private static final int DEBUG_PAGE_WORD_BITS = 10;

  final Privilege privilege;
  final Bit debugMode = input();
  final PmpQuery fetch;
  final PmpQuery data;

  private final Vec<PmpEntry> entries;
  private final Vec<UInt> spans;

  Pmp(CoreConfig config) {
    super(config);
    describe("Physical memory protection.");
    privilege = input(new Privilege(config));
    fetch = input(new PmpQuery(config));
    data = input(new PmpQuery(config));
    entries = vec(config.pmpRegions(), Pmp::newEntry);
    spans = tabulate(entries.size(), i -> scope("entry" + i, () -> spanOf(entries.get(i))));

    for (int i = 0; i * ENTRIES_PER_WORD < entries.size(); i++) {
      addConfiguration(i);
    }
    for (int i = 0; i < entries.size(); i++) {
      addAddress(i);
    }
    answer("fetchMatcher", fetch, privilege.isUser());
    answer("dataMatcher", data, privilege.accessesAsUser());
  }

  private static PmpEntry newEntry() {
    var entry = reg(new PmpEntry());
    entry.rights.init(0);
    entry.shape.init(0);
    entry.locked.init(false);
    entry.notAddress.init(UInt.ones(PmpEntry.WORD_BITS));
    return entry;
  }

  /** A power of two spans the trailing ones of its address and the bit above them. */
  static UInt spanOf(PmpEntry entry) {
    var marked = cat(entry.address().truncate(PmpEntry.WORD_BITS - 1), entry.isPowerOfTwo());
    return marked.and(marked.add(1).not());
  }

  private void addConfiguration(int index) {
    int first = index * ENTRIES_PER_WORD;
    var held = entries.asList().subList(first, Math.min(first + ENTRIES_PER_WORD, entries.size()));
    var bytes = new ArrayList<UInt>();
    held.forEach(entry -> bytes.add(0, entry.configuration()));
    csr(
        Csr.PMPCFG,
        index,
        cat(bytes).extend(32),
        value -> {
          for (int i = 0; i < held.size(); i++) {
            PmpEntry entry = held.get(i);
            UInt configuration = value.bits(8 * i + 7, 8 * i);
            when(entry.locked.not(), () -> entry.configure(configuration));
          }
        });
  }

  private void addAddress(int index) {
    PmpEntry entry = entries.get(index);
    Bit frozen = entry.locked.or(isLockedRange(index + 1));
    csr(
        Csr.PMPADDR,
        index,
        entry.address().extend(32),
        value ->
            when(
                frozen.not(),
                () -> entry.notAddress.set(value.truncate(PmpEntry.WORD_BITS).not())));
  }

  private Bit isLockedRange(int index) {
    return index == entries.size()
        ? Bit.FALSE
        : entries.get(index).locked.and(entries.get(index).isTopOfRange());
  }

  private void answer(String name, PmpQuery query, Bit asUser) {
    UInt word = query.word.orElseThrow();
    var matcher = child(name, new PmpMatcher(entries.size()));
    matcher.entries.set(entries);
    matcher.spans.set(spans);
    matcher.word.set(word);
    matcher.asUser.set(asUser);
    Bit inDebugPage = word.bits(PmpEntry.WORD_BITS - 1, DEBUG_PAGE_WORD_BITS).eq(0);
    UInt allRights = UInt.ones(PmpEntry.RIGHTS);
    query.rights.orElseThrow().set(mux(debugMode.and(inDebugPage), allRights, matcher.rights));
  }
}
