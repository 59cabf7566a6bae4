package fe310.tools.internal.report.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A depth-first walk that needs no call stack, since chains of logic may be very long. */
final class Order {
  private Order() {}

  /** All that the starts lead to, each after its inputs unless those lead back to it. */
  static <T> List<T> inputsFirst(Collection<T> starts, Function<T, List<T>> inputs) {
    var order = new ArrayList<T>();
    Set<T> seen = new HashSet<>();
    var path = new ArrayDeque<T>();
    var pending = new ArrayDeque<Iterator<T>>(List.of(starts.iterator()));
    while (!pending.isEmpty()) {
      if (pending.element().hasNext()) {
        T next = pending.element().next();
        if (seen.add(next)) {
          path.push(next);
          pending.push(inputs.apply(next).iterator());
        }
      } else {
        pending.pop();
        if (!path.isEmpty()) {
          order.add(path.pop());
        }
      }
    }
    return order;
  }
}
