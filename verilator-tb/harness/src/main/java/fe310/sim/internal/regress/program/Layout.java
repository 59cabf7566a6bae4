package fe310.sim.internal.regress.program;

import fe310.soc.config.MemoryMap;

/** Where a random program keeps things. */
public final class Layout {
  public static final int DTIM = (int) MemoryMap.DTIM_BASE;

  /** Gets 1 when the program has ended. */
  public static final int TOHOST = DTIM;

  /** Gets a checksum of the registers and the data area just before that. */
  public static final int RESULT = DTIM + 4;

  static final int LAPS_LEFT = DTIM + 8;

  /** If not 0, where the handler goes on after the next exception. */
  static final int RESUME = DTIM + 12;

  /** Two words for the handler's registers. */
  static final int SAVED = DTIM + 16;

  /** If not 0, where a device program goes on after a reset. */
  static final int RESTART = DTIM + 24;

  /** Small, so that accesses often overlap. The handler touches nothing from here upward. */
  static final int DATA = DTIM + 32;

  static final int DATA_BYTES = 256;

  /** The pad whose every edge is an external interrupt in a core program. */
  public static final int INTERRUPT_PIN = 23;

  /** The word of the debug RAM that a debugger must leave to the program. */
  static final int OWN_DEBUG_RAM_WORD = 5;

  static final int MSTATUS_MIE = 1 << 3;

  private Layout() {}
}
