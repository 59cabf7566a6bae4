package fe310.sim.internal.regress;

import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.regress.Trial.Disturbance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes disturbances and ever smaller runs of pieces away from a trial, as long as it still fails.
 */
public final class Shrinker {
  /** A failure that depends on exact timing hardly shrinks, and would otherwise take thousands. */
  private static final int MOST_ATTEMPTS = 300;

  private static final long SPARE_CYCLES = 10_000;

  private final ChipSimulator simulator;
  private Outcome smallest;
  private int attempts;

  private Shrinker(ChipSimulator simulator, Outcome failed) {
    this.simulator = simulator;
    smallest = failed;
  }

  /** The smallest failing trial that was found. */
  public static Outcome shrink(ChipSimulator simulator, Outcome failed) {
    var shrinker = new Shrinker(simulator, failed);
    shrinker.dropDisturbances();
    shrinker.dropPieces();
    shrinker.dropDisturbances();
    return shrinker.smallest;
  }

  private void dropDisturbances() {
    for (Disturbance disturbance : smallest.trial().disturbances()) {
      stillFails(smallest.trial().without(disturbance));
    }
  }

  /** From the end backwards, since whatever lies after the failure can go at no risk. */
  private void dropPieces() {
    int pieces = smallest.trial().program(simulator.config()).pieces();
    List<Integer> kept = new ArrayList<>(IntStream.range(0, pieces).boxed().toList());
    for (int run = Integer.highestOneBit(pieces); run > 0; run /= 2) {
      for (int end = kept.size(); end > 0 && attempts < MOST_ATTEMPTS; end -= run) {
        List<Integer> candidates = kept.subList(Math.max(0, end - run), end);
        if (stillFails(smallest.trial().without(candidates))) {
          candidates.clear();
        }
      }
    }
  }

  private boolean stillFails(Trial trial) {
    attempts++;
    long patience = 2 * smallest.tally().cycles() + SPARE_CYCLES;
    Outcome outcome = new TrialRun(simulator, trial).passingAfter(patience).run();
    boolean failsAlike = kindOf(outcome).equals(kindOf(smallest));
    if (failsAlike) {
      smallest = outcome;
    }
    return failsAlike;
  }

  private static Optional<Failure.Kind> kindOf(Outcome outcome) {
    return outcome.failure().map(Failure::kind);
  }
}
