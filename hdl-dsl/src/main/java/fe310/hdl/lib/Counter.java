package fe310.hdl.lib;

import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.reg;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/**
 * A register that counts round from 0 to one below its modulus. It starts at 0, and {@link #clear}
 * takes it back there. Like any set, a call acts under the enclosing conditions, and the last wins.
 */
public final class Counter extends Bundle {
  public final UInt value;

  private final long last;

  public Counter(long modulus) {
    Misuse.require(modulus >= 1, "a counter cannot have " + modulus + " values", "give 1 or more");
    last = modulus - 1;
    value = reg(bitsFor(last)).init(0);
  }

  /** 1 in every {@code cycles}th cycle, first in that one after reset. */
  public static Bit every(long cycles) {
    var ticks = new Counter(cycles);
    ticks.increment();
    return ticks.isLast();
  }

  /** Whether an increment would take it round to 0. */
  public Bit isLast() {
    return value.eq(last);
  }

  public void increment() {
    value.set(wrapsByItself() ? value.add(1) : mux(isLast(), 0, value.add(1)));
  }

  public void decrement() {
    value.set(wrapsByItself() ? value.sub(1) : mux(value.eq(0), last, value.sub(1)));
  }

  private boolean wrapsByItself() {
    return Long.bitCount(last) == value.width();
  }
}
