package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import java.util.function.Supplier;

/**
 * Pieces that change the privilege mode. The handler returns to the mode that trapped, except that
 * {@link Layout#RESUME} always leads to machine mode; that is the way back from user mode.
 */
final class ModePieces {
  static final int MPRV = 1 << 17;
  static final int MPP_LOW_BIT = 1 << 11;

  private static final int MPIE = 1 << 7;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final PmpEntries pmp;

  ModePieces(Scope scope, PmpEntries pmp) {
    this.scope = scope;
    this.pmp = pmp;
    dice = scope.dice;
    registers = scope.registers;
  }

  /** Writes all of {@code mstatus}: these bits, MIE and MPP as 0, and any others at random. */
  Code maskInterrupts(int bits) {
    int value = registers.temporary();
    int others = dice.withJunk(dice.oneOf(0, MPIE), Layout.MSTATUS_MIE | MPRV | MPP_LOW_BIT);
    return scope.code().constant(value, bits | others).writeCsr(Csr.MSTATUS, value);
  }

  /** Ends what {@link #maskInterrupts} began. */
  Code unmaskInterrupts() {
    return scope.code().csr(Op.CSRRWI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }

  /** Any value in {@code mstatus}, and a trap and a return that move its fields. */
  Code anyStatus() {
    Code code = maskInterrupts(dice.word() & (MPRV | MPP_LOW_BIT));
    if (dice.percent(50)) {
      code.bare(Op.ECALL);
    }
    return code.append(unmaskInterrupts());
  }

  /** Other pieces in user mode, with all memory open to it. Interrupts come whatever MIE is. */
  Code stay(Supplier<Code> body) {
    Code code = pmp.grantAll().append(maskInterrupts(dice.percent(20) ? MPRV : 0));
    code.append(returnToNext()).append(body.get());
    return code.append(resumingAfter(scope.code().bare(Op.ECALL))).append(unmaskInterrupts());
  }

  /** As {@link #visit}, with all memory open. */
  Code visitFreely(Code body) {
    return pmp.grantAll().append(visit(body));
  }

  /** Runs the body in user mode up to its first exception, which the PMP may bring at any point. */
  Code visit(Code body) {
    Code visit = returnToNext().append(body).bare(Op.ECALL);
    return maskInterrupts(0).append(resumingAfter(visit)).append(unmaskInterrupts());
  }

  /** How far the body of a {@link #visit} starts from the visit's end. */
  static int bytesFromEnd(Code body) {
    return body.size() + 2 * Integer.BYTES;
  }

  /** The same for code elsewhere, which must end in an exception. */
  Code visitAt(int address) {
    int target = registers.temporary();
    Code visit = scope.code().constant(target, address).writeCsr(Csr.MEPC, target).bare(Op.MRET);
    return maskInterrupts(0).append(resumingAfter(visit)).append(unmaskInterrupts());
  }

  /** Runs code that must end in an exception, and goes on behind it. */
  Code resumingAfter(Code code) {
    int address = registers.temporary();
    Code rest = scope.code().store(Op.SW, address, registers.data, Layout.RESUME - Layout.DATA);
    rest.append(code);
    return scope.code().addressAhead(address, rest.size()).append(rest);
  }

  private Code returnToNext() {
    int target = registers.temporary();
    Code rest = scope.code().writeCsr(Csr.MEPC, target).bare(Op.MRET);
    return scope.code().addressAhead(target, rest.size()).append(rest);
  }

  /** In user mode only, where it is illegal. */
  Code forbiddenReturn() {
    return scope.code().bare(Op.MRET);
  }
}
