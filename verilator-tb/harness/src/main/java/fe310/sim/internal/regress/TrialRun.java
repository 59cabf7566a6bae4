package fe310.sim.internal.regress;

import fe310.model.internal.machine.Wording;
import fe310.sim.Pin;
import fe310.sim.Program;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.lockstep.Finding;
import fe310.sim.internal.lockstep.ModelEngine;
import fe310.sim.internal.lockstep.Observer;
import fe310.sim.internal.lockstep.Records;
import fe310.sim.internal.lockstep.Setup;
import fe310.sim.internal.regress.Trial.Disturbance;
import fe310.sim.internal.regress.program.Dice;
import fe310.sim.internal.regress.program.Layout;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs one trial in lockstep. It passes if the two sides never disagree and the program's result is
 * that of an undisturbed run on the model.
 */
public final class TrialRun {
  /** Longer than power-on reset, the longest time for which a sound chip retires nothing. */
  private static final long CYCLES_WITHOUT_PROGRESS = 200_000;

  private static final long MODEL_CYCLE_LIMIT = 1_000_000_000;

  /** What handlers and the debug ROM may add to twice the undisturbed count. */
  private static final long SPARE_INSTRUCTIONS = 300_000;

  /** Lets the last stores and results land. */
  private static final int CYCLES_AFTER_VERDICT = 64;

  /** Few enough that a program gets to its end even if every interrupt evicts its code. */
  private static final int MOST_PIN_EDGES = 400;

  private static final int MOST_HALTS = 4;
  private static final long PIN = Pin.gpio(Layout.INTERRUPT_PIN).mask();
  private static final ThreadLocal<int[]> RECORDS =
      ThreadLocal.withInitial(() -> new int[Board.RECORDS_PER_RUN * Records.WORDS]);

  /** Unwinds a run from wherever it is, a JTAG scan too. */
  private static final class Ended extends RuntimeException {
    private final @Nullable String failure;

    Ended(@Nullable String failure) {
      this.failure = failure;
    }
  }

  private final ChipSimulator simulator;
  private final Trial trial;
  private final Program program;
  private final BoardSetup boardSetup;
  private final Setup modelSetup;
  private long passAfterCycles = Long.MAX_VALUE;

  public TrialRun(ChipSimulator simulator, Trial trial) {
    this.simulator = simulator;
    this.trial = trial;
    program = trial.program(simulator.config()).toProgram("seed " + trial.seed());
    boardSetup = new BoardSetup(program);
    modelSetup = new Setup(simulator.config(), program);
    if (trial.has(Disturbance.RANDOM_POWER_UP)) {
      boardSetup.randomPowerUp(trial.seed());
      modelSetup.randomPowerUp();
    }
  }

  /** Counts the trial as passed once it has simulated this many cycles without failing. */
  TrialRun passingAfter(long cycles) {
    passAfterCycles = cycles;
    return this;
  }

  TrialRun waveform(Path file) {
    boardSetup.waveform(file, 0);
    return this;
  }

  TrialRun trace(Path file) {
    modelSetup.trace(file);
    return this;
  }

  public Outcome run() {
    long start = System.nanoTime();
    try (var reference = new ModelEngine(new Setup(simulator.config(), program));
        Observer observer = Observer.lockstep(modelSetup);
        Board board = simulator.open(boardSetup)) {
      reference.runUntil(MODEL_CYCLE_LIMIT);
      Optional<String> failure = new Driver(board, observer, reference).drive();
      var tally =
          new Tally(
              observer.checked(),
              board.cycle() - board.skippedCycles(),
              observer.exceptions(),
              observer.interrupts(),
              observer.halts(),
              (System.nanoTime() - start) / 1e9);
      return new Outcome(trial, failure, tally);
    }
  }

  /** Moves the board on, disturbs it, and watches for the end. */
  private final class Driver {
    private final Board board;
    private final Observer observer;
    private final ModelEngine reference;

    private final Dice pinDice = Disturbance.PIN_INTERRUPTS.dice(trial.seed());
    private final int longestPinGap = pinDice.oneOf(200, 600, 600, 3000);
    private long nextPinEdge = Long.MAX_VALUE;
    private int pinEdges;
    private long lastProgress;

