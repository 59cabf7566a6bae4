package fe310.sim.coverage;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.sim.Optimization;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.coverage.CodeCoverage;
import fe310.sim.internal.coverage.CodeCoverage.Measure;
import fe310.sim.internal.coverage.CoverageReport;
import fe310.sim.internal.coverage.ModuleCoverage;
import fe310.sim.internal.regress.Failure;
import fe310.sim.internal.regress.Outcome;
import fe310.sim.internal.regress.Regression;
import fe310.sim.internal.regress.Seeds;
import fe310.soc.config.ChipConfig;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs ordinary tests with coverage counters in the default chip and its blocks. */
public final class CoverageRun {
  private static final double LINE_GOAL_PERCENT = 98;

  private CoverageRun() {}

  /**
   * Takes the folder for the report, the seeds of the random programs to run with line counters and
   * with toggle counters, and then test packages, classes or methods.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Seeds lineSeeds = Seeds.parse("LINE_SEEDS", arguments[1]);
    Seeds toggleSeeds = Seeds.parse("TOGGLE_SEEDS", arguments[2]);
    var coverage =
        new ChipCoverage(ChipConfig.g000(), Files.createDirectories(folder.resolve("work")));
    var report = new CoverageReport(coverage.code, coverage.functional());

    coverage.install(Measure.LINES);
    TestExecutionSummary tests = run(List.of(arguments).subList(3, arguments.length));
    boolean passed = tests.getTotalFailureCount() == 0;
    tests.printFailuresTo(new PrintWriter(System.err, true, UTF_8));
    passed &= runRandomPrograms(lineSeeds);
    // The last stage is slow, and adds little but toggles.
    report.writeTo(folder);

    coverage.install(Measure.LINES_AND_TOGGLES);
    passed &= runRandomPrograms(toggleSeeds);
    report.writeTo(folder);

    System.out.print(report.summary());
    System.out.printf(
        "%n%d tests passed. %s lists what they missed.%n", tests.getTestsSucceededCount(), folder);
    System.exit(passed && reachesGoal(coverage.code) ? 0 : 1);
  }

  private static boolean runRandomPrograms(Seeds seeds) {
    System.err.println("Running " + seeds.count() + " random programs");
    var regression = new Regression(ChipSimulator.of(ChipConfig.g000(), Optimization.FULL));
    Optional<Outcome> failure = regression.firstFailure(seeds);
    failure.flatMap(Outcome::failure).map(Failure::report).ifPresent(System.err::println);
    return failure.isEmpty();
  }

  private static boolean reachesGoal(CodeCoverage code) {
    if (!code.modules().stream().allMatch(ModuleCoverage::wasSimulated)) {
      System.err.println("No test ran the whole chip, so the totals leave modules out.");
      return false;
    }
    if (code.total(ModuleCoverage::lines).percent() < LINE_GOAL_PERCENT) {
      System.err.println("Line coverage is below the goal of " + LINE_GOAL_PERCENT + "%.");
      return false;
    }
    return true;
  }

  private static TestExecutionSummary run(List<String> names) {
    var request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(names.stream().map(CoverageRun::select).toList())
            .filters(TagFilter.excludeTags("long"))
            .build();
    var summary = new SummaryGeneratingListener();
    LauncherFactory.create().execute(request, summary, new ClassProgress());
    return summary.getSummary();
  }

  private static DiscoverySelector select(String name) {
    if (name.contains("#")) {
      return DiscoverySelectors.selectMethod(name);
    }
    boolean isClass = Character.isUpperCase(name.charAt(name.lastIndexOf('.') + 1));
    return isClass ? DiscoverySelectors.selectClass(name) : DiscoverySelectors.selectPackage(name);
  }

  /** Names each test class as it ends, since the run takes minutes. */
  private static final class ClassProgress implements TestExecutionListener {
    private final long start = System.nanoTime();

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (test.getSource().filter(ClassSource.class::isInstance).isPresent()) {
        long seconds = (System.nanoTime() - start) / 1_000_000_000;
        System.err.printf("%4d s  %s%n", seconds, test.getDisplayName());
      }
    }
  }
}
