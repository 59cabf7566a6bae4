package fe310.sim.internal.regress.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The kinds of piece that one program draws from, with their weights. */
final class Menu {
  enum Shape {
    PLAIN,
    /** It holds other pieces. */
    NESTING,
    /** It writes to its own code. */
    DTIM_ONLY,
    /** It is never inside another piece, and takes up to {@link Mixer#LARGE_BYTES}. */
    LARGE,
    /** It is never inside another piece, and holds others. */
    LARGE_NESTING
  }

  record Kind(Shape shape, int weight, Supplier<Code> maker) {}

  private final Dice dice;
  private final List<Kind> kinds = new ArrayList<>();

  Menu(Dice dice) {
    this.dice = dice;
  }

  /** A menu that starts with the kinds that this one has now. */
  Menu copy() {
    var copy = new Menu(dice);
    copy.kinds.addAll(kinds);
    return copy;
  }

  /** A kind that every program has in this measure. */
  void always(int weight, Supplier<Code> maker) {
    always(Shape.PLAIN, weight, maker);
  }

  void always(Shape shape, int weight, Supplier<Code> maker) {
    kinds.add(new Kind(shape, weight, maker));
  }

  void add(int weight, Supplier<Code> maker) {
    add(Shape.PLAIN, weight, maker);
  }

  /**
   * Programs that leave some kinds out and stress others reach corners that an even mix does not.
   */
  void add(Shape shape, int weight, Supplier<Code> maker) {
    kinds.add(new Kind(shape, weight * dice.oneOf(0, 1, 1, 1, 1, 2, 4), maker));
  }

  Kind choose(Predicate<Shape> allowed) {
    List<Kind> offered = kinds.stream().filter(kind -> allowed.test(kind.shape())).toList();
    int left = dice.below(offered.stream().mapToInt(Kind::weight).sum());
    int index = 0;
    while (left >= offered.get(index).weight()) {
      left -= offered.get(index++).weight();
    }
    return offered.get(index);
  }
}
