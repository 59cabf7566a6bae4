package fe310.model.internal.checker;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Follows the AMOs on the bus. One arrives as a read and a write, which look like any others until
 * the model hart makes both for one instruction.
 */
final class AtomicityCheck {
  private final AccessHistory history;

  /** The core's reads after which a master came before the core did again, oldest first. */
  private final Queue<Transfer> overtaken = new ArrayDeque<>();

  private final Queue<Transfer> denied = new ArrayDeque<>();
  private @Nullable Transfer lastArrival;

  // Of the hart's last load.
  private long loadCycle = -1;
  private boolean loadWasOvertaken;
  private boolean loadWasDenied;

  AtomicityCheck(AccessHistory history) {
    this.history = history;
  }

  void reset() {
    overtaken.clear();
    denied.clear();
    lastArrival = null;
  }

  void coreArrives(Transfer transfer, boolean isDenied) {
    lastArrival = transfer;
    if (isDenied) {
      denied.add(transfer);
    }
  }

  void masterArrives() {
    if (lastArrival != null && !lastArrival.writes()) {
      overtaken.add(lastArrival);
    }
    lastArrival = null;
  }

  /** The instruction that is reported in that cycle has made this read. */
  void load(long cycle, Transfer read) {
    loadCycle = cycle;
    loadWasOvertaken = removeUpTo(overtaken, read);
    loadWasDenied = removeUpTo(denied, read);
  }

  /** Says whether a store goes out, which that of an AMO does not after a denied read. */
  boolean store(Transfer write) {
    boolean isAtomic = write.cycle() == loadCycle;
    if (isAtomic && loadWasOvertaken && !loadWasDenied) {
      throw history.blame(
          write.block(),
          "a master's access came between the read and the write of an AMO",
          write.cycle(),
          "lets it in",
          "holds the bus");
    }
    return !(isAtomic && loadWasDenied);
  }

  private static boolean removeUpTo(Queue<Transfer> reads, Transfer read) {
    boolean found = false;
    while (!reads.isEmpty() && reads.element().cycle() <= read.cycle()) {
      found = reads.remove().equals(read);
    }
    return found;
  }
}
