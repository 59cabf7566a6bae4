package fe310.model.device;

import java.util.Optional;

/**
 * The model of a block that makes accesses of its own, one at a time.
 *
 * <p>{@link #request} is asked before a clock edge, as {@link #read} is. {@link #accepted} and
 * {@link #answered} are called after their edges, and after any {@link #write} of the same edge.
 * The bus decides when those edges come.
 */
public interface BusMaster extends Device {
  /**
   * A read or a write within one word.
   *
   * @param address that of the word
   * @param mask the bits of that word that it covers, in whole bytes
   * @param data what is written, each byte in its own lane
   */
  record Request(boolean writes, int address, int mask, int data) {
    /** Drops the two lowest bits of the address, and data that is not written. */
    public Request {
      address &= ~3;
      data &= writes ? mask : 0;
    }

    /** Returns an aligned read of 1, 2 or 4 bytes. */
    public static Request read(int address, int bytes) {
      return new Request(false, address, Access.of(address, bytes).mask(), 0);
    }

    /** Returns an aligned write of the low 1, 2 or 4 bytes of {@code value}. */
    public static Request write(int address, int bytes, int value) {
      int inLanes = value << (Byte.SIZE * (address & 3));
      return new Request(true, address, Access.of(address, bytes).mask(), inLanes);
    }
  }

  /** Returns the access that it wants to make next, if any. Asking must change nothing. */
  Optional<Request> request();

  /** The bus has taken that request. No other is asked for until it has been answered. */
  default void accepted() {}

  /**
   * The answer has come.
   *
   * @param data what was read, each byte in its own lane and 0 in the others
   * @param denied whether nothing at that address takes the access, or its slave gave an error
   */
  void answered(int data, boolean denied);
}
