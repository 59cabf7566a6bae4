package fe310.sim.internal.mutation;

import fe310.hdl.internal.fault.Fault;
import fe310.tools.internal.io.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** What became of each fault of a sample. A time-out is not a catch. */
public record Score(FaultSample sample, List<Result> results) {
  public enum Fate {
    CAUGHT,
    TIMED_OUT,
    SURVIVED
  }

  /** {@code by} names the test or the seed that decided it. */
  public record Result(Fault fault, Fate fate, String by) {
    @Override
    public String toString() {
      return fate + " | " + fault + " | " + by;
    }
  }

  /** Judges the faults whose description matches the regular expression {@code only}. */
  public static <W> Score of(
      FaultSample sample, String only, List<W> workers, BiFunction<Fault, W, Result> judge) {
    List<Fault> chosen =
        sample.faults().stream().filter(fault -> fault.toString().matches(only)).toList();
    Map<Fault, Result> results = new ConcurrentHashMap<>();
    Workers.share(
        chosen,
        workers,
        (fault, worker) -> {
          results.put(fault, judge.apply(fault, worker));
          System.err.printf("%d/%d %s%n", results.size(), chosen.size(), results.get(fault));
        });
    return new Score(sample, chosen.stream().map(results::get).toList());
  }

  public double percentCaught() {
    return 100.0 * count(Fate.CAUGHT) / results.size();
  }

  /** Writes every result to a file, and prints the totals and what was not caught. */
  public void report(String judge, Path file) {
    AtomicFile.write(file, results.stream().map(each -> each + "\n").collect(Collectors.joining()));
    System.out.print(summary(judge));
  }

  String summary(String judge) {
    var text = new StringBuilder("| Area | Faults | Caught | Timed out |\n|---|---|---|---|\n");
    results.stream()
        .collect(
            Collectors.groupingBy(
                result -> sample.area(result.fault()), TreeMap::new, Collectors.toList()))
        .forEach((area, group) -> text.append(new Score(sample, group).row(area)));
    text.append(
        String.format(
            Locale.ROOT,
            "\n%s caught %d of %d faults, %.1f%%. %d more only timed out, and %d survived.\n",
            judge,
            count(Fate.CAUGHT),
            results.size(),
            percentCaught(),
            count(Fate.TIMED_OUT),
            count(Fate.SURVIVED)));
    results.stream()
        .filter(result -> result.fate() != Fate.CAUGHT)
        .forEach(result -> text.append(result).append('\n'));
    return text.toString();
  }

  private String row(String area) {
    return "| %s | %d | %d | %d |\n"
        .formatted(area, results.size(), count(Fate.CAUGHT), count(Fate.TIMED_OUT));
  }

  private long count(Fate fate) {
    return results.stream().filter(result -> result.fate() == fate).count();
  }
}
