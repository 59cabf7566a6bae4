package fe310.sim.internal.regress;

import static fe310.sim.internal.regress.DmiLink.ABSTRACTAUTO;
import static fe310.sim.internal.regress.DmiLink.ABSTRACTCS;
import static fe310.sim.internal.regress.DmiLink.COMMAND;
import static fe310.sim.internal.regress.DmiLink.DATA0;
import static fe310.sim.internal.regress.DmiLink.DMSTATUS;
import static fe310.sim.internal.regress.DmiLink.HAVERESET;
import static fe310.sim.internal.regress.DmiLink.PROGBUF0;
import static fe310.sim.internal.regress.Halter.S0;

import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;

/**
 * Abstract commands on a hart that was halted with havereset clear. If a reset comes, the hart runs
 * again and every later command fails, which does no harm and is not held against the chip.
 */
final class HaltedHart {
  static final int EBREAK = Op.EBREAK.encode(0, 0, 0, 0);

  // Where the hart finds the debugger's words.
  static final int BUFFER = 0x340;
  static final int DATA = 0x380;

  // Commands. Each of the first two takes a register's number.
  static final int READ_REGISTER = 0x0022_1000;
  static final int WRITE_REGISTER = 0x0023_1000;
  static final int POSTEXEC = 1 << 18;

  static final int NO_ERROR = 0;
  private static final int CMDERR_SHIFT = 8;
  private static final int CMDERR = 7 << CMDERR_SHIFT;
  private static final int BUSY = 1 << 12;

  private final DmiLink link;

  HaltedHart(DmiLink link) {
    this.link = link;
  }

  /** Waits for any command, and takes away all that would stop or start the next. */
  void tidy() {
    finish();
    link.write(ABSTRACTAUTO, 0);
  }

  /** Waits for the command, and returns its error, which it clears. */
  int finish() {
    int status;
    do {
      status = link.read(ABSTRACTCS);
    } while ((status & BUSY) != 0);
    if ((status & CMDERR) != 0) {
      link.write(ABSTRACTCS, CMDERR);
    }
    return (status & CMDERR) >> CMDERR_SHIFT;
  }

  void execute(int command, int error) {
    link.write(COMMAND, command);
    expect("cmderr after the command " + Wording.hex(command), finish(), error);
  }

  int read(int register) {
    execute(READ_REGISTER | register, NO_ERROR);
    return link.read(DATA0);
  }

  void write(int register, int value) {
    link.write(DATA0, value);
    execute(WRITE_REGISTER | register, NO_ERROR);
  }

  void load(int... program) {
    for (int word = 0; word < program.length; word++) {
      link.write(PROGBUF0 + word, program[word]);
    }
  }

  /** Puts a register back after these steps. */
  void borrow(int register, Runnable steps) {
    int saved = read(register);
    steps.run();
    write(register, saved);
  }

  /** Overwrites {@code s0}. */
  void changeCsr(Op op, Csr csr, int operand) {
    load(op.encode(0, S0, 0, csr.number()), EBREAK);
    link.write(DATA0, operand);
    execute(WRITE_REGISTER | S0 | POSTEXEC, NO_ERROR);
  }

  void expect(String what, int found, int wanted) {
    if (found != wanted && (link.read(DMSTATUS) & HAVERESET) == 0) {
      throw TrialEnded.wrong(
          "the debugger finds that %s is %s, where it must be %s"
              .formatted(what, Wording.hex(found), Wording.hex(wanted)));
    }
  }
}
