package fe310.sim.internal.lockstep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into whole events in program order. A multiply, a divide or a bus load retires
 * before its result is known, so it and the events behind it wait here for that result.
 *
 * <p>The events live in a ring, which also keeps the last few that were taken, and are reused.
 */
final class EventQueue {
  private static final int HISTORY_LENGTH = 16;

  /** Far more than can retire behind the slowest load, at the highest clock. */
  private static final int MOST_WAITING = 1 << 19;

  private final List<RtlEvent> incomplete = new ArrayList<>();
  private RtlEvent[] ring = newRing(4 * HISTORY_LENGTH);
  private long added;
  private long taken;

  private static RtlEvent[] newRing(int length) {
    var events = new RtlEvent[length];
    Arrays.setAll(events, unused -> new RtlEvent());
    return events;
  }

  private RtlEvent event(long number) {
    return ring[(int) number & (ring.length - 1)];
  }

  /** Takes an event, which it returns, or a late result. */
  @Nullable RtlEvent add(int[] records, int at) {
    if ((records[at + Records.FLAGS] & Records.LATE_RESULT) != 0) {
      complete(records, at);
      return null;
    }
    if (added - taken + HISTORY_LENGTH == ring.length) {
      grow();
    }
    RtlEvent event = event(added++);
    event.read(records, at);
    if (event.awaitsResult) {
      incomplete.add(event);
    }
    return event;
  }

  private void grow() {
    if (ring.length == MOST_WAITING) {
      throw new Mismatch("the result of this instruction never came").at(event(taken));
    }
    RtlEvent[] larger = newRing(2 * ring.length);
    for (long number = added - ring.length; number < added; number++) {
      larger[(int) number & (larger.length - 1)] = event(number);
    }
    ring = larger;
  }

  private void complete(int[] records, int at) {
    for (int i = 0; i < incomplete.size(); i++) {
      if (incomplete.get(i).order == records[at + Records.ORDER]) {
        incomplete.remove(i).takeResult(records, at);
        return;
      }
    }
    throw new Mismatch("the RTL delivered a result that no instruction was waiting for");
  }

  /** Takes the oldest event, if it is whole. */
  @Nullable RtlEvent poll() {
    return taken == added || event(taken).awaitsResult ? null : event(taken++);
  }

  /** The last events taken, oldest first. */
  List<RtlEvent> history() {
    return LongStream.range(Math.max(0, taken - HISTORY_LENGTH), taken)
        .mapToObj(this::event)
        .toList();
  }

  /** The events that have not been taken, oldest first. */
  List<RtlEvent> waiting() {
    return LongStream.range(taken, added).mapToObj(this::event).toList();
  }

  boolean isEmpty() {
    return taken == added;
  }

  /** A reset drops the results that were under way, and the events behind them. */
  void dropWaiting() {
    added = taken;
    incomplete.clear();
  }
}
