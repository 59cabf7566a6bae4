package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Instruction;

/** Which CSR instructions are legal. */
record CsrAccess(HartConfig config, Status status, DebugState debug) {
  private static final int PRIVILEGE = 3 << 8;
  private static final int READ_ONLY = 3 << 10;
  private static final int MHPMEVENTS = 0x320;

  boolean allows(Instruction instruction, int mcounteren) {
    int number = instruction.immediate();
    if (!exists(number) || (instruction.writesCsr() && (number & READ_ONLY) == READ_ONLY)) {
      return false;
    }
    // The only registers at user level are the views of the counters.
    return !status.inUserMode
        || ((number & PRIVILEGE) == 0 && (mcounteren >> (number % 32) & 1) != 0);
  }

  private boolean exists(int number) {
    boolean hasUserMode = config.has(Feature.USER_MODE);
    // Event counters 3 to 31 and their selectors are always there, if only to read 0.
    if (number % 32 >= 3 && (Csr.isCounter(number) || (number & -32) == MHPMEVENTS)) {
      return (number & PRIVILEGE) != 0 || hasUserMode;
    }
    Csr csr = Csr.at(number);
    return csr != null
        && switch (csr) {
          case DCSR, DPC, DSCRATCH -> debug.active;
          case MEDELEG, MIDELEG -> !hasUserMode;
          default -> config.has(csr.part());
        };
  }
}
