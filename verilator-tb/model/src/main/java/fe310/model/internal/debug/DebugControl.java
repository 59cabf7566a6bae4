package fe310.model.internal.debug;

import fe310.model.internal.device.Bits;

/**
 * Debug 0.13's {@code dmcontrol}, which TCK clocks, and its way to the core's clock: two flip-flops
 * for each level, and a third for each request that crosses as a change.
 */
final class DebugControl {
  private static final int HALTREQ = 1 << 31;
  private static final int RESUMEREQ = 1 << 30;
  private static final int ACKHAVERESET = 1 << 28;
  private static final int HARTSEL = Bits.range(25, 16);
  private static final int NDMRESET = 1 << 1;
  private static final int DMACTIVE = 1;

  private int register;

  /** The two requests, in their places: each is inverted when it is written. */
  private int toggles;

  private int first;
  private int second;
  private int third;

  int read() {
    return selectsOurHart() ? register : register & ~HALTREQ;
  }

  void write(int data) {
    if (!Bits.any(register & data, DMACTIVE)) {
      register = data & DMACTIVE;
      return;
    }
    register = (register & HALTREQ) | (data & (HARTSEL | NDMRESET | DMACTIVE));
    if (selectsOurHart()) {
      register = (register & ~HALTREQ) | (data & HALTREQ);
      toggles ^= data & (ACKHAVERESET | Bits.when(!Bits.any(data, HALTREQ), RESUMEREQ));
    }
  }

  boolean selectsOurHart() {
    return !Bits.any(register, HARTSEL);
  }

  boolean resetsChip() {
    return Bits.any(register, NDMRESET);
  }

  /** Takes an edge of the core's clock, on whose side the methods below are. */
  void tick() {
    third = second;
    second = first;
    first = crossing();
  }

  boolean isCrossing() {
    return first != crossing() || second != first || third != second;
  }

  boolean isActive() {
    return Bits.any(second, DMACTIVE);
  }

  boolean asksForHalt() {
    return Bits.any(second, HALTREQ);
  }

  boolean asksForResume() {
    return Bits.any(second ^ third, RESUMEREQ);
  }

  boolean acknowledgesReset() {
    return Bits.any(second ^ third, ACKHAVERESET);
  }

  private int crossing() {
    return toggles | (register & (HALTREQ | DMACTIVE));
  }
}
