package fe310.model.internal.diagnosis;

import java.util.function.IntUnaryOperator;

/** Follows what a program writes to the devices' registers. */
public interface DeviceListener {
  /**
   * Follows one store.
   *
   * @param address that of the whole word
   * @param change gives the word's new value from its old one
   */
  void written(int address, IntUnaryOperator change);

  /** The chip has been reset. */
  void reset();
}
