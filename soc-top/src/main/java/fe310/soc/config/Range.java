package fe310.soc.config;

import fe310.rtl.core.CoreConfig;
import fe310.soc.BadInputException;
import fe310.tools.internal.Quantities;

/** The legal values of a numeric key. */
record Range(long min, long max, Step step) {
  static final Range TRIGGERS = between(0, CoreConfig.MAX_TRIGGERS);
  static final Range ICACHE_SIZE = new Range(1 << 10, 1 << 18, Step.SIZE);
  static final Range ICACHE_WAYS = powersOfTwo(1, 4);
  static final Range MULTIPLIER_BITS = powersOfTwo(1, 32);
  static final Range DTIM_SIZE = new Range(1 << 10, 1 << 24, Step.SIZE);
  static final Range BTB = between(0, 256);
  static final Range BHT = new Range(2, 4096, Step.POWER_OF_TWO_OR_ZERO);
  static final Range RAS = between(0, 16);
  static final Range CLOCK_HZ = between(1_000_000, 1_000_000_000);
  static final Range FIFO_DEPTH = powersOfTwo(2, 256);
  static final Range CHIP_SELECTS = between(1, 8);
  static final Range PWM_BITS = between(2, 16);
  static final Range INTERRUPT = between(0, 127);
  static final Range IOF = between(0, 1);
  static final Range GPIO_PIN = between(0, MemoryMap.GPIO_PINS - 1);

  enum Step {
    ONE,
    POWER_OF_TWO,
    POWER_OF_TWO_OR_ZERO,
    /** A power of two that counts bytes. */
    SIZE
  }

  private static Range between(long min, long max) {
    return new Range(min, max, Step.ONE);
  }

  private static Range powersOfTwo(long min, long max) {
    return new Range(min, max, Step.POWER_OF_TWO);
  }

  boolean contains(long value) {
    if (value == 0 && step == Step.POWER_OF_TWO_OR_ZERO) {
      return true;
    }
    return value >= min && value <= max && (step == Step.ONE || Long.bitCount(value) == 1);
  }

  void check(String key, long value) {
    if (!contains(value)) {
      throw new BadInputException("%s must be %s, not %s".formatted(key, describe(), show(value)));
    }
  }

  String describe() {
    String kind =
        switch (step) {
          case ONE -> "a whole number";
          case POWER_OF_TWO, SIZE -> "a power of two";
          case POWER_OF_TWO_OR_ZERO -> "0 or a power of two";
        };
    return "%s from %s to %s".formatted(kind, show(min), show(max));
  }

  private String show(long value) {
    return step == Step.SIZE ? Quantities.formatSize(value) : Long.toString(value);
  }
}
