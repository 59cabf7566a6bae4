package fe310.sim.internal.regress;

import static fe310.sim.internal.regress.DmiLink.ABSTRACTAUTO;
import static fe310.sim.internal.regress.DmiLink.ABSTRACTCS;
import static fe310.sim.internal.regress.DmiLink.BUFFER_WORDS;
import static fe310.sim.internal.regress.DmiLink.COMMAND;
import static fe310.sim.internal.regress.DmiLink.DATA0;
import static fe310.sim.internal.regress.DmiLink.DMCONTROL;
import static fe310.sim.internal.regress.DmiLink.HALTED;
import static fe310.sim.internal.regress.DmiLink.HAVERESET;
import static fe310.sim.internal.regress.DmiLink.PROGBUF0;
import static fe310.sim.internal.regress.HaltedHart.BUFFER;
import static fe310.sim.internal.regress.HaltedHart.DATA;
import static fe310.sim.internal.regress.HaltedHart.EBREAK;
import static fe310.sim.internal.regress.HaltedHart.NO_ERROR;
import static fe310.sim.internal.regress.HaltedHart.POSTEXEC;
import static fe310.sim.internal.regress.HaltedHart.READ_REGISTER;
import static fe310.sim.internal.regress.HaltedHart.WRITE_REGISTER;
import static fe310.sim.internal.regress.Halter.S0;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.regress.program.Dice;
import fe310.sim.internal.regress.program.Layout;
import java.util.List;

/** Random work for a hart that debug 0.13 has halted. It changes nothing but {@code s0}. */
final class CommandDrills {
  private static final int NOT_SUPPORTED = 2;
  private static final int EXCEPTION = 3;
  private static final int HALT_OR_RESUME = 4;

  /** The bits of a command that reads a register of which none may change. */
  private static final int FIXED_BITS = 0xFFF8_FFE0;

  private final Supervisor supervisor;
  private final DmiLink link;
  private final HaltedHart hart;
  private final Dice dice;

  CommandDrills(Supervisor supervisor, DmiLink link, Dice dice) {
    this.supervisor = supervisor;
    this.link = link;
    this.dice = dice;
    hart = new HaltedHart(link);
  }

  void runOne() {
    switch (dice.below(8)) {
      case 0 -> moveRegister();
      case 1, 2 -> runProgram();
      case 3 -> repeatAutomatically();
      case 4 -> askTheImpossible();
      case 5 -> disturbCommand();
      case 6 -> nameAnotherHart();
      default -> deactivate();
    }
  }

  /** Starts a command that keeps the hart busy for the next few scans. */
  void startLongCommand() {
    hart.load(
        Op.ADDI.encode(S0, 0, 0, dice.between(200, 700)),
        Op.ADDI.encode(S0, S0, 0, -1),
        Op.BNE.encode(0, S0, 0, -4),
        dice.oneOf(EBREAK, EBREAK, 0));
    new DmiScans(supervisor, dice).write(COMMAND, POSTEXEC);
  }

  private void moveRegister() {
    int register = dice.below(32);
    int value = dice.word();
    hart.borrow(
        register,
        () -> {
          hart.write(register, value);
          link.write(DATA0, dice.word());
          hart.expect("x" + register, hart.read(register), register == 0 ? 0 : value);
        });
  }

  /** A program of the buffer's whole length runs on into {@code data0}. */
  private void runProgram() {
    int length = dice.oneOf(dice.below(4), dice.below(BUFFER_WORDS), BUFFER_WORDS);
    boolean traps = dice.percent(35);
    int ending = traps ? dice.oneOf(0, Op.ECALL.encode(0, 0, 0, 0), -1) : EBREAK;
    for (int word = 0; word < length; word++) {
      link.write(PROGBUF0 + word, instruction(word, length < BUFFER_WORDS));
    }
    link.write(length < BUFFER_WORDS ? PROGBUF0 + length : DATA0, ending);
    // With no transfer, the fields that describe one are ignored.
    int command = dice.oneOf(WRITE_REGISTER | S0, dice.word() & 0x0071_FFFF);
    hart.execute(command | POSTEXEC, traps ? EXCEPTION : NO_ERROR);
    link.read(dice.oneOf(DATA0, COMMAND, PROGBUF0 + dice.below(length + 1)));
  }

  /** It stores only to words that will not run after it. */
  private int instruction(int word, boolean mayChangeData) {
    Op load = dice.oneOf(List.of(Op.LB, Op.LHU, Op.LW));
    Op store = dice.oneOf(List.of(Op.SB, Op.SH, Op.SW));
    int target = mayChangeData && dice.percent(50) ? DATA : BUFFER + 4 * dice.below(word + 1);
    Csr csr = dice.oneOf(List.of(Csr.DPC, Csr.DCSR, Csr.DSCRATCH, Csr.MSTATUS));
    return switch (dice.below(7)) {
      case 0 -> Op.CSRRS.encode(S0, 0, 0, csr.number());
      case 1 -> load.encode(S0, 0, 0, dice.between(0x300, 0x403) & -load.accessSize());
      case 2, 3 -> store.encode(0, 0, S0, target + (dice.below(4) & -store.accessSize()));
      case 4 -> Op.LUI.encode(S0, 0, 0, dice.word() & -0x1000);
      case 5 -> dice.oneOf(List.of(Op.WFI, Op.FENCE, Op.FENCE_I)).encode(0, 0, 0, 0);
      default -> Op.XORI.encode(S0, S0, 0, dice.between(-2048, 2047));
    };
  }

