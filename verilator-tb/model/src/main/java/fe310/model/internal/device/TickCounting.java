package fe310.model.internal.device;

import fe310.model.device.Device;

/** A device of the fast clock that counts periods of the slow one, and can take many at once. */
public interface TickCounting {
  void addTicks(long ticks);

  /** Returns the number of ticks, at least 1, before an interrupt line may change. */
  default long quietTicks() {
    return Device.FOREVER;
  }
}
