package fe310.model.internal.hart;

import java.util.Optional;

/**
 * An exception or an interrupt, as the hart took it.
 *
 * @param instruction the bits at {@code pc}; without meaning for an interrupt or a failed fetch
 * @param handler where the hart went
 * @param returnAddress the value of {@code ra}
 * @param denial why the PMP refused the access, if it did
 */
public record Fault(
    int pc,
    int instruction,
    int mcause,
    int mtval,
    int handler,
    int returnAddress,
    boolean inUserMode,
    Optional<Denial> denial) {
  public boolean is(Cause cause) {
    return mcause == cause.mcause();
  }

  public boolean isCall() {
    return is(Cause.ENVIRONMENT_CALL) || is(Cause.ENVIRONMENT_CALL_FROM_USER_MODE);
  }

  public boolean isInterrupt() {
    return mcause < 0;
  }
}
