package fe310.model.internal.checker;

/**
 * How much lockstep has compared outside the core.
 *
 * @param reads loads from devices and windows
 * @param writes stores that reached a device
 * @param windowWords words from the flash and the OTP, for loads and for the cache
 * @param pinChanges changes of a bit of an output port
 * @param interruptChanges changes of an interrupt line
 */
public record Compared(
    long reads, long writes, long windowWords, long pinChanges, long interruptChanges) {
  public static final Compared NOTHING = new Compared(0, 0, 0, 0, 0);
}
