package fe310.model.internal.hart;

import fe310.model.internal.isa.Feature;

/** Debug mode and its three CSRs. */
final class DebugState {
  static final int ENTRY_ADDRESS = 0x800;
  private static final int EXCEPTION_ADDRESS = 0x808;

  /** xdebugver is 1 in the two bits of version 0.11, and 4 in the four of 0.13. */
  private static final int VERSION = 0x4000_0000;

  private static final int PRV = 3;
  private static final int STEP = 1 << 2;
  private static final int HALT = 1 << 3;
  private static final int DEBUGINT = 1 << 5;
  private static final int CAUSE_SHIFT = 6;
  private static final int EBREAKU = 1 << 12;
  private static final int EBREAKM = 1 << 15;

  boolean active;
  int dpc;
  int dscratch;

  boolean interruptLine;

  private final Status status;
  private final boolean hasUserMode;
  private final boolean isVersion013;

  private boolean resumesInUserMode;
  private int controls;
  private DebugCause cause = DebugCause.NONE;
  private boolean stepped;

  DebugState(HartConfig config, Status status) {
    this.status = status;
    hasUserMode = config.has(Feature.USER_MODE);
    isVersion013 = config.has(Feature.DEBUG_0_13);
  }

  void reset() {
    resumesInUserMode = false;
    active = false;
    dpc = 0;
    dscratch = 0;
    controls = 0;
    cause = DebugCause.NONE;
    stepped = false;
  }

  int dcsr() {
    return VERSION
        | controls
        | cause.code << CAUSE_SHIFT
        | (interruptLine && !isVersion013 ? DEBUGINT : 0)
        | (resumesInUserMode ? 0 : PRV);
  }

  void writeDcsr(int value) {
    controls = value & (EBREAKM | STEP | (isVersion013 ? 0 : HALT) | (hasUserMode ? EBREAKU : 0));
    resumesInUserMode = hasUserMode && (value & 1) == 0;
  }

  boolean catchesEbreak() {
    return (controls & (status.inUserMode ? EBREAKU : EBREAKM)) != 0;
  }

  /** Where an exception in debug mode goes. Triggers are off, so a breakpoint is an EBREAK. */
  int handlerOf(Cause exception) {
    return isVersion013 && exception == Cause.BREAKPOINT ? ENTRY_ADDRESS : EXCEPTION_ADDRESS;
  }

  /** In debug mode and while stepping, interrupts are off and WFI does not wait. */
  boolean controlsHart() {
    return active || (controls & STEP) != 0;
  }

  /** Notes that an instruction is about to retire or trap. */
  void beginInstruction() {
    stepped = !active && (controls & STEP) != 0;
  }

  /** Why the hart must enter debug mode before its next instruction. */
  DebugCause due() {
    if (active) {
      return DebugCause.NONE;
    }
    if (stepped) {
      return DebugCause.STEP;
    }
    return interruptLine ? DebugCause.INTERRUPT : DebugCause.NONE;
  }

  void enter(DebugCause why, int pc) {
    active = true;
    cause = why;
    dpc = pc;
    resumesInUserMode = status.inUserMode;
    status.inUserMode = false;
  }

  /** Returns the address at which to go on. */
  int leave() {
    active = false;
    status.inUserMode = resumesInUserMode;
    return dpc;
  }
}
