package fe310.model.internal.device;

import fe310.model.device.Access;
import fe310.model.device.Device;

/** A read-only, executable region: the mask ROM, the OTP array or the flash. */
public interface Window extends Device {
  /** Returns the stored word, whether or not the bus can reach it now. */
  int stored(int offset);

  @Override
  default void reset() {}

  @Override
  default void write(Access access, int data) {}
}
