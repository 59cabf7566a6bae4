package fe310.model.internal.hart;

import fe310.model.internal.isa.Instruction;

/** Ends an instruction before it has had any effect. It carries no stack trace, to be cheap. */
final class Trap extends RuntimeException {
  final Cause cause;
  final int value;

  /** Unless {@code NONE}, the hart enters debug mode instead of the trap handler. */
  final DebugCause debugCause;

  Trap(Cause cause, int value) {
    this(cause, value, DebugCause.NONE);
  }

  private Trap(Cause cause, int value, DebugCause debugCause) {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.cause = cause;
    this.value = value;
    this.debugCause = debugCause;
  }

  static Trap illegal(Instruction instruction) {
    return new Trap(Cause.ILLEGAL_INSTRUCTION, instruction.bits());
  }

  static Trap intoDebugMode(DebugCause debugCause) {
    return new Trap(Cause.BREAKPOINT, 0, debugCause);
  }
}
