package fe310.sim.internal.regress;

import fe310.rtl.core.CoreConfig.Extension;
import fe310.sim.internal.regress.program.Dice;
import fe310.sim.internal.regress.program.Layout;
import fe310.soc.config.ChipConfig;

/** A debugger that halts, steps, sets breakpoints and resets, and always lets the hart go on. */
abstract class Halter implements Rehearsal.Tools {
  static final int S0 = 8;
  static final int DCSR_STEP = 1 << 2;

  /** In machine mode and in user mode. */
  static final int DCSR_EBREAKS = 1 << 15 | 1 << 12;

  /** Enough for the hart to get through the debug ROM, or to a breakpoint. */
  static final int SETTLING_CYCLES = 3000;

  /** In {@code tdata1}: the debugger owns the trigger, and it enters debug mode. */
  private static final int HALTING_TRIGGER = 1 << 27 | 1 << 12;

  private static final int MATCH_AT_LEAST = 2 << 7;
  private static final int IN_MACHINE_MODE = 1 << 6;
  private static final int IN_USER_MODE = 1 << 3;

  static Halter of(Supervisor supervisor, ChipConfig config) {
    return speaks013(config) ? new Halter013(supervisor) : new Halter011(supervisor);
  }

  static boolean speaks013(ChipConfig config) {
    return config.core().has(Extension.DEBUG_0_13);
  }

  /** A visit that leaves no trace in the program's state. */
  abstract void visit(Dice dice);

  /** Only for a program that arms no trigger itself, as the two would mix up their settings. */
  final void runToTrigger(Dice dice, int triggers) {
    int index = dice.below(triggers);
    int address = Layout.DTIM + dice.upToBits(14);
    int match = dice.oneOf(0, MATCH_AT_LEAST, MATCH_AT_LEAST) | dice.oneOf(1, 2, 4, 4, 7);
    runToTrigger(index, address, haltingTrigger(dice) | match);
  }

  /** The bits of {@code tdata1} for a trigger that enters debug mode, from one mode or both. */
  static int haltingTrigger(Dice dice) {
    int bothModes = IN_MACHINE_MODE | IN_USER_MODE;
    return HALTING_TRIGGER | dice.oneOf(IN_MACHINE_MODE, IN_USER_MODE, bothModes, bothModes);
  }

  abstract void runToTrigger(int index, int tdata2, int tdata1);

  /** Only while no reset can come. */
  final void rehearse(Dice dice, int triggers) {
    whileHalted(() -> new Rehearsal(this, dice).run(triggers));
  }

  abstract void whileHalted(Runnable work);

  /**
   * Resets the chip.
   *
   * @param alone whether no other reset can come, so that it is known if the hart must be halted
   */
  abstract void reset(Dice dice, boolean alone);
}
