package fe310.sim.coverage;

import fe310.model.internal.isa.Op;
import fe310.sim.internal.coverage.Bins;
import fe310.sim.internal.lockstep.Records;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which traps have been taken with what else going on, as the retirement port shows it. */
final class TrapCoverage {
  private static final int INTERRUPT = 1 << 31;

  private static final Map<Integer, String> BY_MCAUSE =
      Map.ofEntries(
          Map.entry(1, "fetch fault"),
          Map.entry(2, "illegal instruction"),
          Map.entry(3, "breakpoint"),
          Map.entry(4, "misaligned load"),
          Map.entry(5, "load fault"),
          Map.entry(6, "misaligned store"),
          Map.entry(7, "store fault"),
          Map.entry(11, "ecall"),
          Map.entry(INTERRUPT | 3, "software interrupt"),
          Map.entry(INTERRUPT | 7, "timer interrupt"),
          Map.entry(INTERRUPT | 11, "external interrupt"));

  private static final String DEBUG_ENTRY = "debug entry";

  /**
   * What surrounds a trap.
   *
   * @param gap cycles since the instruction before it
   * @param unfinished retired instructions whose results are still to come
   */
  record Moment(Retired previous, long gap, Collection<Kind> unfinished) {
    boolean follows(Kind... kinds) {
      return Stream.of(kinds).anyMatch(kind -> kind == previous.kind);
    }

    boolean follows(Op op) {
      return previous.instruction.op() == op;
    }
  }

  /** Several may hold at once. */
  @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
  private enum State {
    FULL_PIPELINE(moment -> moment.gap == 1),
    AFTER_A_BUBBLE(moment -> moment.gap > 1),
    AFTER_A_JUMP(moment -> moment.previous.jumped()),
    AFTER_A_LOAD(moment -> moment.follows(Kind.WORD_LOAD, Kind.NARROW_LOAD)),
    AFTER_A_STORE(moment -> moment.follows(Kind.STORE)),
    AFTER_AN_AMO(moment -> moment.follows(Kind.AMO)),
    AFTER_A_BUS_STORE(moment -> moment.follows(Kind.BUS_STORE)),
    AFTER_A_CSR_WRITE(moment -> moment.previous.instruction.writesCsr()),
    AFTER_FENCE_I(moment -> moment.follows(Op.FENCE_I)),
    AFTER_MRET(moment -> moment.follows(Op.MRET)),
    AFTER_WFI(moment -> moment.follows(Op.WFI)),
    DURING_A_MULTIPLY(moment -> moment.unfinished.contains(Kind.MULTIPLY)),
    DURING_A_DIVIDE(moment -> moment.unfinished.contains(Kind.DIVIDE)),
    DURING_A_BUS_LOAD(moment -> moment.unfinished.contains(Kind.BUS_LOAD));

    private final Predicate<Moment> holds;

    State(Predicate<Moment> holds) {
      this.holds = holds;
    }
  }

  final Bins bins = new Bins("Traps by pipeline state");

  TrapCoverage() {
    Stream.concat(BY_MCAUSE.values().stream().sorted(), Stream.of(DEBUG_ENTRY))
        .forEach(
            trap -> Stream.of(State.values()).forEach(state -> bins.declare(bin(trap, state))));
  }

  /** Notes an exception, an interrupt or a debug entry. Those within debug mode are left out. */
  void sample(Retired trap, Moment moment) {
    if (moment.previous.has(Records.DEBUG_MODE)) {
      return;
    }
    String name = trap.has(Records.DEBUG_MODE) ? DEBUG_ENTRY : BY_MCAUSE.get(trap.mcause());
    for (State state : State.values()) {
      if (state.holds.test(moment)) {
        bins.hit(bin(name, state));
      }
    }
  }

  private static String bin(String trap, State state) {
    return trap + ": " + state.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
