package fe310.sim.dsl;

import fe310.hdl.Bit;
import fe310.hdl.EnumSignal;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** A bundle with members of every kind, in random numbers and widths. */
final class RandomShape extends InheritedShape {
  /** Its constants have namesakes in {@link Other.State}, of another width. */
  enum State {
    IDLE,
    BUSY,
    DONE
  }

  static final class Other {
    enum State {
      BUSY,
      IDLE
    }

    private Other() {}
  }

  private record Pair(Bit first, List<SInt> rest) {}

  private final UInt data;
  private final EnumSignal<State> state;
  private final List<UInt> list;
  private final Bit[][] grid;
  private final Pair pair;
  private final Map<String, Signal<?>> map;
  private final Optional<EnumSignal<Other.State>> optional;
  private final Vec<UInt> vector;
  private final List<RandomShape> nested;
  private final List<Signal<?>> view;

  RandomShape(long seed, int depth) {
    var random = new Random(seed);
    BooleanSupplier present = () -> random.nextInt(4) == 0;
    data = uint(1 + random.nextInt(6));
    state = present.getAsBoolean() ? enumOf(State.class) : null;
    list = present.getAsBoolean() ? List.of(uint(2), uint(3)) : List.of();
    grid = present.getAsBoolean() ? new Bit[][] {{bit()}, {null, bit()}} : new Bit[0][];
    pair = present.getAsBoolean() ? new Pair(bit(), List.of(sint(4))) : null;
    map = present.getAsBoolean() ? Map.of("z", bit(), "a-b", sint(3)) : Map.of();
    optional = present.getAsBoolean() ? Optional.of(enumOf(Other.State.class)) : Optional.empty();
    vector = vec(present.getAsBoolean() ? 2 : 0, () -> uint(2));
    nested =
        depth > 0 && present.getAsBoolean()
            ? List.of(new RandomShape(random.nextLong(), depth - 1))
            : List.of();
    view = List.of(data, data.lsb());
  }

  /** Every member, in the order that the manual gives. */
  List<Signal<?>> inOrder() {
    var all = new ArrayList<Signal<?>>(List.of(hidden(), view.get(0)));
    all.add(state);
    all.addAll(list);
    Arrays.stream(grid).forEach(row -> all.addAll(Arrays.asList(row)));
    if (pair != null) {
      all.add(pair.first);
      all.addAll(pair.rest);
    }
    all.addAll(new TreeMap<>(map).values());
    optional.ifPresent(all::add);
    all.addAll(vector.asList());
    nested.forEach(inner -> all.addAll(inner.inOrder()));
    all.removeIf(Objects::isNull);
    return all;
  }
}
