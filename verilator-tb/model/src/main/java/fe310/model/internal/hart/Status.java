package fe310.model.internal.hart;

/** The privilege mode and {@code mstatus}. Debug mode counts as machine mode. */
final class Status {
  private static final int MIE = 1 << 3;
  private static final int MPIE = 1 << 7;
  private static final int MPP = 3 << 11;
  private static final int MPP_LOW_BIT = 1 << 11;
  private static final int MPRV = 1 << 17;

  boolean inUserMode;

  private final boolean hasUserMode;
  private int mstatus;

  Status(boolean hasUserMode) {
    this.hasUserMode = hasUserMode;
  }

  /** Whether loads and stores have user mode's rights, outside debug mode. */
  static boolean accessesDataAsUser(int mstatus, boolean inUserMode) {
    return (mstatus & MPRV) != 0 ? (mstatus & MPP) == 0 : inUserMode;
  }

  void reset() {
    inUserMode = false;
    mstatus = MPP;
  }

  int mstatus() {
    return mstatus;
  }

  void write(int value) {
    mstatus =
        hasUserMode
            ? (value & (MIE | MPIE | MPRV)) | ((value & MPP_LOW_BIT) != 0 ? MPP : 0)
            : (value & (MIE | MPIE)) | MPP;
  }

  boolean allowsInterrupts() {
    return inUserMode || (mstatus & MIE) != 0;
  }

  void enterTrap() {
    mstatus = (mstatus & MPRV) | ((mstatus & MIE) != 0 ? MPIE : 0) | (inUserMode ? 0 : MPP);
    inUserMode = false;
  }

  void leaveTrap(boolean inDebugMode) {
    inUserMode = !inDebugMode && (mstatus & MPP) == 0;
    write((mstatus & MPRV) | MPIE | ((mstatus & MPIE) != 0 ? MIE : 0));
  }
}
