package fe310.sim.dsl;

import fe310.hdl.Data;
import fe310.hdl.Signal;
import fe310.hdl.Vec;
import fe310.sim.dsl.Interpreter.Cell;
import fe310.sim.dsl.RandomTerms.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A signal, bundle or vector that can be set, with the interpreter's cell for each of its signals.
 */
record Target(Data data, List<Signal<?>> signals, List<Cell> cells) {
  static Target of(Data data, Function<Signal<?>, Cell> cell) {
    var signals = new ArrayList<Signal<?>>();
    collect(data, signals);
    return new Target(data, signals, signals.stream().map(cell).toList());
  }

  private static void collect(Data data, List<Signal<?>> signals) {
    if (data instanceof RandomShape shape) {
      signals.addAll(shape.inOrder());
    } else if (data instanceof Vec<?> vector) {
      for (Data element : vector) {
        collect(element, signals);
      }
    } else {
      signals.add((Signal<?>) data);
    }
  }

  /** All its bits, the first signal lowest. */
  Term packed() {
    return new Term(data.pack(), "target", this::value);
  }

  BigInteger value() {
    BigInteger bits = BigInteger.ZERO;
    for (int i = cells.size() - 1; i >= 0; i--) {
      bits = bits.shiftLeft(cells.get(i).width).or(cells.get(i).get());
    }
    return bits;
  }

  Term term(int index) {
    return new Term(signals.get(index).pack(), "signal", cells.get(index)::get);
  }

  /** The element of a vector. */
  Target element(int index) {
    Vec<?> vector = (Vec<?>) data;
    int each = signals.size() / vector.size();
    return new Target(
        vector.get(index),
        signals.subList(index * each, (index + 1) * each),
        cells.subList(index * each, (index + 1) * each));
  }
}
