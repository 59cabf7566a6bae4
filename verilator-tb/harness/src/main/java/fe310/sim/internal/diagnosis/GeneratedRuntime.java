package fe310.sim.internal.diagnosis;

import fe310.sim.Program;
import java.util.OptionalInt;

/** What can be told of a program that starts with the generated start.S, stripped or not. */
final class GeneratedRuntime {
  /** {@code andi sp, zero, 0x310}. */
  private static final int FIRST_INSTRUCTION = 0x3100_7113;

  private GeneratedRuntime() {}

  /** Its first instruction; empty for a program with other start-up code. */
  static OptionalInt start(Program program) {
    int start = program.symbol("_start").orElse(program.entry());
    return program.hasInstruction(start, FIRST_INSTRUCTION)
        ? OptionalInt.of(start)
        : OptionalInt.empty();
  }

  /** The word in which it keeps the lowest address that the stack may use. */
  static OptionalInt stackLimit(Program program) {
    return program.tohost().stream().map(tohost -> tohost + Integer.BYTES).findFirst();
  }
}
