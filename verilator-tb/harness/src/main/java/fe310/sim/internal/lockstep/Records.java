package fe310.sim.internal.lockstep;

/**
 * The layout of the records in which the board reports the core's RVFI port and the {@link
 * #DEVICES}. A batch is an {@code int[]} of records, {@link #WORDS} each, in the order of their
 * cycles.
 *
 * <p>Those of one edge come in this order: accesses, levels, the core's event, a late result.
 */
public final class Records {
  /** The flags below. */
  public static final int FLAGS = 0;

  /** The periods of hfclk since power-on, low word first. */
  public static final int CYCLE = 1;

  public static final int ORDER = 3;
  public static final int PC = 4;
  public static final int NEXT_PC = 5;
  public static final int INSTRUCTION = 6;
  public static final int RS1_VALUE = 7;
  public static final int RS2_VALUE = 8;
  public static final int RD = 9;
  public static final int RD_VALUE = 10;
  public static final int MEMORY_ADDRESS = 11;
  public static final int READ_MASK = 12;
  public static final int WRITE_MASK = 13;
  public static final int READ_DATA = 14;
  public static final int WRITE_DATA = 15;
  public static final int MIP = 16;

  /** Two words, low first. */
  public static final int MCYCLE = 17;

  /**
   * Ten words: mstatus, mie, mtvec, mscratch, mepc, mcause, mtval, dcsr, dpc and dscratch, as the
   * event left them.
   */
  public static final int CSRS = 19;

  public static final int WORDS = 29;

  /** In a record of the devices: the cycles so far in which hfclk was stopped, low word first. */
  public static final int STOPPED_CYCLES = 3;

  /**
   * With {@link #LEVELS}: all of them, as {@link fe310.model.internal.checker.Levels} packs them.
   */
  public static final int PACKED_LEVELS = 5;

  /** That of an access, or else the base of the block. */
  public static final int DEVICE_ADDRESS = 5;

  public static final int DEVICE_DATA = 6;

  // With ACCESS.
  public static final int DEVICE_WRITES = 7;
  public static final int DEVICE_LANES = 8;
  public static final int DEVICE_BYTES = 9;

  /** An instruction retired or trapped. */
  public static final int VALID = 1;

  /** An interrupt or a debug entry was taken before the instruction at {@link #PC}. */
  public static final int ASYNC = 1 << 1;

  public static final int TRAP = 1 << 2;

  /** A later {@link #LATE_RESULT} record holds the register value and read data of this event. */
  public static final int LATE = 1 << 3;

  public static final int DEBUG_MODE = 1 << 4;
  public static final int DEBUG_REQUEST = 1 << 5;

  /** With {@link #LEVELS}: the cycle's edge brought the change, not something after it. */
  public static final int BY_EDGE = 1 << 6;

  /** A record of its own, with only the cycle, the order, the register value and the read data. */
  public static final int LATE_RESULT = 1 << 7;

  /** A record of its own, with only the cycle: the core has left reset, the first time too. */
  public static final int RESET = 1 << 8;

  /** An input, an output or an interrupt line has changed. */
  public static final int LEVELS = 1 << 9;

  /** A block has accepted a request. */
  public static final int ACCESS = 1 << 10;

  /** A word has left the flash window or the OTP's. */
  public static final int ANSWER = 1 << 11;

  /** A UART has ended a frame, with a byte or with -1. */
  public static final int FRAME_END = 1 << 12;

  /** The four kinds of record that tell of the devices, and not of the core. */
  public static final int DEVICES = LEVELS | ACCESS | ANSWER | FRAME_END;

  private Records() {}

  /** The two-word value at an index. */
  public static long wide(int[] records, int index) {
    return (long) records[index + 1] << 32 | Integer.toUnsignedLong(records[index]);
  }
}
