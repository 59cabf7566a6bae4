package fe310.rtl.core.internal.isa;

/** Why the hart leaves its program. */
public enum Cause {
  MISALIGNED_FETCH(Kind.EXCEPTION, 0),
  FETCH_FAULT(Kind.EXCEPTION, 1),
  ILLEGAL_INSTRUCTION(Kind.EXCEPTION, 2),
  BREAKPOINT(Kind.EXCEPTION, 3),
  MISALIGNED_LOAD(Kind.EXCEPTION, 4),
  LOAD_FAULT(Kind.EXCEPTION, 5),
  MISALIGNED_STORE(Kind.EXCEPTION, 6),
  STORE_FAULT(Kind.EXCEPTION, 7),
  USER_ECALL(Kind.EXCEPTION, 8),
  ECALL(Kind.EXCEPTION, 11),

  SOFTWARE_INTERRUPT(Kind.INTERRUPT, 3),
  TIMER_INTERRUPT(Kind.INTERRUPT, 7),
  EXTERNAL_INTERRUPT(Kind.INTERRUPT, 11),

  DEBUG_EBREAK(Kind.DEBUG_EXCEPTION, 1),
  DEBUG_TRIGGER(Kind.DEBUG_EXCEPTION, 2),
  DEBUG_REQUEST(Kind.DEBUG_INTERRUPT, 3),
  DEBUG_STEP(Kind.DEBUG_INTERRUPT, 4);

  private enum Kind {
    EXCEPTION,
    INTERRUPT,
    DEBUG_EXCEPTION,
    DEBUG_INTERRUPT
  }

  private final Kind kind;
  private final int code;

  Cause(Kind kind, int code) {
    this.kind = kind;
    this.code = code;
  }

  /**
   * The value for {@code mcause} or {@code dcsr.cause}; for an interrupt also its {@code mip} bit.
   */
  public int code() {
    return code;
  }

  boolean isInterrupt() {
    return kind == Kind.INTERRUPT || kind == Kind.DEBUG_INTERRUPT;
  }

  boolean entersDebug() {
    return kind == Kind.DEBUG_EXCEPTION || kind == Kind.DEBUG_INTERRUPT;
  }
}
