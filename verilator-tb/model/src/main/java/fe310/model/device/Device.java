package fe310.model.device;

import java.util.OptionalLong;

/**
 * The golden model of a memory-mapped peripheral. A block of plain registers implements {@link
 * #reset}, {@link #read} and {@link #write}; the other methods add time, pins and interrupts.
 *
 * <p>One clock cycle is, in this order: {@link #setInputs}, at most one {@link #read}, the clock
 * edge ({@link #tick}), at most one {@link #write}. So a read sees the state before the edge, and a
 * write has the last word on the state after it.
 */
public interface Device {
  /** The answer of {@link #quietCycles} when nothing will change until an access or an input. */
  long FOREVER = Long.MAX_VALUE;

  /** Takes the reset values. A new device is reset before its first use. */
  void reset();

  /** Returns the whole word at the access's offset, and has the read's side effects. */
  int read(Access access);

  /** Writes the bytes of {@code data} that the access covers, each in its own byte lane. */
  void write(Access access, int data);

  /** Takes one clock edge. */
  default void tick() {}

  /**
   * Takes {@code cycles} clock edges with steady inputs and no access. A device that counts time
   * overrides this and {@link #quietCycles} to run fast; by default a quiet device takes one edge.
   */
  default void advance(long cycles) {
    for (long left = cycles; left > 0; left--) {
      tick();
      if (quietCycles() == FOREVER) {
        return;
      }
    }
  }

  /**
   * Says how many edges may be taken, at least 1, before anyone needs to look at the interrupt
   * lines and pins again. A device with a {@link #tick} returns 1 while it is at work.
   */
  default long quietCycles() {
    return FOREVER;
  }

  /** Returns the interrupt lines, the first in bit 0. */
  default int interrupts() {
    return 0;
  }

  /** Sets the levels at the pins, one bit a pin, as the next edge will see them. */
  default void setInputs(int levels) {}

  /** Returns the levels that the device puts on its pins. */
  default int outputs() {
    return 0;
  }

  /** Returns the pins that the device drives. The others are inputs. */
  default int outputEnables() {
    return 0;
  }

  /**
   * Sets an input of the block that is a port of the chip too, as the next edge will see it. All
   * start at 0, and {@link #reset} must leave them alone.
   *
   * @param name as in the block's Verilog
   */
  default void setPort(String name, long value) {}

  /** Returns the bits of such an output. Lockstep compares them if the model {@link #isExact}. */
  default OptionalLong port(String name) {
    return OptionalLong.empty();
  }

  /**
   * Says that this model matches its hardware in every cycle, as block co-simulation can show.
   * Chip-level lockstep then gives it its pins' levels, and compares its pins, its interrupt lines
   * and every bit of every read. Otherwise it compares only reads, less their {@link #timedBits}.
   */
  default boolean isExact() {
    return false;
  }

  /**
   * Returns the bits of the word at {@code offset} that depend on the exact cycle of a read or on
   * pins. Unless the model {@link #isExact}, chip-level lockstep takes these from the RTL.
   */
  default int timedBits(int offset) {
    return 0;
  }
}
