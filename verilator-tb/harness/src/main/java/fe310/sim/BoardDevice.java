package fe310.sim;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Something of the user's own on the simulated board, such as a sensor. */
public interface BoardDevice {
  /** The board's pins, as a device sees them. */
  interface Pins {
    boolean isHigh(Pin pin);

    /** Drives a GPIO pin or a button from outside the chip, until it is released. */
    void drive(Pin pin, boolean high);

    /** Lets go of a pin. If another device drives it too, it stays driven. */
    void release(Pin pin);

    /** The simulated time since power-on. */
    Duration time();
  }

  /** The pins whose changes it reacts to. Each change costs a call from C++ into Java. */
  Set<Pin> inputs();

  /**
   * Called once when attached, and then in each cycle in which one of its inputs changes. What it
   * drives reaches the chip before the next edge.
   */
  void update(Pins pins);

  /**
   * The time since power-on at which it wants an {@link #update} although no input changes. It is
   * asked after each update; a time that is not in the future counts as none.
   */
  default Optional<Duration> alarm() {
    return Optional.empty();
  }
}
