package fe310.sim.internal.regress;

import static fe310.sim.internal.regress.DmiLink.ACKHAVERESET;
import static fe310.sim.internal.regress.DmiLink.DMSTATUS;
import static fe310.sim.internal.regress.DmiLink.HALTED;
import static fe310.sim.internal.regress.DmiLink.HALTREQ;
import static fe310.sim.internal.regress.DmiLink.HAVERESET;
import static fe310.sim.internal.regress.DmiLink.NDMRESET;
import static fe310.sim.internal.regress.DmiLink.RESUMEACK;
import static fe310.sim.internal.regress.DmiLink.RESUMEREQ;
import static fe310.sim.internal.regress.DmiLink.UNAVAIL;

import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.regress.program.Dice;

/** The debugger for version 0.13. */
final class Halter013 extends Halter {
  private final Supervisor supervisor;
  private final DmiLink link;
  private final HaltedHart hart;

  Halter013(Supervisor supervisor) {
    this.supervisor = supervisor;
    link = new DmiLink(supervisor);
    hart = new HaltedHart(link);
  }

  @Override
  void visit(Dice dice) {
    if (dice.percent(30)) {
      // A hart that runs must forget this.
      link.control(RESUMEREQ);
    }
    halt();
    link.read(dice.oneOf(DmiLink.HALTSUM0, DmiLink.HALTSUM1, dice.below(128)));
    if (dice.percent(30)) {
      link.control(HALTREQ | RESUMEREQ);
      link.read(dice.oneOf(DmiLink.DMCONTROL, DMSTATUS));
      halt();
    }
    step(dice.oneOf(0, 0, 1, 3));
    var drills = new CommandDrills(supervisor, link, dice);
    hart.borrow(
        S0,
        () -> {
          drills.runOne();
          drills.runOne();
        });
    if (dice.percent(25)) {
      hart.borrow(S0, () -> hart.changeCsr(Op.CSRRS, Csr.DCSR, DCSR_EBREAKS));
      runAWhile();
      hart.borrow(S0, () -> hart.changeCsr(Op.CSRRC, Csr.DCSR, DCSR_EBREAKS));
    }
    resume();
  }

  @Override
  void runToTrigger(int index, int tdata2, int tdata1) {
    halt();
    setTrigger(index, tdata2, tdata1);
    runAWhile();
    setTrigger(index, tdata2, 0);
    resume();
  }

  /** The hart may be running, halted or in a command, and the module is asked during the reset. */
  @Override
  void reset(Dice dice, boolean alone) {
    int halts = dice.percent(50) ? HALTREQ : 0;
    if (dice.percent(60)) {
      halt();
      if (dice.percent(50)) {
        new CommandDrills(supervisor, link, dice).startLongCommand();
      }
    }
    var scans = new DmiScans(supervisor, dice);
    scans.write(DmiLink.DMCONTROL, DmiLink.DMACTIVE | NDMRESET | halts);
    scans.read(DmiLink.ABSTRACTCS);
    scans.read(DMSTATUS);
    link.control(NDMRESET | halts);
    long resets = supervisor.resets();
    if (dice.percent(50)) {
      link.read(DmiLink.DMCONTROL);
      link.read(DmiLink.ABSTRACTCS);
      link.write(DmiLink.COMMAND, HaltedHart.READ_REGISTER);
      supervisor.runFor(dice.upToBits(12));
    }
    if (dice.percent(25)) {
      // This ends the reset too, and withdraws the request for a halt.
      link.write(DmiLink.DMCONTROL, NDMRESET | HALTREQ);
      link.control(0);
    }
    link.control(halts | (dice.word() & ACKHAVERESET));
    link.read(DMSTATUS);
    supervisor.runUntil(() -> supervisor.resets() != resets);
    supervisor.runFor(SETTLING_CYCLES);
    int found = link.read(DMSTATUS) & (HAVERESET | UNAVAIL | HALTED);
    int wanted = HAVERESET | (halts == 0 ? 0 : HALTED);
    if (alone && found != wanted) {
      throw TrialEnded.wrong(
          "after ndmreset dmstatus must show %s of havereset, unavail and halted, but it shows %s"
              .formatted(Wording.hex(wanted), Wording.hex(found)));
    }
    link.read(dice.oneOf(DmiLink.ABSTRACTCS, DmiLink.COMMAND, DmiLink.DATA0, DmiLink.PROGBUF0));
    if (halts != 0) {
      halt();
      resume();
    }
  }

  @Override
  void whileHalted(Runnable work) {
    halt();
    hart.borrow(S0, work);
    resume();
  }

  @Override
  public int read(Csr csr) {
    hart.load(Op.CSRRS.encode(S0, 0, 0, csr.number()), HaltedHart.EBREAK);
    hart.execute(HaltedHart.POSTEXEC, HaltedHart.NO_ERROR);
    return hart.read(S0);
  }

  @Override
  public void write(Csr csr, int value) {
    hart.changeCsr(Op.CSRRW, csr, value);
  }

  @Override
  public int plant(int instruction) {
    int word = DmiLink.BUFFER_WORDS - 1;
    link.write(DmiLink.PROGBUF0 + word, instruction);
    return HaltedHart.BUFFER + Integer.BYTES * word;
  }

  @Override
  public void step() {
    resume();
    link.await(HALTED | HAVERESET);
  }

  /** Ends with the request withdrawn and havereset clear, so that any later reset shows. */
  private void halt() {
    do {
      link.control(HALTREQ | ACKHAVERESET);
      link.await(HALTED);
      link.control(0);
    } while ((link.read(DMSTATUS) & (HALTED | HAVERESET)) != HALTED);
    hart.tidy();
  }

  private void resume() {
    link.control(RESUMEREQ);
    link.await(RESUMEACK);
  }

  private void step(int steps) {
    if (steps == 0) {
      return;
    }
    changeStep(Op.CSRRSI);
    for (int left = steps; left > 0; left--) {
      step();
    }
    changeStep(Op.CSRRCI);
  }

  private void changeStep(Op op) {
    hart.load(op.encode(0, DCSR_STEP, 0, Csr.DCSR.number()), HaltedHart.EBREAK);
    hart.execute(HaltedHart.POSTEXEC, HaltedHart.NO_ERROR);
  }

  /** Ends with the hart halted, by a breakpoint or from outside. */
  private void runAWhile() {
    resume();
    supervisor.runFor(SETTLING_CYCLES);
    halt();
  }

  private void setTrigger(int index, int tdata2, int tdata1) {
    hart.borrow(
        S0,
        () -> {
          hart.changeCsr(Op.CSRRW, Csr.TSELECT, index);
          hart.changeCsr(Op.CSRRW, Csr.TDATA2, tdata2);
          hart.changeCsr(Op.CSRRW, Csr.TDATA1, tdata1);
        });
  }
}
