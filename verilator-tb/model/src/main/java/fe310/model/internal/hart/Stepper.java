package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import java.util.Arrays;

/**
 * Runs a hart one step at a time and describes each step, which keeps that cost out of the hart.
 */
public final class Stepper {
  private final Hart hart;
  private final Event event = new Event();
  private long controlVersion = -1;

  public Stepper(Hart hart) {
    this.hart = hart;
  }

  /** The latest step; the next one overwrites it. */
  public Event event() {
    return event;
  }

  /** As {@link Hart#takeInterruptIfDue}. */
  public boolean takeInterruptIfDue() {
    int pc = hart.pc();
    boolean inUserMode = hart.inUserMode();
    boolean taken = hart.takeInterruptIfDue();
    if (taken) {
      begin(pc, inUserMode, 0);
      end(Event.Kind.INTERRUPT);
    }
    return taken;
  }

  /** As {@link Hart#step}. */
  public Hart.Outcome step(int bits) {
    begin(hart.pc(), hart.inUserMode(), bits);
    Instruction instruction = hart.decode(bits);
    int address = addressOf(instruction);
    event.rs1Value = hart.register(instruction.rs1());
    int operand = hart.register(instruction.rs2());
    boolean accesses = instruction.op() != Op.SC_W || hart.holdsReservation(address);

    Hart.Outcome outcome = hart.step(bits);
    if (outcome != Hart.Outcome.RETIRED) {
      end(Event.Kind.EXCEPTION);
      return outcome;
    }
    event.rd = instruction.rd();
    event.rdValue = hart.register(instruction.rd());
    if (accesses && instruction.op().accessSize() > 0) {
      describeAccess(instruction.op(), address, operand);
    }
    end(Event.Kind.RETIRED);
    return outcome;
  }

  /** The address that the instruction would access now, if it is one that accesses memory. */
  public int addressOf(Instruction instruction) {
    int offset = instruction.op().feature() == Feature.ATOMIC ? 0 : instruction.immediate();
    return hart.register(instruction.rs1()) + offset;
  }

  private void describeAccess(Op op, int address, int operand) {
    int mask = Lanes.mask(address, op.accessSize());
    event.address = address & ~3;
    event.readMask = op.loads() ? mask : 0;
    if (op.stores()) {
      int word =
          hart.dtim().contains(address)
              ? hart.dtim().word(address)
              : operand << Lanes.shift(address);
      event.writeMask = mask;
      event.writeData = word & Lanes.bits(mask);
    }
  }

  private void begin(int pc, boolean inUserMode, int bits) {
    event.cycle = hart.counters().cycles();
    event.pc = pc;
    event.inUserMode = inUserMode;
    event.instruction = bits;
    event.rd = 0;
    event.rdValue = 0;
    event.address = 0;
    event.readMask = 0;
    event.writeMask = 0;
    event.writeData = 0;
  }

  private void end(Event.Kind kind) {
    event.kind = kind;
    event.nextPc = hart.pc();
    event.debugMode = hart.inDebugMode();
    if (hart.controlVersion() != controlVersion) {
      controlVersion = hart.controlVersion();
      Arrays.setAll(event.csrs, i -> hart.csr(Csr.REPORTED.get(i)));
    }
  }
}
