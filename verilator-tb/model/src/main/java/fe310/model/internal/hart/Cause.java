package fe310.model.internal.hart;

import java.util.Locale;

/** The values of {@code mcause} that the hart produces. */
public enum Cause {
  MISALIGNED_JUMP(0),
  FETCH_ACCESS_FAULT(1),
  ILLEGAL_INSTRUCTION(2),
  BREAKPOINT(3),
  MISALIGNED_LOAD(4),
  LOAD_ACCESS_FAULT(5),
  MISALIGNED_STORE(6),
  STORE_ACCESS_FAULT(7),
  ENVIRONMENT_CALL_FROM_USER_MODE(8),
  ENVIRONMENT_CALL(11),
  SOFTWARE_INTERRUPT(0x8000_0003),
  TIMER_INTERRUPT(0x8000_0007),
  EXTERNAL_INTERRUPT(0x8000_000B);

  private final int mcause;

  Cause(int mcause) {
    this.mcause = mcause;
  }

  /** The cause in words, also for a value that the hart never produces. */
  public static String describe(int mcause) {
    for (Cause cause : values()) {
      if (cause.mcause == mcause) {
        return cause.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      }
    }
    return "cause 0x" + Integer.toHexString(mcause);
  }

  public int mcause() {
    return mcause;
  }

  /** An interrupt's bit in {@code mip} and {@code mie}. */
  public int line() {
    return 1 << (mcause & 31);
  }
}
