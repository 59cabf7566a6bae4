package fe310.sim.internal.regress;

import static fe310.sim.internal.jtag.JtagCable.HALTED;
import static fe310.sim.internal.regress.DebugLink.ANSWER;
import static fe310.sim.internal.regress.DebugLink.ARGUMENT;
import static fe310.sim.internal.regress.DebugLink.DMCONTROL;
import static fe310.sim.internal.regress.DebugLink.RAM;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.regress.program.Dice;
import java.util.List;

/** The debugger for version 0.11. */
final class Halter011 extends Halter {
  private static final int SET_HALTNOT = 0x10C;

  private static final int DCSR_HALT = 1 << 3;
  private static final int DCSR_FULLRESET = 1 << 28;
  private static final int DCSR_NDRESET = 1 << 29;

  private static final int DMCONTROL_FULLRESET = 1;
  private static final int DMCONTROL_NDRESET = 1 << 1;

  private final Supervisor supervisor;
  private final DebugLink link;

  Halter011(Supervisor supervisor) {
    this.supervisor = supervisor;
    link = new DebugLink(supervisor);
  }

  @Override
  void visit(Dice dice) {
    boolean halted = halt();
    for (int steps = dice.oneOf(0, 0, 1, 3); halted && steps > 0; steps--) {
      halted = stepOnce();
    }
    if (halted) {
      switch (dice.below(5)) {
        case 0 -> copyThroughHart(dice);
        case 1 -> examine(dice);
        case 2 -> runToEbreak();
        case 3 -> overlapRequests(dice);
        default -> swapTwice(dice.oneOf(List.of(Csr.DPC, Csr.DSCRATCH)));
      }
    }
    resume();
  }

  @Override
  void runToTrigger(int index, int tdata2, int tdata1) {
    halt();
    changeCsr(Op.CSRRW, Csr.TSELECT, index);
    changeCsr(Op.CSRRW, Csr.TDATA2, tdata2);
    changeCsr(Op.CSRRW, Csr.TDATA1, tdata1);
    runAWhile();
    int select = Op.CSRRWI.encode(0, index, 0, Csr.TSELECT.number());
    link.run(select, Op.CSRRW.encode(0, 0, 0, Csr.TDATA1.number()), 0);
    resume();
  }

  /** Uses one of the four bits that can. */
  @Override
  void reset(Dice dice, boolean alone) {
    boolean byHart = dice.percent(60);
    boolean full = dice.percent(35);
    boolean haltsFirst = dice.percent(50);
    long resets = supervisor.resets();
    if (haltsFirst) {
      halt();
    }
    if (byHart) {
      link.write(ARGUMENT, full ? DCSR_FULLRESET : DCSR_NDRESET);
      link.start(loadArgument(), Op.CSRRS.encode(0, S0, 0, Csr.DCSR.number()));
    } else {
      link.write(DMCONTROL, full ? DMCONTROL_FULLRESET : DMCONTROL_NDRESET);
    }
    supervisor.runUntil(() -> supervisor.resets() != resets);
    supervisor.runFor(SETTLING_CYCLES);
    boolean mustHalt = !full && (haltsFirst || !byHart);
    if (alone && supervisor.isHartHalted() != mustHalt) {
      throw TrialEnded.wrong(
          "after %s in %s the hart must %s"
              .formatted(
                  full ? "fullreset" : "ndreset",
                  byHart ? "dcsr" : "dmcontrol",
                  mustHalt ? "be halted, but it runs" : "run, but it is halted"));
    }
    resume();
  }

  @Override
  void whileHalted(Runnable work) {
    halt();
    work.run();
    resume();
  }

  @Override
  public int read(Csr csr) {
    link.run(Op.CSRRS.encode(S0, 0, 0, csr.number()), Op.SW.encode(0, 0, S0, RAM + 4 * ANSWER), 0);
    return (int) link.read(ANSWER);
  }

  @Override
  public void write(Csr csr, int value) {
    changeCsr(Op.CSRRW, csr, value);
  }

  @Override
  public int plant(int instruction) {
    link.write(ANSWER, instruction);
    return RAM + 4 * ANSWER;
  }

  @Override
  public void step() {
    stepOnce();
  }

  private boolean stepOnce() {
    return link.run(dcsr(Op.CSRRSI, DCSR_STEP), dcsr(Op.CSRRCI, DCSR_HALT), HALTED);
  }

  private boolean halt() {
    return link.run(dcsr(Op.CSRRSI, DCSR_HALT), Op.SW.encode(0, 0, 0, SET_HALTNOT), HALTED);
  }

  private void resume() {
    boolean done;
    do {
      done = link.run(dcsr(Op.CSRRCI, DCSR_STEP), dcsr(Op.CSRRCI, DCSR_HALT), 0);
    } while (!done);
  }

  private void runToEbreak() {
    changeCsr(Op.CSRRS, Csr.DCSR, DCSR_EBREAKS);
    runAWhile();
    changeCsr(Op.CSRRC, Csr.DCSR, DCSR_EBREAKS);
  }

  /** Ends with the hart halted, by a breakpoint or from outside. */
  private void runAWhile() {
    link.start(dcsr(Op.CSRRCI, DCSR_STEP), dcsr(Op.CSRRCI, DCSR_HALT));
    supervisor.runFor(SETTLING_CYCLES);
    halt();
  }

  /** A reset in between clears the operand, and the CSR as well. */
  private void changeCsr(Op op, Csr csr, int operand) {
    link.write(ARGUMENT, operand);
    link.run(loadArgument(), op.encode(0, S0, 0, csr.number()), 0);
  }

  /** Reads CSRs that only debug mode may, and traps in debug mode. Lockstep judges both. */
  private void examine(Dice dice) {
    Csr csr = dice.oneOf(List.of(Csr.DPC, Csr.DCSR, Csr.DSCRATCH, Csr.TDATA1));
    Op last = dice.oneOf(List.of(Op.ECALL, Op.EBREAK, Op.ILLEGAL, Op.WFI));
    link.run(Op.CSRRS.encode(S0, 0, 0, csr.number()), last.encode(0, 0, 0, 0), 0);
  }

  private void swapTwice(Csr csr) {
    int swap = Op.CSRRW.encode(S0, S0, 0, csr.number());
    link.run(swap, swap, 0);
  }

  /** From JTAG through the debug RAM to the hart, and back. */
  private void copyThroughHart(Dice dice) {
    Op store = dice.oneOf(List.of(Op.SB, Op.SH, Op.SW));
    int word = dice.oneOf(0, 1, ARGUMENT, ANSWER);
    int address = RAM + 4 * word + (dice.below(4) & -store.accessSize());
    link.write(ARGUMENT, dice.word());
    link.run(loadArgument(), store.encode(0, 0, S0, address), 0);
    link.read(word);
  }

  /** Keeps the hart in a program, and so the debug interrupt set, while more requests come. */
  private void overlapRequests(Dice dice) {
    long resets = supervisor.resets();
    link.write(ARGUMENT, 0);
    link.start(loadArgument(), Op.BEQ.encode(0, S0, 0, -4));
    new DbusScans(supervisor, dice).thenWrite(ANSWER, ARGUMENT, 1);
    link.await(0, resets);
  }

  private static int loadArgument() {
    return Op.LW.encode(S0, 0, 0, RAM + 4 * ARGUMENT);
  }

  private static int dcsr(Op op, int bits) {
    return op.encode(0, bits, 0, Csr.DCSR.number());
  }
}
