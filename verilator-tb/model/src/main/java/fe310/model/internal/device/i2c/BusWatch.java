package fe310.model.internal.device.i2c;

import fe310.model.device.Device;

/** The I2C master's view of the bus: both lines filtered, and the conditions that they show. */
final class BusWatch {
  private final Line scl = new Line();
  private final Line sda = new Line();

  /** The edges that pass before the next sample. It rests while no sample could change anything. */
  private int wait;

  private boolean bit;
  private boolean busy;

  /** The majority of a line's last three samples. */
  private static final class Line {
    private static final int ALL_HIGH = 0b111;

    boolean pin;
    int samples;
    boolean wasHigh;

    void reset() {
      samples = ALL_HIGH;
      wasHigh = true;
    }

    boolean isHigh() {
      return Integer.bitCount(samples) >= 2;
    }

    boolean rises() {
      return isHigh() && !wasHigh;
    }

    boolean falls() {
      return !isHigh() && wasHigh;
    }

    boolean staysHigh() {
      return isHigh() && wasHigh;
    }

    boolean isSettled() {
      return samples == (pin ? ALL_HIGH : 0);
    }

    void tick(boolean sampling) {
      wasHigh = isHigh();
      if (sampling) {
        samples = (samples << 1 | (pin ? 1 : 0)) & ALL_HIGH;
      }
    }
  }

  void reset() {
    scl.reset();
    sda.reset();
    wait = 0;
    bit = true;
    busy = false;
  }

  void setPins(boolean sclLevel, boolean sdaLevel) {
    scl.pin = sclLevel;
    sda.pin = sdaLevel;
  }

  /** SCL as the GPIO block has synchronised it, before the filter. */
  boolean sclPin() {
    return scl.pin;
  }

  boolean sda() {
    return sda.isHigh();
  }

  /** What SDA was when SCL last rose. */
  boolean bit() {
    return bit;
  }

  boolean isBusy() {
    return busy;
  }

  boolean seesStop() {
    return scl.staysHigh() && sda.rises();
  }

  void tick(boolean enabled, int prescale) {
    if (scl.rises()) {
      bit = sda.isHigh();
    }
    busy = (busy || (scl.staysHigh() && sda.falls())) && !seesStop();
    boolean sampling = !enabled || wait == 0;
    wait = sampling || isSettled() ? prescale / 4 : wait - 1;
    scl.tick(sampling);
    sda.tick(sampling);
  }

  long quietCycles(boolean enabled) {
    if (scl.rises() || scl.falls() || sda.rises() || sda.falls()) {
      return 1;
    } else if (isSettled()) {
      return Device.FOREVER;
    }
    return enabled ? wait + 1 : 1;
  }

  void coast(long cycles, int prescale) {
    wait = isSettled() ? prescale / 4 : wait - (int) cycles;
  }

  private boolean isSettled() {
    return scl.isSettled() && sda.isSettled();
  }
}
