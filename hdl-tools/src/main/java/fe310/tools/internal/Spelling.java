package fe310.tools.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a user probably meant to type. */
public final class Spelling {
  /** Longer than any real name; keeps the comparison cheap on junk. */
  private static final int MAX_LENGTH = 100;

  private Spelling() {}

  /** The candidate that the fewest insertions, deletions and replacements reach. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String start = word.substring(0, Math.min(word.length(), MAX_LENGTH));
    return candidates.stream().min(Comparator.comparingInt(other -> distance(start, other)));
  }

  private static int distance(String from, String to) {
    int[] above = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
      }
      above = row;
    }
    return above[to.length()];
  }
}
