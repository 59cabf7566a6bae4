package fe310.tools.formal;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;

/**
 * The top of a proof: the module under proof, with the assumptions and assertions around it. Its
 * inputs take any value in any cycle. It starts in reset, with all other state arbitrary.
 */
public abstract class Harness extends Module {
  private boolean severalClocks;

  protected Harness() {
    describe("A proof harness");
    useDomain(startingInReset(named("clk", input()), Bit.FALSE));
  }

  final boolean hasSeveralClocks() {
    return severalClocks;
  }

  /** A further clock, unrelated to any other, whose reset may come again at any edge. */
  protected final ClockDomain anotherDomain(String name) {
    severalClocks = true;
    return scope(name, () -> startingInReset(named("clock", input()), named("again", input())));
  }

  private static ClockDomain startingInReset(Bit clock, Bit again) {
    var resetting = inDomain(ClockDomain.of(clock), () -> regNext(again).powerOn(Bit.TRUE));
    return ClockDomain.of(clock).withReset(resetting);
  }
}
