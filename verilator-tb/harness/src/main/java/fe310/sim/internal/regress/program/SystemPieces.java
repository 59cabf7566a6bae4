package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.hart.Cause;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Pieces that use the CSRs and bring on interrupts. */
final class SystemPieces {
  static final List<Op> CSR_OPS = Scope.ops(Op::accessesCsr);

  /** Any write to these would derail the program. */
  private static final List<Csr> DELICATE = List.of(Csr.MTVEC, Csr.TDATA1);

  private static final List<Csr> OFTEN_USED =
      List.of(Csr.MSTATUS, Csr.MIE, Csr.MIP, Csr.MEPC, Csr.MCAUSE, Csr.MTVAL, Csr.MINSTRET);

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final List<Csr> namedCsrs;

  SystemPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    registers = scope.registers;
    namedCsrs = Stream.of(Csr.values()).filter(csr -> scope.hart.has(csr.part())).toList();
  }

  /** The one CSR that only the program changes, so that its value can flow on. */
  Code scratchCsr() {
    int source = registers.source();
    return scope.code().csr(dice.oneOf(CSR_OPS), registers.destination(), Csr.MSCRATCH, source);
  }

  /** Any operation on any CSR, absent ones too. */
  Code anyCsr() {
    int number = csrNumber();
    Csr csr = Csr.at(number);
    boolean onlyReads = dice.percent(40) || (csr != null && isDelicate(csr));
    Op op = onlyReads ? Op.CSRRS : dice.oneOf(CSR_OPS);
    int source = onlyReads ? ZERO : registers.source();
    return scope.unpredictable(rd -> scope.code().word(op.encode(rd, source, 0, number)));
  }

  /** A write could also lock a PMP entry, or set MPRV. */
  private boolean isDelicate(Csr csr) {
    return DELICATE.contains(csr)
        || (csr.part() == Csr.Part.PMP && scope.hart.has(Csr.Part.PMP))
        || (csr == Csr.MSTATUS && scope.has(Feature.USER_MODE));
  }

  /** Sets a counter to just before a carry, and reads a half of it. */
  Code counter() {
    boolean cycles = dice.percent(50);
    List<Csr> halves =
        cycles ? List.of(Csr.MCYCLE, Csr.MCYCLEH) : List.of(Csr.MINSTRET, Csr.MINSTRETH);
    return scope.unpredictable(
        value -> {
          Code code = scope.code().constant(value, dice.nearCarry()).writeCsr(halves.get(1), value);
          code.constant(value, dice.oneOf(-1, -2, dice.nearCarry())).writeCsr(halves.get(0), value);
          return code.readCsr(value, halves.get(0)).readCsr(value, halves.get(1));
        });
  }

  private int csrNumber() {
    int named = dice.oneOf(namedCsrs).number();
    return switch (dice.below(8)) {
      case 0 -> dice.below(1 << 12);
      case 1 -> named ^ (1 << dice.below(12));
      case 2, 3, 4 -> named;
      default -> dice.oneOf(OFTEN_USED).number();
    };
  }

  /** The low two bits of {@code mtvec} must not stick. */
  Code rewriteTrapVector() {
    if (scope.has(Feature.VECTORED_TRAPS)) {
      return chooseTrapMode();
    }
    int vector = registers.temporary();
    return scope
        .code()
        .constant(vector, scope.plan.handler() + dice.below(4))
        .csr(Op.CSRRW, registers.destination(), Csr.MTVEC, vector);
  }

  /** Bit 1 must not stick, and in vectored mode nor must bits 5:2. */
  Code chooseTrapMode() {
    int vector = registers.temporary();
    int value =
        dice.percent(60)
            ? scope.plan.vectors() + (dice.below(64) | 1)
            : scope.plan.handler() + dice.oneOf(0, 2);
    return scope
        .code()
        .constant(vector, value)
        .csr(Op.CSRRW, registers.destination(), Csr.MTVEC, vector);
  }

  /** Any value in {@code mtvec}, while no trap can come. */
  Code anyTrapVector() {
    int value = registers.temporary();
    Code code = scope.code().csr(Op.CSRRCI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
    code.constant(value, dice.word()).csr(Op.CSRRW, value, Csr.MTVEC, value);
    code.csr(Op.CSRRW, value, Csr.MTVEC, value);
    return code.csr(Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }

  /** Undoes the masking that random CSR writes leave behind. */
  Code enableInterrupts() {
    int all = registers.temporary();
    return scope
        .code()
        .constant(all, -1)
        .csr(Op.CSRRS, ZERO, Csr.MIE, all)
        .csr(Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }

  /** The interrupt lands a few instructions later, in whatever follows. */
  Code softwareInterrupt() {
    return registers.withTemporary(
        pointer -> {
          int one = registers.temporary();
          Code code = scope.code().constant(pointer, scope.addresses.msip).constant(one, 1);
          return code.store(Op.SW, one, pointer, 0);
        });
  }

  Code timerInterrupt() {
    return armTimer(dice.below(3));
  }

  /**
   * The timer ends the wait, if nothing else does first. With interrupts on, it is set later, or it
   * would mostly fire before the WFI and leave that to wait for the handler's distant setting.
   */
  Code waitForInterrupt() {
    boolean masked = dice.percent(75);
    int line = registers.temporary();
    Code code = scope.code();
    code.csr(masked ? Op.CSRRCI : Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
    code.constant(line, Cause.TIMER_INTERRUPT.line()).csr(Op.CSRRS, ZERO, Csr.MIE, line);
    code.append(armTimer(masked ? dice.oneOf(0, 0, 1) : 1)).bare(Op.WFI);
    return code.csr(Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }

  /** The same with the WFI wherever {@code place} puts it. */
  Code awaitTimer(UnaryOperator<Code> place) {
    int line = registers.temporary();
    Code code = scope.code().constant(line, Cause.TIMER_INTERRUPT.line());
    code.csr(Op.CSRRS, ZERO, Csr.MIE, line).append(armTimer(1));
    return code.append(place.apply(scope.code().bare(Op.WFI)));
  }

  private Code armTimer(int ticks) {
    return scope.unpredictable(time -> Frame.setTimer(scope, time, registers.temporary(), ticks));
  }

  /** MRET as a jump, over a word that must not run. */
  Code returnAsJump() {
    int target = registers.temporary();
    Code rest = scope.code().writeCsr(Csr.MEPC, target).bare(Op.MRET).word(dice.word());
    Code code = scope.code().csr(Op.CSRRCI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
    if (scope.has(Feature.USER_MODE)) {
      code.constant(target, ModePieces.MPP_LOW_BIT).csr(Op.CSRRS, ZERO, Csr.MSTATUS, target);
    }
    return code.addressAhead(target, rest.size())
        .append(rest)
        .csr(Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }
}
