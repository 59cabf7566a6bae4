package fe310.sim.internal.regress;

import java.util.Locale;

/**
 * The work that trials have done.
 *
 * @param checked retired instructions that were compared with the model
 * @param cycles those that were simulated, not skipped
 * @param halts entries into debug mode, single steps too
 * @param resets those after power-on, wakes from sleep too
 */
public record Tally(
    long checked,
    long cycles,
    long exceptions,
    long interrupts,
    long halts,
    long resets,
    double seconds) {
  static final Tally NOTHING = new Tally(0, 0, 0, 0, 0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(
        checked + other.checked,
        cycles + other.cycles,
        exceptions + other.exceptions,
        interrupts + other.interrupts,
        halts + other.halts,
        resets + other.resets,
        seconds + other.seconds);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d instructions checked in %,d cycles, with %,d exceptions, %,d interrupts,"
            + " %,d halts and %,d resets",
        checked,
        cycles,
        exceptions,
        interrupts,
        halts,
        resets);
  }
}
