package fe310.sim.internal.regress.program;

/**
 * Instructions for the power-management unit. Any mixture of these and the default ones resets the
 * core once, from early in the sleep program until early in the wake program.
 */
final class PmuPrograms {
  static final int SLOTS = 8;

  /** The two supplies, and a bit that is only stored. */
  private static final int PINS = 7 << 4;

  private static final int CORE_RESET = 1 << 7;
  private static final int CLOCK_RESET = 1 << 8;
  private static final int ISOLATE = 1 << 9;
  private static final int INSTRUCTION = 0x1FF;

  /** It waits, but leaves the outputs alone. */
  private static final int LAST_SLOT = SLOTS - 1;

  private static final int LONGEST_SHORT_DELAY = 3;
  private static final int LONGEST_DELAY = 9;

  private final Dice dice;
  private final boolean isolates;

  PmuPrograms(Dice dice, boolean isolates) {
    this.isolates = isolates;
    this.dice = dice;
  }

  int sleep(int slot) {
    int outputs = dice.word() & (PINS | CLOCK_RESET | CORE_RESET);
    if (slot == 0) {
      return instruction(outputs, shortDelay());
    }
    // The core may still run, and at the fast clock, while slot 1 waits.
    int delay = Math.min(anyDelay(), slot == 1 ? LONGEST_SHORT_DELAY : LONGEST_DELAY);
    return instruction(slot == LAST_SLOT ? outputs : outputs | CORE_RESET, delay);
  }

  int wake(int slot) {
    int running = dice.word() & PINS;
    int held = running | CORE_RESET | (dice.word() & CLOCK_RESET);
    return switch (slot) {
      case 0 -> instruction(held, anyDelay());
      case 1 -> instruction(dice.oneOf(held, running), anyDelay());
      case LAST_SLOT -> instruction(held, shortDelay());
      default -> instruction(running, shortDelay());
    };
  }

  /** An instruction that raises neither reset, and so must not be mixed with the others. */
  int pinsOnly() {
    return (dice.word() & PINS) | dice.below(2);
  }

  private int instruction(int outputs, int delay) {
    int isolate = isolates ? dice.word() & ISOLATE : 0;
    return dice.withJunk(isolate | outputs | delay, INSTRUCTION);
  }

  private int shortDelay() {
    return dice.between(0, LONGEST_SHORT_DELAY);
  }

  private int anyDelay() {
    return dice.percent(75) ? shortDelay() : dice.between(0, LONGEST_DELAY);
  }
}
