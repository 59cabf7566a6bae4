package fe310.cli.released;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Holds classes to the promises of an {@link ApiList}. */
final class ApiBreaks {
  private ApiBreaks() {}

  /** A line for each broken promise. Which jar or folder a class comes from does not matter. */
  static List<String> of(String list, ClassLoader loader) {
    var breaks = new ArrayList<String>();
    for (String entry : list.split("\n(?=\\S)", -1)) {
      List<String> lines = entry.lines().map(String::strip).toList();
      String name = lines.get(0);
      problems(name, lines.subList(1, lines.size()), loader)
          .forEach(problem -> breaks.add(name + " " + problem));
    }
    return breaks;
  }

  private static Stream<String> problems(String name, List<String> released, ClassLoader loader) {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (ClassNotFoundException gone) {
      return Stream.of("is gone");
    }
    if (!ApiList.isPublished(type)) {
      return Stream.of("is no longer public");
    }
    Set<String> current = ApiList.promises(type, member -> true);
    var kept = new HashSet<String>();
    current.forEach(promise -> kept.addAll(implied(promise)));
    Stream<String> lost = released.stream().filter(promise -> !kept.contains(promise));
    Stream<String> duties =
        current.stream()
            .filter(promise -> released.contains(ApiList.EXTENDABLE))
            .filter(promise -> promise.contains(" abstract ") && !released.contains(promise));
    return Stream.concat(lost.map(line -> "lost: " + line), duties.map(line -> "demands: " + line));
  }

  /** A promise, and the weaker ones that it keeps too. */
  private static List<String> implied(String promise) {
    String plain = promise.replaceFirst(" (overridable|abstract|assignable) ", " ");
    return List.of(
        promise,
        plain,
        promise.replace(" overridable ", " abstract "),
        // Not for a method that users override: their protected one would no longer compile.
        (promise.contains(" assignable ") ? promise : plain).replaceFirst("^public ", "protected "),
        plain.replaceFirst("^public ", "protected "));
  }
}
