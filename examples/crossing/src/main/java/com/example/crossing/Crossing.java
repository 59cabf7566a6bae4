package com.example.crossing;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.lib.StateMachine;

/** The lights of a pedestrian crossing. Cars have green until somebody presses the button. */
public final class Crossing extends Module {
  enum Phase {
    GO,
    STOPPING,
    WALK,
    CLEARING
  }

  public final Bit button = input();
  public final Bit red = output();
  public final Bit amber = output();
  public final Bit green = output();
  public final Bit walk = output();

  /** For the ULX3S's oscillator. */
  public Crossing() {
    this(25_000_000);
  }

  public Crossing(long hertz) {
    describe("The lights of a pedestrian crossing");

    // The button knows nothing of our clock, so it passes two flip-flops.
    var sampled = regNext(button).init(false);
    var pressed = regNext(sampled).init(false);
    var waiting = reg().init(false);
    when(walk, () -> waiting.set(false)).elseWhen(pressed, () -> waiting.set(true));

    var phase = new StateMachine<>(Phase.GO);
    phase.in(
        Phase.GO,
        () -> when(phase.after(8 * hertz).and(waiting), () -> phase.goTo(Phase.STOPPING)));
    phase.in(Phase.STOPPING, () -> when(phase.after(3 * hertz), () -> phase.goTo(Phase.WALK)));
    phase.in(Phase.WALK, () -> when(phase.after(6 * hertz), () -> phase.goTo(Phase.CLEARING)));
    phase.in(Phase.CLEARING, () -> when(phase.after(2 * hertz), () -> phase.goTo(Phase.GO)));

    green.set(phase.state.is(Phase.GO));
    amber.set(phase.state.is(Phase.STOPPING));
    red.set(phase.state.is(Phase.WALK, Phase.CLEARING));
    walk.set(phase.state.is(Phase.WALK));

    var wasGreen = regNext(green).init(true);
    check(walk.implies(red.and(green.not())), "people walk only while cars have red");
    check(wasGreen.implies(red.not()), "amber comes between green and red");
    check(amber.implies(waiting), "cars stop only for somebody");
    cover(walk, "somebody crosses");
  }
}
