package fe310.sim.internal.lockstep;

import fe310.model.internal.isa.Csr;
import java.util.Map;

/**
 * The layout of the records in which the board reports the core's RVFI port and the {@link
 * #DEVICES}. A batch is an {@code int[]} of records, {@link #WORDS} each, in the order of their
 * cycles.
 *
 * <p>Those of one edge come in this order: accesses, levels, the core's event, a late result.
 */
public final class Records {
  private static final RecordLayout LAYOUT = new RecordLayout();

  /** The flags below. */
  public static final int FLAGS = LAYOUT.word("flags");

  /** The periods of hfclk since power-on, low word first. */
  public static final int CYCLE = LAYOUT.array("cycle", 2);

  public static final int ORDER = LAYOUT.word("order");
  public static final int PC = LAYOUT.word("pc");
  public static final int NEXT_PC = LAYOUT.word("next_pc");
  public static final int INSTRUCTION = LAYOUT.word("instruction");
  public static final int RS1_VALUE = LAYOUT.word("rs1_value");
  public static final int RS2_VALUE = LAYOUT.word("rs2_value");
  public static final int RD = LAYOUT.word("rd");
  public static final int RD_VALUE = LAYOUT.word("rd_value");
  public static final int MEMORY_ADDRESS = LAYOUT.word("memory_address");
  public static final int READ_MASK = LAYOUT.word("read_mask");
  public static final int WRITE_MASK = LAYOUT.word("write_mask");
  public static final int READ_DATA = LAYOUT.word("read_data");
  public static final int WRITE_DATA = LAYOUT.word("write_data");
  public static final int MIP = LAYOUT.word("mip");

  /** Two words, low first. */
  public static final int MCYCLE = LAYOUT.array("mcycle", 2);

  /** A word for each of {@link Csr#REPORTED}, as the event left it. */
  public static final int CSRS = LAYOUT.array("csrs", Csr.REPORTED.size());

  public static final int WORDS = LAYOUT.words();

  /** In a record of the devices: the cycles so far in which hfclk was stopped, low word first. */
  public static final int STOPPED_CYCLES = CYCLE + 2;

  private static final int PAYLOAD = STOPPED_CYCLES + 2;

  /**
   * With {@link #LEVELS}: all of them, as {@link fe310.model.internal.checker.Levels} packs them.
   */
  public static final int PACKED_LEVELS = PAYLOAD;

  /** That of an access, or else the base of the block. */
  public static final int DEVICE_ADDRESS = PAYLOAD;

  public static final int DEVICE_DATA = PAYLOAD + 1;

  // With ACCESS.
  public static final int DEVICE_WRITES = PAYLOAD + 2;
  public static final int DEVICE_LANES = PAYLOAD + 3;
  public static final int DEVICE_BYTES = PAYLOAD + 4;

  /** With {@link #ANSWER}: 1 for an error. */
  public static final int DEVICE_DENIED = PAYLOAD + 2;

  /** With either: 0 for the core, or the bus master of a user's that has the data link, from 1. */
  public static final int DEVICE_OWNER = PAYLOAD + 5;

  /** With either, on a chip with a user's master or slave: 1 if the P-Bus serves a refill. */
  public static final int DEVICE_REFILLING = PAYLOAD + 6;

  // With PORT: its number, and its two words.
  public static final int PORT_NUMBER = PAYLOAD;
  public static final int PORT_VALUE = PAYLOAD + 1;

  /** An instruction retired or trapped. */
  public static final int VALID = LAYOUT.flag("kValid");

  /** An interrupt or a debug entry was taken before the instruction at {@link #PC}. */
  public static final int ASYNC = LAYOUT.flag("kAsync");

  public static final int TRAP = LAYOUT.flag("kTrap");

  /** A later {@link #LATE_RESULT} record holds the register value and read data of this event. */
  public static final int LATE = LAYOUT.flag("kLate");

  public static final int DEBUG_MODE = LAYOUT.flag("kDebugMode");

  /** The event began in user mode. */
  public static final int USER_MODE = LAYOUT.flag("kUserMode");

  public static final int DEBUG_REQUEST = LAYOUT.flag("kDebugRequest");

  /** With {@link #LEVELS}: the cycle's edge brought the change, not something after it. */
  public static final int BY_EDGE = LAYOUT.flag("kByEdge");

  /** A record of its own, with only the cycle, the order, the register value and the read data. */
  public static final int LATE_RESULT = LAYOUT.flag("kLateResult");

  /** A record of its own, with only the cycle: the core has left reset, the first time too. */
  public static final int RESET = LAYOUT.flag("kReset");

  /** An input, an output or an interrupt line has changed. */
  public static final int LEVELS = LAYOUT.flag("kLevels");

  /** A block has accepted a request. */
  public static final int ACCESS = LAYOUT.flag("kAccess");

  /** A word has left the flash window, the OTP's or a user's slave. */
  public static final int ANSWER = LAYOUT.flag("kAnswer");

  /** A UART has ended a frame, with a byte or with -1. */
  public static final int FRAME_END = LAYOUT.flag("kFrameEnd");

  /** With {@link #ACCESS} or {@link #ANSWER}: it is at the port of the master that owns it. */
  public static final int AT_MASTER = LAYOUT.flag("kAtMaster");

  /** With {@link #LEVELS}: a user's slave has a request that it does not take yet. */
  public static final int SLAVE_STALLS = LAYOUT.flag("kSlaveStalls");

  /** A port of a user's block has changed. A record of the {@link #LEVELS} follows. */
  public static final int PORT = LAYOUT.flag("kPort");

  /** The kinds of record that tell of the devices, and not of the core. */
  public static final int DEVICES = LEVELS | ACCESS | ANSWER | FRAME_END | PORT;

  private Records() {}

  /** The same layout for the board: the text of {@code record.h}. */
  public static String header() {
    return LAYOUT.header(
        Map.of("kCycleWord", CYCLE, "kStoppedWord", STOPPED_CYCLES, "kPayloadWord", PAYLOAD));
  }

  /** The two-word value at an index. */
  public static long wide(int[] records, int index) {
    return (long) records[index + 1] << 32 | Integer.toUnsignedLong(records[index]);
  }
}
