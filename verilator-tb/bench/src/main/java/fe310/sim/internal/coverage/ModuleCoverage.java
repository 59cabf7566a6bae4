package fe310.sim.internal.coverage;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The line and toggle points of one Verilog module, merged over all its instances and runs. */
public final class ModuleCoverage {
  /** One arm of an {@code if} or {@code case}, or a whole {@code always} block. */
  private record Arm(int line, int column, String kind, String lines) {
    /** An arm with no statement, such as a missing {@code else}, belongs to its condition. */
    IntStream coveredLines() {
      if (lines.isEmpty()) {
        return IntStream.of(line);
      }
      return List.of(lines.split(",")).stream()
          .map(range -> range.split("-"))
          .flatMapToInt(
              ends ->
                  IntStream.rangeClosed(
                      Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])));
    }
  }

  final String name;

  private final List<String> text;
  private final BiPredicate<String, Integer> isConstant;

  /** The assertions start here. A passing test never enters their bodies. */
  private final int firstCheckLine;

  private final Map<Arm, Boolean> arms = new HashMap<>();
  private final SortedMap<String, Boolean> bits = new TreeMap<>();

  /** {@code isConstant} takes the name of a net and the position of a bit. */
  ModuleCoverage(String name, String verilog, BiPredicate<String, Integer> isConstant) {
    this.name = name;
    this.isConstant = isConstant;
    text = verilog.lines().toList();
    firstCheckLine =
        text.contains("`ifdef FORMAL") ? text.indexOf("`ifdef FORMAL") + 1 : Integer.MAX_VALUE;
  }

  /**
   * Adds a point of one run.
   *
   * @param instances of this module in that run, whose counts Verilator has added up
   */
  void add(Point point, int instances) {
    if (point.isToggle()) {
      // Taking its first value can count once for each instance, even for a constant.
      bits.merge(point.comment(), point.count() > instances, Boolean::logicalOr);
    } else if (point.line() < firstCheckLine) {
      var arm = new Arm(point.line(), point.column(), point.comment(), point.lines());
      arms.merge(arm, point.count() > 0, Boolean::logicalOr);
    }
  }

  /** Whether any run has reported on it. Every module has ports, and so toggle points. */
  public boolean wasSimulated() {
    return !bits.isEmpty();
  }

  public Tally lines() {
    return tally(lineResults().values());
  }

  public Tally toggles() {
    return tally(movableBits().values());
  }

  /** How many bits {@link #toggles} leaves out. */
  int constantBits() {
    return bits.size() - movableBits().size();
  }

  /** Each with its place and its text, which names the Java line. */
  public List<String> missedLines() {
    return lineResults().entrySet().stream()
        .filter(line -> !line.getValue())
        .map(
            line ->
                "%s.v:%d: %s".formatted(name, line.getKey(), text.get(line.getKey() - 1).strip()))
        .toList();
  }

  /**
   * The signals with bits that could have moved and never did, each with the number of those bits.
   */
  public List<String> stillSignals() {
    var counts = new TreeMap<String, Integer>();
    movableBits()
        .forEach(
            (bit, moved) -> {
              if (!moved) {
                counts.merge(bit.replaceFirst("\\[.*", ""), 1, Integer::sum);
              }
            });
    return counts.entrySet().stream()
        .map(signal -> "%s.%s: %d".formatted(name, signal.getKey(), signal.getValue()))
        .toList();
  }

  /** A block on a bench can move a bit that the reference ties off, but that earns no credit. */
  private Map<String, Boolean> movableBits() {
    var movable = new TreeMap<>(bits);
    movable.keySet().removeIf(this::namesAConstant);
    return movable;
  }

  /** Takes {@code net}, {@code net[bit]} or {@code memory[word][bit]}. */
  private boolean namesAConstant(String point) {
    String[] parts = point.split("[\\[\\]]", -1);
    return isConstant.test(
        parts[0], parts.length == 1 ? 0 : Integer.parseInt(parts[parts.length - 2]));
  }

  /** A line is covered only if every arm that it belongs to has run. */
  private SortedMap<Integer, Boolean> lineResults() {
    var lines = new TreeMap<Integer, Boolean>();
    arms.forEach(
        (arm, ran) ->
            arm.coveredLines().forEach(line -> lines.merge(line, ran, Boolean::logicalAnd)));
    return lines;
  }

  private static Tally tally(Collection<Boolean> results) {
    return new Tally(results.stream().filter(reached -> reached).count(), results.size());
  }
}
