package fe310.sim.internal.engine;

import java.math.BigInteger;

/** A port, inner signal or memory word of a running design. Only an input can be set. */
public interface Wire {
  int width();

  boolean isInput();

  /** Whether every bit is 0 or 1. Only then is there a number to get. */
  default boolean isKnown() {
    return true;
  }

  /** One of 0, 1, x and z for each bit, the highest first. */
  default String bits() {
    return getBig().setBit(width()).toString(2).substring(1);
  }

  /** The low 64 bits. */
  default long get() {
    return getBig().longValue();
  }

  /** All the bits, as an unsigned number. */
  BigInteger getBig();

  /** Stores a value in two's complement, cut or sign-extended to the width. */
  default void set(long value) {
    setBig(BigInteger.valueOf(value));
  }

  void setBig(BigInteger value);
}
