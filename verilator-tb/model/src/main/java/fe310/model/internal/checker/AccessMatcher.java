package fe310.model.internal.checker;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Pairs each access that reaches a block with the instruction that made it. Both come in program
 * order, but either may be reported first: a store retires before it arrives, and a load is checked
 * once its data is back.
 */
final class AccessMatcher {
  private final AccessHistory history;
  private final Queue<Transfer> arrived = new ArrayDeque<>();
  private final Queue<Transfer> travelling = new ArrayDeque<>();

  private final Patience patience = new Patience();

  AccessMatcher(AccessHistory history) {
    this.history = history;
  }

  /** A reset ends whatever was under way. */
  void clear() {
    arrived.clear();
    travelling.clear();
  }

  void arrive(Transfer atBlock, long edge) {
    restartWait(edge);
    if (travelling.isEmpty()) {
      arrived.add(atBlock);
    } else {
      requireMatch(atBlock, travelling.remove());
    }
  }

  void store(Transfer byCore, long edge) {
    if (!arrived.isEmpty()) {
      requireMatch(arrived.remove(), byCore);
      return;
    }
    if (travelling.isEmpty()) {
      restartWait(edge);
    }
    travelling.add(byCore);
  }

  /** Returns the read as it reached its block. */
  Transfer load(Transfer byCore) {
    requireStoresArrived();
    if (arrived.isEmpty()) {
      throw lost(byCore);
    }
    Transfer atBlock = arrived.remove();
    requireMatch(atBlock, byCore);
    return atBlock;
  }

  /** Call when the core has had an answer from the bus, which comes after all earlier stores. */
  void requireStoresArrived() {
    if (!travelling.isEmpty()) {
      throw lost(travelling.element());
    }
  }

  /** Call when every instruction that has retired has been checked. */
  void requireNoStray() {
    if (!arrived.isEmpty()) {
      Transfer stray = arrived.element();
      throw history.blame(
          stray.block(),
          "an access arrived that no instruction made",
          stray.cycle(),
          stray.describe(history.names()),
          "none");
    }
  }

  /** Says that the bus has a good reason to be slow. */
  void restartWait(long edge) {
    patience.restart(edge);
  }

  /** Call at each rising edge of {@code lfclk}. */
  void requireProgress(long edge) {
    if (patience.runsOut(edge)) {
      requireStoresArrived();
    }
  }

  private void requireMatch(Transfer atBlock, Transfer byCore) {
    if (!atBlock.matches(byCore)) {
      Names names = history.names();
      throw history.blame(
          byCore.block(),
          "the bus did not deliver the access that the core made",
          atBlock.cycle(),
          atBlock.describe(names),
          byCore.describe(names));
    }
  }

  Disagreement lost(Transfer byCore) {
    return history.blame(
        byCore.block(),
        "an access never arrived",
        byCore.cycle(),
        "none",
        byCore.describe(history.names()));
  }
}
