package fe310.model.internal.checker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The last accesses that reached each block, which every report about that block ends with. */
final class AccessHistory {
  private static final int LENGTH = 8;

  private final Names names;
  private final Map<String, Deque<Transfer>> byBlock = new HashMap<>();

  AccessHistory(Names names) {
    this.names = names;
  }

  Names names() {
    return names;
  }

  void add(Transfer transfer) {
    Deque<Transfer> last = byBlock.computeIfAbsent(transfer.block(), unused -> new ArrayDeque<>());
    if (last.size() == LENGTH) {
      last.remove();
    }
    last.add(transfer);
  }

  Disagreement blame(String block, String what, long cycle, String rtl, String model) {
    Deque<Transfer> last = byBlock.get(block);
    var text = new StringBuilder();
    if (last == null) {
      text.append("No access has reached %s.\n".formatted(block));
    } else {
      text.append("The last accesses to %s, with what the model read:\n".formatted(block));
      for (Transfer each : last) {
        text.append("%10d  %s".formatted(each.cycle(), each.describe(names)));
        text.append(each.writes() ? "" : ": 0x%08x".formatted(each.data())).append('\n');
      }
    }
    return new Disagreement(block + ": " + what, cycle, rtl, model, text.toString());
  }

  Disagreement blame(String block, String what, long cycle, int rtl, int model) {
    return blame(block, what, cycle, "0x%08x".formatted(rtl), "0x%08x".formatted(model));
  }
}
