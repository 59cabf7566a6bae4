package fe310.rtl.gpio;

import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/** The signals of the pad cells, bit n for pin n. */
public final class GpioPads extends Bundle {
  /** The level at the pad, at any time. */
  public final UInt i = flip(uint(Gpio.PINS)).comment("Level at each pad; asynchronous");

  /** The level to drive. */
  public final UInt o = uint(Gpio.PINS).comment("Level to drive");

  /** Output driver on. */
  public final UInt oe = uint(Gpio.PINS).comment("1: output driver on");

  /** Input buffer on. The block gates {@link #i} with it, so a pad without one will do. */
  public final UInt ie = uint(Gpio.PINS).comment("1: input buffer on");

  /** Pull-up on. */
  public final UInt pue = uint(Gpio.PINS).comment("1: pull-up on");

  /** High drive strength. */
  public final UInt ds = uint(Gpio.PINS).comment("1: high drive strength");
}
