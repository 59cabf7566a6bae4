package com.example.crossing;

import fe310.hdl.Bit;
import fe310.hdl.Module;

/** The lights of a pedestrian crossing. Cars have green until somebody presses the button. */
public final class Crossing extends Module {
  /** Cars keep their green for at least as long as GO says. */
  enum Phase {
    GO(8),
    STOPPING(3),
    WALK(6),
    CLEARING(2);

    final int seconds;

    Phase(int seconds) {
      this.seconds = seconds;
    }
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
    var phase = reg(enumOf(Phase.class)).init(Phase.GO);
    long longest = Phase.GO.seconds * hertz - 1;
    var cyclesLeft = reg(bitsFor(longest)).init(longest);
    var waiting = reg().init(false);

    // The button knows nothing of our clock, so it passes two flip-flops.
    var sampled = regNext(button).init(false);
    var pressed = regNext(sampled).init(false);
    when(walk, () -> waiting.set(false)).elseWhen(pressed, () -> waiting.set(true));

    var expired = cyclesLeft.eq(0);
    when(expired.not(), () -> cyclesLeft.set(cyclesLeft.sub(1)));
    Phase[] phases = Phase.values();
    for (int i = 0; i < phases.length; i++) {
      Phase next = phases[(i + 1) % phases.length];
      when(
          all(phase.is(phases[i]), expired, next == Phase.STOPPING ? waiting : Bit.TRUE),
          () -> {
            phase.set(next);
            cyclesLeft.set(next.seconds * hertz - 1);
          });
    }

    green.set(phase.is(Phase.GO));
    amber.set(phase.is(Phase.STOPPING));
    red.set(phase.is(Phase.WALK, Phase.CLEARING));
    walk.set(phase.is(Phase.WALK));

    var wasGreen = regNext(green).init(true);
    check(walk.implies(red.and(green.not())), "people walk only while cars have red");
    check(wasGreen.implies(red.not()), "amber comes between green and red");
    check(amber.implies(waiting), "cars stop only for somebody");
    cover(walk, "somebody crosses");
  }
}
