package fe310.rtl.debug;

/** Where the hart finds the parts of the debug module of version 0.13. */
final class HartMap013 {
  // The hart reports by storing anything to one of these four.
  static final int PARKED = 0x100;
  static final int COMMAND_TAKEN = 0x104;
  static final int RESUMING = 0x108;
  static final int EXCEPTION = 0x10C;

  /** A jump to {@link #COMMAND}. */
  static final int WHERE_TO = 0x300;

  /** Two instructions made from the abstract command. They run on into the program buffer. */
  static final int COMMAND = 0x338;

  static final int BUFFER = 0x340;
  static final int BUFFER_WORDS = 16;
  static final int DATA = BUFFER + BUFFER_WORDS * Integer.BYTES;

  /** Bit 0: a command is waiting. Bit 1: resume. */
  static final int FLAGS = 0x400;

  private HartMap013() {}
}