  /** Counts the runs, as a debugger steps through memory. */
  private void repeatAutomatically() {
    int[] program = {
      Op.LW.encode(0, S0, 0, 0), Op.ADDI.encode(S0, S0, 0, Integer.BYTES), EBREAK,
    };
    hart.write(S0, Layout.DTIM);
    hart.load(program);
    hart.execute(READ_REGISTER | S0 | POSTEXEC, NO_ERROR);
    int mask = dice.word();
    link.write(ABSTRACTAUTO, mask);
    int runs = 1;
    for (int left = dice.between(2, 6); left > 0; left--) {
      int word = dice.below(BUFFER_WORDS);
      boolean isData = dice.percent(30);
      int address = isData ? DATA0 : PROGBUF0 + word;
      if (dice.percent(50)) {
        link.read(address);
      } else {
        link.write(address, word < program.length ? program[word] : dice.word());
      }
      runs += mask >>> (isData ? 0 : Short.SIZE + word) & 1;
      hart.expect("cmderr after an automatic command", hart.finish(), NO_ERROR);
    }
    link.read(ABSTRACTAUTO);
    link.write(ABSTRACTAUTO, 0);
    hart.expect("s0 after automatic commands", hart.read(S0), Layout.DTIM + Integer.BYTES * runs);
  }

  /** Commands one bit from a legal one; and what an error blocks until it is cleared. */
  private void askTheImpossible() {
    for (int left = dice.between(2, 5); left > 0; left--) {
      int bit = 1 << dice.below(Integer.SIZE);
      if ((bit & FIXED_BITS) != 0) {
        hart.execute((READ_REGISTER | S0) ^ bit, NOT_SUPPORTED);
      }
    }
    link.write(COMMAND, dice.word() | 1 << dice.between(24, 31));
    link.write(COMMAND, READ_REGISTER | dice.below(32));
    link.read(COMMAND);
    link.write(ABSTRACTCS, dice.word());
    hart.finish();
  }

  /** What is written may take effect after all, if the command has ended by then. */
  private void disturbCommand() {
    startLongCommand();
    var scans = new DmiScans(supervisor, dice);
    int spareWord = PROGBUF0 + dice.between(4, BUFFER_WORDS - 1);
    int address = dice.oneOf(COMMAND, ABSTRACTCS, ABSTRACTAUTO, DATA0, spareWord);
    for (int left = dice.between(1, 2); left > 0; left--) {
      if (dice.percent(35)) {
        scans.read(address);
      } else {
        scans.write(address, address == COMMAND ? READ_REGISTER | dice.below(32) : dice.word());
      }
    }
    scans.read(ABSTRACTCS);
    hart.finish();
    link.read(address);
    hart.tidy();
  }

  private void nameAnotherHart() {
    int other = 1 << (DmiLink.HARTSEL_SHIFT + dice.below(DmiLink.HARTSEL_BITS));
    link.control(dice.word() & DmiLink.HALTREQ);
    link.control(other | dice.oneOf(DmiLink.RESUMEREQ, DmiLink.HALTREQ));
    link.read(dice.oneOf(DMCONTROL, DmiLink.DMSTATUS, DmiLink.HALTSUM0));
    link.write(COMMAND, READ_REGISTER | S0);
    link.control(0);
    hart.expect("cmderr for a hart that does not exist", hart.finish(), HALT_OR_RESUME);
  }

  /** The module forgets all, and learns again that the hart is parked. */
  private void deactivate() {
    link.write(ABSTRACTAUTO, dice.word() & -(1 << 20));
    if (dice.percent(50)) {
      startLongCommand();
    } else {
      link.write(COMMAND, dice.word() | 1 << 24);
    }
    var scans = new DmiScans(supervisor, dice);
    scans.write(DMCONTROL, DmiLink.DMACTIVE | DmiLink.HALTREQ);
    scans.write(DMCONTROL, dice.word() & ~DmiLink.DMACTIVE);
    scans.read(ABSTRACTCS);
    scans.read(DmiLink.DMSTATUS);
    link.write(DMCONTROL, 0);
    link.read(DMCONTROL);
    link.control(dice.word());
    for (int address : new int[] {ABSTRACTAUTO, COMMAND, DATA0, PROGBUF0 + dice.below(4)}) {
      link.read(address);
    }
    link.await(HALTED | HAVERESET);
  }
}
