package fe310.sim.internal.regress;

import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.run.FileUses;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.Progress;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** One use of the {@code regress} command: regressions on one or more chips, and their reports. */
public final class Campaign {
  /** Later failures most likely have the same cause, and shrinking is slow. */
  private static final int FAILURES_TO_SHRINK = 3;

  private static final int MOST_JOBS = 1024;

  /**
   * What the user asked for.
   *
   * @param folder where shrunk programs go; with none, nothing is shrunk
   * @param waveform like {@code trace}, only for a single seed
   */
  public record Options(
      int jobs,
      @Nullable Path folder,
      @Nullable Path junit,
      @Nullable Path waveform,
      @Nullable Path trace) {
    public Options {
      if (jobs < 1 || jobs > MOST_JOBS) {
        throw new BadInputException("--jobs takes 1 to %d, not %d".formatted(MOST_JOBS, jobs));
      }
      if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new BadInputException("cannot write into " + folder + ": it is not a folder");
      }
      var files = new FileUses();
      files.output("--junit", junit);
      files.output("--trace", trace);
      files.waveform(waveform);
    }
  }

  /**
   * A chip to test.
   *
   * @param name what reports and file names call it
   * @param repeatCommand the command line that runs one seed on it again
   */
  public record Target(String name, ChipSimulator simulator, LongFunction<String> repeatCommand) {}

  private final Options options;
  private final PrintStream out;
  private final JunitReport junit = new JunitReport();

  private Tally tally = Tally.NOTHING;
  private long programs;
  private long failures;

  public Campaign(Options options, PrintStream out) {
    this.options = options;
    this.out = out;
  }

  public void run(Target target, Seeds seeds) {
    if (programs + seeds.count() > 1 && (options.waveform() != null || options.trace() != null)) {
      throw new BadInputException("--wave and --trace record one program; give --seeds one number");
    }
    var regression = new Regression(target.simulator());
    if (seeds.count() > 0 && options.waveform() == null) {
      regression.prepare();
    }
    try (Progress progress = Progress.start("Running random programs on " + target.name())) {
      long before = programs;
      regression.run(
          seeds,
          options.jobs(),
          this::withOutputs,
          outcome -> {
            record(target, outcome, progress);
            progress.detail(
                "%d of %d, %d failed".formatted(programs - before, seeds.count(), failures));
          });
    }
  }

  private TrialRun withOutputs(TrialRun run) {
    Optional.ofNullable(options.waveform()).ifPresent(run::waveform);
    Optional.ofNullable(options.trace()).ifPresent(run::trace);
    return run;
  }

  private void record(Target target, Outcome outcome, Progress progress) {
    programs++;
    tally = tally.plus(outcome.tally());
    Optional<String> failure = outcome.failure().map(unused -> explain(target, outcome, progress));
    if (options.junit() != null) {
      junit.add(target.name(), outcome.trial().seed(), outcome.tally().seconds(), failure);
    }
  }

  /** Tells the user of a failure, and returns the whole story. */
  private String explain(Target target, Outcome outcome, Progress progress) {
    long seed = outcome.trial().seed();
    String heading = "%s, seed %d: ".formatted(target.name(), seed);
    String repeat = "\nTo repeat: " + target.repeatCommand().apply(seed);
    Failure failure = outcome.failure().orElseThrow();
    String report = failure.report() + repeat;
    if (++failures > FAILURES_TO_SHRINK) {
      progress.println(heading + failure.summary() + repeat);
      return report;
    }
    progress.println(heading + report);
    Path folder = options.folder();
    if (folder == null) {
      return report;
    }
    progress.detail("shrinking seed " + seed);
    String name = target.name() + "-seed-" + seed;
    String shrunk = ShrunkProgram.leave(target.simulator(), outcome, folder, name);
    progress.println(shrunk + "\n");
    return report + "\n" + shrunk;
  }

  /** Prints the totals and writes the JUnit file. Returns whether every program passed. */
  public boolean finish() {
    out.printf("%d of %d programs passed: %s%n", programs - failures, programs, tally);
    if (options.junit() != null) {
      junit.write(options.junit());
    }
    return failures == 0;
  }
}
