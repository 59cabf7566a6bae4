package fe310.model.internal.checker;

import fe310.model.device.BusMaster.Request;
import org.jspecify.annotations.Nullable;

/**
 * A master's access as it reached the DTIM. The model's DTIM belongs to the hart, which runs behind
 * the devices, so a read is checked when the later of two comes: the hart's word, or the answer.
 */
public final class DtimAccess {
  private record Word(int value, int definedBits) {}

  private final String master;
  private final long cycle;
  private final Request request;
  private final AccessHistory history;
  private @Nullable Word stored;
  private @Nullable Integer answer;

  DtimAccess(String master, long cycle, Request request, AccessHistory history) {
    this.master = master;
    this.cycle = cycle;
    this.request = request;
    this.history = history;
  }

  /** That of the edge at which the RAM took it. */
  public long cycle() {
    return cycle;
  }

  public Request request() {
    return request;
  }

  /** Says what the DTIM held for a read. */
  public void found(int word, int definedBits) {
    stored = new Word(word, definedBits);
    compare();
  }

  void answered(int data) {
    answer = data;
    compare();
  }

  private void compare() {
    if (stored == null || answer == null) {
      return;
    }
    int expected = stored.value() & request.mask();
    if (((expected ^ answer) & stored.definedBits()) != 0) {
      String what = "its read of the DTIM at 0x%08x differs".formatted(request.address());
      throw history.blame(master, what, cycle, answer, expected);
    }
  }
}
