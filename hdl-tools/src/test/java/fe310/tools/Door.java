package fe310.tools;

import fe310.hdl.Bit;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.UInt;

/** A state machine, for the report to draw. */
public final class Door extends Module {
  enum State {
    SHUT,
    OPENING,
    OPEN,
    JAMMED
  }

  final UInt command = input(2);
  final UInt timer = input(4);
  final Bit blocked = input();
  final Bit moving = output();

  public Door() {
    var state = reg(enumOf(State.class)).init(State.SHUT);
    var next = wireOf(state);
    Bit arrives = state.is(State.OPENING).and(timer.eq(9));
    when(
        state.is(State.SHUT),
        () ->
            when(command.eq(1), () -> next.set(State.OPENING))
                .elseWhen(command.eq(2), () -> next.set(State.OPEN)));
    when(arrives, () -> next.set(State.OPEN));
    switchOn(state)
        .is(State.OPEN, () -> when(timer.eq(0), () -> next.set(State.SHUT)))
        .otherwise(() -> {});
    state.set(mux(blocked, EnumSignal.of(State.JAMMED), next));
    moving.set(state.is(State.OPENING));
  }
}
