package fe310.sim;

import fe310.hdl.Module;
import fe310.sim.internal.coverage.CodeCoverage;
import fe310.sim.internal.coverage.CoverageReport;
import fe310.sim.internal.coverage.ModuleCoverage;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.tools.internal.fpga.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Which lines of a design a test has run, and which bits it has moved.
 *
 * <pre>{@code
 * var coverage = Coverage.of(SIMULATOR, MyTest::exercise);
 * assertEquals(List.of(), coverage.missedLines());
 * }</pre>
 */
public final class Coverage {
  private final CodeCoverage code;

  private Coverage(CodeCoverage code) {
    this.code = code;
  }

  /**
   * Runs a test once, on a build with counters. All the benches that it starts from the simulator
   * that it is given count together. What the test throws is passed on.
   */
  public static <T extends Module> Coverage of(
      Simulator<T> simulator, Consumer<Simulator<T>> test) {
    try (var scratch = new Workspace(Map.of())) {
      var code =
          new CodeCoverage(simulator.design(), module -> !module.blackBox(), scratch.folder());
      var flags = new ArrayList<>(code.flagsFor(simulator.design(), CodeCoverage.Measure.LINES));
      flags.add("--coverage-toggle");
      var counting = new Counting(code, flags);
      test.accept(simulator.watchedBy(counting));
      counting.finish();
      return new Coverage(code);
    }
  }

  /** Of the Verilog lines in {@code always} blocks. It is rounded down, so 100 means all. */
  public double linePercent() {
    return code.total(ModuleCoverage::lines).percent();
  }

  /** Of the bits that are not constant, those that have changed both ways within one bench. */
  public double togglePercent() {
    return code.total(ModuleCoverage::toggles).percent();
  }

  /** Each with its place and its text, in which an assignment names its Java line. */
  public List<String> missedLines() {
    return code.modules().stream().flatMap(module -> module.missedLines().stream()).toList();
  }

  /** Each signal with bits that never moved, and how many, as in {@code Counter.value: 2}. */
  public List<String> missedToggles() {
    return code.modules().stream().flatMap(module -> module.stillSignals().stream()).toList();
  }

  /** A table of the modules, and all that was missed. */
  @Override
  public String toString() {
    var text = new StringBuilder(new CoverageReport(code, List.of()).summary());
    missedLines().forEach(line -> text.append("Not run: ").append(line).append('\n'));
    missedToggles().forEach(bits -> text.append("Bits not moved: ").append(bits).append('\n'));
    return text.toString();
  }

  private static final class Counting implements Watcher {
    private final CodeCoverage code;
    private final List<String> flags;
    private final Set<NativeDesign> open = new LinkedHashSet<>();
    private boolean used;

    Counting(CodeCoverage code, List<String> flags) {
      this.code = code;
      this.flags = flags;
    }

    @Override
    public List<String> verilatorFlags() {
      return flags;
    }

    @Override
    public synchronized void opened(NativeDesign instance) {
      used = true;
      open.add(instance);
    }

    @Override
    public synchronized void closing(NativeDesign instance) {
      if (open.remove(instance)) {
        code.collect(instance);
      }
    }

    /** A bench that the test has left open counts too. */
    synchronized void finish() {
      if (!used) {
        throw Watcher.unused();
      }
      List.copyOf(open).forEach(this::closing);
    }
  }
}
