package fe310.model.internal.checker;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The words that the flash, the OTP and the debug module have given out, as their models predicted
 * them. These serve the cache as well as loads, and do not always show which of the two is asking.
 */
public final class Deliveries {
  /** Takes a word that the instruction cache may now hold. */
  public interface CodeListener {
    void mayHold(int address, int word);
  }

  private record Delivery(Transfer read, boolean mayBeRefill, boolean mayBeLoad) {}

  private final Queue<Delivery> waiting = new ArrayDeque<>();

  Deliveries() {}

  void add(Transfer read, boolean mayBeRefill, boolean mayBeLoad) {
    waiting.add(new Delivery(read, mayBeRefill, mayBeLoad));
  }

  /** Forgets those up to {@code cycle}, which no later instruction can have asked for. */
  public void passOn(long cycle, CodeListener listener) {
    while (!waiting.isEmpty() && waiting.element().read().cycle() <= cycle) {
      Delivery delivery = waiting.remove();
      if (delivery.mayBeRefill()) {
        listener.mayHold(delivery.read().address(), delivery.read().data());
      }
    }
  }

  /** Returns the answer to a load, preferring one with the data that the core got. */
  @Nullable Transfer answerTo(Transfer load) {
    Transfer found = null;
    for (Delivery delivery : waiting) {
      Transfer read = delivery.read();
      if (delivery.mayBeLoad()
          && read.matches(load)
          && (found == null || read.data() == load.data())) {
        found = read;
      }
    }
    return found;
  }
}