    Driver(Board board, Observer observer, ModelEngine reference) {
      this.board = board;
      this.observer = observer;
      this.reference = reference;
    }

    Optional<String> drive() {
      try {
        while (board.instructions() == 0) {
          advance(Long.MAX_VALUE);
        }
        if (trial.has(Disturbance.PIN_INTERRUPTS)) {
          nextPinEdge = board.cycle();
        }
        if (trial.has(Disturbance.HALTS)) {
          haltNowAndThen();
        }
        while (board.verdict().isEmpty()) {
          advance(Long.MAX_VALUE);
        }
        runFor(CYCLES_AFTER_VERDICT);
        endOnFailure(observer.checkState(board.cycle(), board.stoppedCycles(), board.dtim()));
        return compareResults();
      } catch (Ended ended) {
        return Optional.ofNullable(ended.failure);
      }
    }

    private void haltNowAndThen() {
      Dice dice = Disturbance.HALTS.dice(trial.seed());
      var halter = new Halter(this::play);
      int longestGap = (int) (reference.instructions() * 3 / MOST_HALTS);
      for (int halts = 0; halts < MOST_HALTS && board.verdict().isEmpty(); halts++) {
        runFor(dice.below(longestGap + 1));
        halter.halt();
        for (int steps = dice.oneOf(0, 0, 1, 3); steps > 0; steps--) {
          halter.step();
        }
        halter.resume();
      }
    }

    private byte[] play(byte[] commands) {
      board.queueJtag(commands);
      while (board.isJtagBusy()) {
        advance(Long.MAX_VALUE);
      }
      return board.takeJtagReplies();
    }

    private void runFor(long cycles) {
      long end = board.cycle() + cycles;
      while (board.cycle() < end) {
        advance(end);
      }
    }

    private void advance(long limit) {
      if (board.cycle() >= nextPinEdge) {
        pinEdges++;
        board.drive(PIN, pinEdges % 2 == 1 ? PIN : 0);
        nextPinEdge =
            pinEdges < MOST_PIN_EDGES
                ? board.cycle() + pinDice.between(1, longestPinGap)
                : Long.MAX_VALUE;
      }
      long patience = lastProgress + CYCLES_WITHOUT_PROGRESS;
      board.run(Math.min(Math.min(limit, nextPinEdge), patience), Board.NO_LIMIT);
      int count = board.takeRecords(RECORDS.get());
      Optional<Finding> finding = observer.accept(RECORDS.get(), count);
      lastProgress = observer.lastEventCycle();
      endOnFailure(finding);
      if (board.cycle() - board.skippedCycles() > passAfterCycles) {
        throw new Ended(null);
      }
    }

    private void endOnFailure(Optional<Finding> finding) {
      // A program spins once it has ended.
      if (finding.isPresent()
          && (finding.get().kind() == Finding.Kind.MISMATCH || board.verdict().isEmpty())) {
        throw new Ended(finding.get().report());
      }
      if (board.failedAssertion().isPresent()) {
        throw new Ended(board.failedAssertion().get().getMessage() + "\n" + observer.position());
      }
      if (board.cycle() - lastProgress >= CYCLES_WITHOUT_PROGRESS || board.isFrozen()) {
        throw new Ended(
            "the core hangs: it has done nothing since cycle %d\n%s"
                .formatted(lastProgress, observer.lastInstructions()));
      }
      if (board.instructions() > 2 * reference.instructions() + SPARE_INSTRUCTIONS) {
        throw new Ended("the program does not end\n" + observer.lastInstructions());
      }
    }

    private Optional<String> compareResults() {
      int result = board.dtim().order(ByteOrder.LITTLE_ENDIAN).getInt(Layout.RESULT - Layout.DTIM);
      int expected = reference.word(Layout.RESULT);
      if (result == expected) {
        return Optional.empty();
      }
      return Optional.of(
          "the result is %s, but an undisturbed run on the model gives %s"
              .formatted(Wording.hex(result), Wording.hex(expected)));
    }
  }
}
