package fe310.sim.internal.lockstep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The values that words of the DTIM and the ITIM have had since the last FENCE.I, and those that
 * other memories have given out, any of which the instruction cache may still hold.
 */
final class StaleCode {
  /** Beyond this many values a word may be anything; that bounds the memory that variables take. */
  private static final int MOST_VALUES = 32;

  private final Map<Integer, Values> valuesByWord = new HashMap<>();

  void clear() {
    valuesByWord.clear();
  }

  /** Notes a value that the word at {@code address} has held. */
  void remember(int address, int word) {
    valuesByWord.computeIfAbsent(address >>> 2, unused -> new Values()).add(word);
  }

  /** Whether the halfword at {@code address} may once have been {@code halfword}. */
  boolean allows(int address, int halfword) {
    Values values = valuesByWord.get(address >>> 2);
    return values != null && values.mayInclude(word -> halfOf(word, address) == halfword);
  }

  static int halfOf(int word, int address) {
    return (address & 2) == 0 ? word & 0xFFFF : word >>> 16;
  }

  /** A small set with no boxing, since every store to the DTIM adds to one. */
  private static final class Values {
    private int[] words = new int[0];

    void add(int word) {
      if (!mayInclude(known -> known == word)) {
        words = Arrays.copyOf(words, words.length + 1);
        words[words.length - 1] = word;
      }
    }

    boolean mayInclude(IntPredicate wanted) {
      boolean found = words.length > MOST_VALUES;
      for (int i = 0; i < words.length && !found; i++) {
        found = wanted.test(words[i]);
      }
      return found;
    }
  }
}
