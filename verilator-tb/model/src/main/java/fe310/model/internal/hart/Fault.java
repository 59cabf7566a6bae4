package fe310.model.internal.hart;

/**
 * An exception or an interrupt, as the hart took it.
 *
 * @param instruction the bits at {@code pc}; without meaning for an interrupt or a failed fetch
 * @param handler where the hart went
 * @param returnAddress the value of {@code ra}
 */
public record Fault(
    int pc, int instruction, int mcause, int mtval, int handler, int returnAddress) {
  public boolean is(Cause cause) {
    return mcause == cause.mcause();
  }

  public boolean isInterrupt() {
    return mcause < 0;
  }
}
