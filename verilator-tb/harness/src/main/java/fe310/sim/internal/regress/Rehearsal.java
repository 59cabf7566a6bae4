package fe310.sim.internal.regress;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.regress.program.Dice;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Steps a halted hart through instructions of the debugger's own, outside debug mode, into EBREAKs
 * and triggers. A program meets those too seldom while a debugger is watching. All that a step or
 * its trap changes is put back, so no reset may come between.
 */
final class Rehearsal {
  /** What it needs of a debugger. */
  interface Tools {
    int read(Csr csr);

    void write(Csr csr, int value);

    /** Puts an instruction into the debug module, and returns its address. */
    int plant(int instruction);

    /** Lets the hart go, with {@code dcsr.step} set, and waits for it to come back. */
    void step();
  }

  private static final List<Csr> CHANGED_BY_A_STEP =
      List.of(Csr.DPC, Csr.DCSR, Csr.MSTATUS, Csr.MEPC, Csr.MCAUSE, Csr.MTVAL);

  private static final int STEPS = 4;
  private static final int DCSR_PRV = 3;
  private static final int C_EBREAK = 0x9002;

  /** In the debug module, where loads give 0 and stores do nothing. */
  private static final int NOWHERE = 0x700;

  // Fields of tdata1.
  private static final int MATCH_SHIFT = 7;
  private static final int ON_EXECUTE = 1 << 2;
  private static final int ON_STORE = 1 << 1;
  private static final int ON_LOAD = 1;

  private final Tools hart;
  private final Dice dice;

  Rehearsal(Tools hart, Dice dice) {
    this.hart = hart;
    this.dice = dice;
  }

  void run(int triggers) {
    Map<Csr, Integer> saved = save(CHANGED_BY_A_STEP);
    int dcsr = hart.read(Csr.DCSR) & ~DCSR_PRV;
    if (triggers == 0 || dice.percent(40)) {
      stepIntoEbreaks(dcsr);
    } else {
      int selected = hart.read(Csr.TSELECT);
      hart.write(Csr.TSELECT, dice.below(triggers));
      Map<Csr, Integer> trigger = save(List.of(Csr.TDATA1, Csr.TDATA2));
      stepIntoTrigger(dcsr);
      trigger.forEach(hart::write);
      hart.write(Csr.TSELECT, selected);
    }
    saved.forEach(hart::write);
  }

  private void stepIntoEbreaks(int dcsr) {
    for (int left = STEPS; left > 0; left--) {
      int pc = hart.plant(dice.oneOf(HaltedHart.EBREAK, C_EBREAK));
      step(pc, dcsr | (dice.word() & Halter.DCSR_EBREAKS));
    }
  }

  private void stepIntoTrigger(int dcsr) {
    for (int left = STEPS; left > 0; left--) {
      boolean stores = dice.percent(50);
      int pc = hart.plant((stores ? Op.SW : Op.LW).encode(0, 0, 0, NOWHERE));
      int kind = dice.percent(25) ? ON_EXECUTE : stores ? ON_STORE : ON_LOAD;
      int match = dice.oneOf(0, 0, 1, 2);
      hart.write(Csr.TDATA2, kind == ON_EXECUTE ? pc : NOWHERE);
      hart.write(Csr.TDATA1, Halter.haltingTrigger(dice) | match << MATCH_SHIFT | kind);
      step(pc, dcsr);
    }
  }

  private void step(int pc, int dcsr) {
    hart.write(Csr.DPC, pc);
    hart.write(Csr.DCSR, dcsr | Halter.DCSR_STEP | dice.oneOf(DCSR_PRV, DCSR_PRV, dice.below(3)));
    hart.step();
  }

  private Map<Csr, Integer> save(List<Csr> csrs) {
    Map<Csr, Integer> values = new EnumMap<>(Csr.class);
    csrs.forEach(csr -> values.put(csr, hart.read(csr)));
    return values;
  }
}
