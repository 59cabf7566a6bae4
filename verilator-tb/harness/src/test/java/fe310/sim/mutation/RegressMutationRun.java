package fe310.sim.mutation;

import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.sim.Optimization;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.mutation.FaultSample;
import fe310.sim.internal.mutation.Score;
import fe310.sim.internal.mutation.Score.Fate;
import fe310.sim.internal.mutation.Score.Result;
import fe310.sim.internal.mutation.Workers;
import fe310.sim.internal.regress.Failure;
import fe310.sim.internal.regress.Seeds;
import fe310.sim.internal.regress.Trial;
import fe310.sim.internal.regress.TrialRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Measures the share of planted faults that {@code regress} alone catches. */
public final class RegressMutationRun {
  private static final double GOAL_PERCENT = 90;

  /** A fault that hangs this many programs, and fails no check in them, is given up on. */
  private static final int MOST_TIME_OUTS = 12;

  private static final int NO_FAULT = 0;

  private final FaultSample faults;
  private final List<Long> seeds;
  private final ChipSimulator simulator;

  private RegressMutationRun(FaultSample faults, Seeds programs) {
    this.faults = faults;
    seeds = LongStream.range(0, programs.count()).map(programs::get).boxed().toList();
    simulator =
        ChipSimulator.of(ChipFaults.CHIP, Optimization.FULL)
            .transformed(design -> Faults.plantSwitchable(design, faults.faults()));
  }

  /** Takes the report's folder, the sample's seed, the number of faults and of jobs, and seeds. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    long sample = Long.parseLong(arguments[1]);
    FaultSample faults = ChipFaults.draw(sample, Integer.parseInt(arguments[2]));
    var run = new RegressMutationRun(faults, Seeds.parse("PROGRAMS", arguments[4]));
    var jobs = Collections.nCopies(Integer.parseInt(arguments[3]), run);

    Workers.share(run.seeds, jobs, (seed, job) -> job.requireClean(seed));
    Score score = Score.of(faults, ChipFaults.ONLY, jobs, (fault, job) -> job.judge(fault));
    score.report("regress", folder.resolve("regress-seed" + sample + ".txt"));
    System.exit(score.percentCaught() >= GOAL_PERCENT ? 0 : 1);
  }

  /** A program that failed anyway would seem to catch every fault. */
  private void requireClean(long seed) {
    Optional<Failure> failure = run(seed, NO_FAULT);
    if (failure.isPresent()) {
      throw new IllegalStateException(
          "seed " + seed + " fails with no fault on: " + failure.get().report());
    }
  }

  private Result judge(Fault fault) {
    var result = new Result(fault, Fate.SURVIVED, "none of " + seeds.size());
    int timeOuts = 0;
    for (int index = 0; index < seeds.size() && timeOuts < MOST_TIME_OUTS; index++) {
      Optional<Failure> failure = run(seeds.get(index), faults.number(fault));
      if (failure.isPresent()) {
        String by = "seed " + seeds.get(index) + ": " + failure.get().summary();
        if (failure.get().kind() == Failure.Kind.WRONG) {
          return new Result(fault, Fate.CAUGHT, by);
        }
        result = new Result(fault, Fate.TIMED_OUT, by);
        timeOuts++;
      }
    }
    return result;
  }

  private Optional<Failure> run(long seed, int fault) {
    Trial trial = Trial.of(simulator.config(), seed);
    return new TrialRun(simulator, trial).input(Faults.SELECT, fault).run().failure();
  }
}
