package fe310.sim;

/** An assertion inside the simulated hardware failed. The message gives the cycle and its text. */
public final class HardwareAssertionError extends AssertionError {
  public HardwareAssertionError(String message) {
    super(message);
  }
}
