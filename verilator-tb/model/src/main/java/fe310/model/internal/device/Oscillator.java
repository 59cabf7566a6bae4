package fe310.model.internal.device;

import fe310.model.device.Access;

/** The register layout that the chip's three oscillators share. A crystal has only the enable. */
public final class Oscillator {
  public static final int DIVIDER = Bits.range(5, 0);
  public static final int TRIM = Bits.range(20, 16);
  public static final int ENABLE = 1 << 30;
  public static final int RING_RESET = 0x4010_0004;
  private static final int READY = 1 << 31;

  private Oscillator() {}

  public static int read(int register) {
    return register | Bits.when(Bits.any(register, ENABLE), READY);
  }

  public static int writeRing(int register, Access access, int data) {
    return access.update(register, data, DIVIDER, TRIM, ENABLE);
  }
}
