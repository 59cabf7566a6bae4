package fe310.soc.config;

import java.util.Locale;

/**
 * A member of the FE310 family. It settles what has no key of its own: the boot ROMs, the fixed
 * addresses and interrupt numbers, the always-on block's and the GPIO's registers, and the board.
 * The {@link Preset} of the same name adds that chip's core and peripherals.
 */
public enum Variant {
  /** The chip of the first HiFive1. */
  G000,
  /** The chip of the HiFive1 Rev B. */
  G002,
  /** The G002 with its interrupts renumbered. */
  G003;

  /** The name in a configuration file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
