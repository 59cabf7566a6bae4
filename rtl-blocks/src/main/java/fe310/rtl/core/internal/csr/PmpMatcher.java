package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import java.util.ArrayList;
import java.util.List;

/**
 * Says within the cycle what the PMP allows at one word. All entries are compared at once, and a
 * tree, not a chain, picks the lowest that covers the word.
 */
final class PmpMatcher extends Module {
  private static final UInt ALL_RIGHTS = UInt.ones(PmpEntry.RIGHTS);

  final Vec<PmpEntry> entries;

  /** For each entry, the bits of a word's address that its aligned block spans. */
  final Vec<UInt> spans;

  final UInt word = input(PmpEntry.WORD_BITS);
  final Bit asUser = input();
  final UInt rights = output(PmpEntry.RIGHTS);

  /** What some entries say; the rights mean nothing unless one of them covers the word. */
  private record Verdict(Bit covers, UInt rights) {}

  PmpMatcher(int count) {
    describe("Finds the rights that the physical memory protection gives at an address.");
    entries = input(vec(count, PmpEntry::new));
    spans = input(vec(count, () -> uint(PmpEntry.WORD_BITS)));

    var reaches = tabulate(count, i -> scope("entry" + i, () -> reaches(entries.get(i))));
    var verdicts = new ArrayList<Verdict>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Bit reachesBottom = i == 0 ? Bit.TRUE : reaches.get(i - 1);
      Bit inRange = named("entry" + i + "_inRange", reachesBottom.andNot(reaches.get(i)));
      verdicts.add(scope("entry" + i, () -> judge(entries.get(index), spans.get(index), inRange)));
    }
    Verdict first = firstOf(verdicts);
    rights.set(mux(first.covers(), first.rights(), mux(asUser, 0, ALL_RIGHTS)));
  }

  /** Whether the word is at or above the entry's address. */
  private Bit reaches(PmpEntry entry) {
    int width = PmpEntry.WORD_BITS + 2;
    var excess =
        cat(word, Bit.TRUE).extend(width).add(cat(entry.notAddress, Bit.TRUE).extend(width));
    return excess.msb();
  }

  private Verdict judge(PmpEntry entry, UInt span, Bit inRange) {
    var inBlock = word.xor(entry.notAddress).or(span).all();
    var covers = mux(entry.isAligned(), inBlock, entry.isTopOfRange().and(inRange));
    var granted = mux(asUser.or(entry.locked), entry.rights, ALL_RIGHTS);
    return new Verdict(covers, granted);
  }

  private static Verdict firstOf(List<Verdict> verdicts) {
    if (verdicts.size() == 1) {
      return verdicts.get(0);
    }
    Verdict lower = firstOf(verdicts.subList(0, verdicts.size() / 2));
    Verdict upper = firstOf(verdicts.subList(verdicts.size() / 2, verdicts.size()));
    return new Verdict(
        lower.covers().or(upper.covers()), mux(lower.covers(), lower.rights(), upper.rights()));
  }
}
