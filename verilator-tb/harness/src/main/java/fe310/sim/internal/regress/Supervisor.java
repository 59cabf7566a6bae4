package fe310.sim.internal.regress;

import fe310.sim.internal.board.Board;
import fe310.sim.internal.lockstep.Finding;
import fe310.sim.internal.lockstep.Observer;
import fe310.sim.internal.lockstep.Records;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Moves one board on in lockstep, with its pin stimulus. Every method that lets time pass throws
 * {@link TrialEnded} once something has failed.
 */
final class Supervisor {
  /** Simulated cycles. A sound chip's longest silences are resets, of which most is skipped. */
  private static final long CYCLES_WITHOUT_PROGRESS = 200_000;

  /** For a chip whose cycles are all skipped. The longest sleep takes a fifth of this. */
  private static final long PICOSECONDS_WITHOUT_PROGRESS = 1_000_000_000_000L;

  private static final ThreadLocal<int[]> RECORDS =
      ThreadLocal.withInitial(() -> new int[Board.RECORDS_PER_RUN * Records.WORDS]);

  /**
   * When to give up.
   *
   * @param instructions beyond which the program is taken never to end
   * @param passAfterCycles simulated cycles after which the trial counts as passed
   * @param debugged whether a debugger is attached, with which no program is called stuck
   */
  record Limits(long instructions, long passAfterCycles, boolean debugged) {}

  private record Progress(long instructions, long cycle, long simulated, long picoseconds) {}

  private final Board board;
  private final Observer observer;
  private final Limits limits;
  private final PinStimulus pins;
  private Progress progress = new Progress(0, 0, 0, 0);

  Supervisor(Board board, Observer observer, Limits limits) {
    this.board = board;
    this.observer = observer;
    this.limits = limits;
    pins = new PinStimulus(board);
  }

  PinStimulus pins() {
    return pins;
  }

  /** How often the core has left reset. */
  long resets() {
    return observer.resets();
  }

  boolean programHasEnded() {
    return board.verdict().isPresent();
  }

  boolean isHartHalted() {
    return board.isHartHalted();
  }

  void runUntil(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      advance(Board.NO_LIMIT);
    }
  }

  void runFor(long cycles) {
    long end = board.cycle() + cycles;
    while (board.cycle() < end) {
      advance(end);
    }
  }

  /** Carries out remote_bitbang commands, and returns the replies. */
  byte[] playJtag(byte[] commands) {
    board.queueJtag(commands);
    runUntil(() -> !board.isJtagBusy());
    return board.takeJtagReplies();
  }

  /** Checks what is only compared at the end. */
  void finish() {
    endOnFinding(checkState());
  }

  private void advance(long limit) {
    board.run(Math.min(limit, pins.update()), Board.NO_LIMIT);
    board.takeOutput();
    int count = board.takeRecords(RECORDS.get());
    endOnFinding(observer.accept(RECORDS.get(), count));
    if (board.failedAssertion().isPresent()) {
      throw TrialEnded.wrong(
          board.failedAssertion().get().getMessage() + "\n" + observer.position());
    }
    endWithoutProgress();
    if (simulatedCycles() > limits.passAfterCycles) {
      throw TrialEnded.withoutFailure();
    }
  }

  private void endOnFinding(Optional<Finding> finding) {
    if (finding.isPresent() && finding.get().kind() == Finding.Kind.MISMATCH) {
      throw TrialEnded.wrong(finding.get().report());
    }
    // A program spins once it has ended.
    if (finding.isPresent() && !programHasEnded() && !limits.debugged) {
      throw timedOut(finding.get().report());
    }
  }

  private void endWithoutProgress() {
    if (board.instructions() != progress.instructions) {
      progress =
          new Progress(board.instructions(), board.cycle(), simulatedCycles(), board.picoseconds());
    }
    if (simulatedCycles() - progress.simulated > CYCLES_WITHOUT_PROGRESS
        || board.picoseconds() - progress.picoseconds > PICOSECONDS_WITHOUT_PROGRESS) {
      throw timedOut(
          "the core hangs: it has retired nothing since cycle %d\n%s"
              .formatted(progress.cycle, observer.lastInstructions()));
    }
    if (board.instructions() > limits.instructions) {
      throw timedOut("the program does not end\n" + observer.lastInstructions());
    }
  }

  /** Lockstep's word comes first, since it names the cause. */
  private TrialEnded timedOut(String report) {
    return checkState()
        .filter(finding -> finding.kind() == Finding.Kind.MISMATCH)
        .map(mismatch -> TrialEnded.wrong(mismatch.report()))
        .orElseGet(() -> TrialEnded.timedOut(report));
  }

  private Optional<Finding> checkState() {
    return observer.checkState(board.cycle(), board.stoppedCycles(), board.dtim());
  }

  long simulatedCycles() {
    return board.cycle() - board.skippedCycles();
  }
}
