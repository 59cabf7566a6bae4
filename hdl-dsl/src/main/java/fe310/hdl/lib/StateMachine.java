package fe310.hdl.lib;

import static fe310.hdl.Hdl.atEnd;
import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.switchOn;
import static fe310.hdl.Hdl.when;
import static fe310.hdl.Hdl.wireOf;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.DesignException;
import fe310.hdl.EnumSignal;
import fe310.hdl.EnumSwitch;
import fe310.hdl.UInt;
import fe310.hdl.netlist.SourceLine;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An enum register, and what happens in each of its states.
 *
 * <pre>{@code
 * var door = new StateMachine<>(State.CLOSED);
 * door.in(State.CLOSED, () -> when(button, () -> door.goTo(State.OPEN)));
 * door.in(State.OPEN, () -> when(door.after(100), () -> door.goTo(State.CLOSED)));
 * }</pre>
 *
 * @param <E> the states
 */
public final class StateMachine<E extends Enum<E>> extends Bundle {
  public final EnumSignal<E> state;

  private final EnumSignal<E> next;
  private final EnumSwitch<E> cases;
  private final Set<E> targets = new HashSet<>();
  private final Map<E, SourceLine> described = new LinkedHashMap<>();

  // As members, these take the machine's name.
  private final NavigableMap<Long, Bit> after = new TreeMap<>();
  private @Nullable UInt age;

  /** Takes the state after reset. */
  public StateMachine(E first) {
    state = reg(enumOf(first.getDeclaringClass())).init(first);
    next = wireOf(state);
    state.set(next);
    cases = switchOn(state);
    targets.add(first);
    atEnd(this::requireEveryStateEntered);
    atEnd(this::addTimer);
  }

  /** Makes the sets in the body apply only in that state. Call it where the machine was made. */
  public void in(E current, Runnable body) {
    described.putIfAbsent(current, Misuse.line());
    cases.is(current, body);
  }

  /**
   * Moves at the coming edge, if the enclosing conditions hold. Of several that apply the last
   * wins, so one that follows all calls of {@link #in} acts in every state. Going to the present
   * state is staying in it.
   */
  public void goTo(E target) {
    targets.add(target);
    next.set(target);
  }

  /** Whether the coming edge moves into that state from another. */
  public Bit entering(E target) {
    return next.is(target).and(state.isNot(target));
  }

  /** Whether the coming edge moves from that state to another. */
  public Bit leaving(E current) {
    return state.is(current).and(next.isNot(current));
  }

  /**
   * 1 from the {@code cycles}th cycle in the present state on, so a state that is left on it lasts
   * that many. All calls share one timer.
   */
  public Bit after(long cycles) {
    Misuse.require(cycles >= 1, "a state cannot last " + cycles + " cycles", "give 1 or more");
    return cycles == 1 ? Bit.TRUE : after.computeIfAbsent(cycles, unused -> bit());
  }

  private void addTimer() {
    if (after.isEmpty()) {
      return;
    }
    long longest = after.lastKey();
    age = reg(bitsFor(longest - 1)).init(0);
    count(age, longest);
  }

  /** The timer stops at the longest time that is asked for. */
  private void count(UInt timer, long longest) {
    after.forEach(
        (cycles, due) -> due.set(cycles == longest ? timer.eq(cycles - 1) : timer.ge(cycles - 1)));
    when(next.ne(state), () -> timer.set(0))
        .elseWhen(after(longest).not(), () -> timer.set(timer.add(1)));
  }

  private void requireEveryStateEntered() {
    described.forEach(
        (each, source) -> {
          if (!targets.contains(each)) {
            throw new DesignException(
                source,
                "no goTo leads to the state " + each.name(),
                "add one, or leave this state out");
          }
        });
  }
}
