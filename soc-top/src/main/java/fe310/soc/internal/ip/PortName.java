package fe310.soc.internal.ip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words of a port's name in lower case, without those that only give its direction. */
record PortName(List<String> words) {
  private static final Set<String> DIRECTIONS = Set.of("", "i", "o", "in", "out");

  static PortName of(String port) {
    var words = new ArrayList<>(List.of(port.toLowerCase(Locale.ROOT).split("_", -1)));
    words.removeAll(DIRECTIONS);
    return new PortName(List.copyOf(words));
  }

  boolean hasAny(Collection<String> wanted) {
    return !Collections.disjoint(words, wanted);
  }

  boolean has(String pattern) {
    return words.stream().anyMatch(word -> word.matches(pattern));
  }

  /** What is left without a signal's name, if it has that: {@code wb} of {@code wb_dat_w}. */
  Optional<PortName> without(String signal) {
    List<String> part = List.of(signal.split("_", -1));
    int at = Collections.indexOfSubList(words, part);
    if (at < 0) {
      return Optional.empty();
    }
    var rest = new ArrayList<>(words);
    rest.subList(at, at + part.size()).clear();
    return Optional.of(new PortName(rest));
  }

  boolean startsWith(PortName stem) {
    return !stem.words.isEmpty() && Collections.indexOfSubList(words, stem.words) == 0;
  }
}
