package fe310.model.internal.checker;

import java.util.function.IntPredicate;

/**
 * Requires that the core goes on whenever the model would. Only WFI, a reset, and a window that by
 * its model is still at work may hold an instruction up for longer than {@link Patience} allows.
 */
public final class StallChecker {
  /** Many more than the lines of one instruction and those of a wrong guess. */
  private static final int MOST_WORDS_FOR_AN_INSTRUCTION = 256;

  private final AccessHistory history;
  private final Patience patience = new Patience();

  private IntPredicate sleepsThrough = lines -> true;
  private boolean hasMoved;
  private int wordsFetched;
  private String lastBlock = "the bus";

  StallChecker(AccessHistory history) {
    this.history = history;
  }

  /** Starts to check a hart, which says whether it stays in WFI with the given lines high. */
  public void watch(IntPredicate staysAsleep) {
    sleepsThrough = staysAsleep;
  }

  /** The core has reported an event, whose result may still be to come. */
  public void eventReported() {
    wordsFetched = 0;
  }

  /** An event is complete, or something has happened that it may have been waiting for. */
  public void moved() {
    hasMoved = true;
  }

  void accessArrived(String block) {
    lastBlock = block;
    moved();
  }

  void wordDelivered(String window, long cycle) {
    moved();
    if (++wordsFetched > MOST_WORDS_FOR_AN_INSTRUCTION) {
      throw history.blame(
          window,
          "the core fetches again and again, and runs nothing",
          cycle,
          "has read " + wordsFetched + " words since its last instruction",
          "needs a few lines at most");
    }
  }

  /** Whether, at this rising edge of {@code lfclk}, the core has been waiting for a while. */
  boolean isWaiting(long edge, int lines) {
    if (hasMoved || sleepsThrough.test(lines)) {
      hasMoved = false;
      patience.restart(edge);
    }
    return !patience.hasFastEdgesLeft(edge);
  }

  /** Call at such an edge, unless something accounts for the wait. */
  void requireProgress(long edge, long cycle) {
    if (patience.runsOut(edge)) {
      throw history.blame(
          lastBlock,
          "the core has stalled, and no access, window or WFI accounts for it",
          cycle,
          "has completed nothing for %d cycles and %d periods of lfclk"
              .formatted(Patience.MOST_FAST_EDGES, Patience.MOST_SLOW_EDGES),
          "has completed its next instruction");
    }
  }
}
