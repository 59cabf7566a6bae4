package fe310.soc.internal.peripheral;

import fe310.hdl.Bit;
import org.jspecify.annotations.Nullable;

/**
 * How one signal of a peripheral uses a GPIO pad.
 *
 * @param listener the peripheral's input that takes the pad's synchronised level, if it has one
 */
public record Pad(Bit value, Bit outputEnable, Bit inputEnable, @Nullable Bit listener) {
  public static final Pad UNUSED = new Pad(Bit.FALSE, Bit.FALSE, Bit.FALSE, null);

  public static Pad output(Bit value) {
    return new Pad(value, Bit.TRUE, Bit.FALSE, null);
  }

  /** Pulls the pad low or lets go of it, and always listens. */
  public static Pad openDrain(Bit pullsLow, Bit listener) {
    return new Pad(Bit.FALSE, pullsLow, Bit.TRUE, listener);
  }

  public static Pad input(Bit listener) {
    return new Pad(Bit.FALSE, Bit.FALSE, Bit.TRUE, listener);
  }
}
