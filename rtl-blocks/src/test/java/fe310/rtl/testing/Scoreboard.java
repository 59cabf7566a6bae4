package fe310.rtl.testing;

import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.check;
import static fe310.hdl.Hdl.cover;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.scope;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.UInt;

/**
 * Asserts that items leave once each, in order and unchanged, a cycle or more after they enter. It
 * follows one item, which the solver picks, so it is small whatever the capacity.
 */
public final class Scoreboard {
  /** Items that have entered and not left. */
  public final UInt inside;

  private Scoreboard(
      String name, int capacity, Bit enters, UInt entering, Bit leaves, UInt leaving) {
    inside = reg(bitsFor(capacity)).init(0);
    var staying = mux(leaves, inside.sub(1), inside);
    inside.set(mux(enters, staying.add(1), staying));
    when(leaves, () -> check(inside.ne(0), name + ": an item is invented"));
    when(enters, () -> check(staying.lt(capacity), name + ": too many items are inside"));

    var picks = input();
    var following = reg().init(false);
    var followed = reg(entering.width());
    var ahead = reg(inside.width());
    var arrives = following.and(leaves).and(ahead.eq(0));
    when(leaves, () -> ahead.set(ahead.sub(1)));
    when(arrives, () -> following.set(false));
    when(
        picks.and(enters).andNot(following),
        () -> {
          following.set(true);
          followed.set(entering);
          ahead.set(staying);
        });
    when(
        arrives,
        () -> check(leaving.eq(followed), name + ": an item is lost, changed or out of order"));
    cover(arrives, name + ": an item arrives");
  }

  /** Adds a scoreboard to the current harness. */
  public static Scoreboard of(
      String name, int capacity, Bit enters, UInt entering, Bit leaves, UInt leaving) {
    return scope(name, () -> new Scoreboard(name, capacity, enters, entering, leaves, leaving));
  }
}
