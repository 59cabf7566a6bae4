package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import java.util.List;

/**
 * Pieces that use the event counters, and user mode's views of all counters. An event counter runs
 * on through other pieces, so each write reads the old count for lockstep to compare.
 */
final class CounterPieces {
  private static final int FIRST_EVENT = 8;
  private static final int EVENTS = 11;
  private static final int SELECTOR_BITS = 0x0007_FF03;
  private static final int HIGH_HALF = 0x80;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;

  CounterPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    registers = scope.registers;
  }

  Code selectForBoth() {
    return select(3).append(select(4));
  }

  Code select() {
    return select(dice.between(3, 4));
  }

  private Code select(int counter) {
    int events = dice.percent(40) ? 1 << dice.below(EVENTS) : dice.below(1 << EVENTS);
    int eventClass = dice.percent(80) ? 0 : dice.between(1, 3);
    int selector = dice.withJunk(events << FIRST_EVENT | eventClass, SELECTOR_BITS);
    int number = Csr.MHPMCOUNTER3.number() - 3 + counter;
    return scope.unpredictable(
        value -> {
          Code code = access(Op.CSRRS, value, number, ZERO).constant(value, selector);
          code.writeCsr(counter == 3 ? Csr.MHPMEVENT3 : Csr.MHPMEVENT4, value);
          return code.append(access(Op.CSRRS, value, number, ZERO));
        });
  }

  /** Sets a counter to just before a carry, that out of its 40 bits too. */
  Code set() {
    int low = Csr.MHPMCOUNTER3.number() + dice.below(2);
    List<Integer> halves =
        dice.percent(50) ? List.of(low, low + HIGH_HALF) : List.of(low + HIGH_HALF, low);
    return scope.unpredictable(
        value -> {
          Code code = scope.code();
          for (int half : halves) {
            code.constant(value, dice.oneOf(-1, -2, dice.nearCarry(), dice.nearCarry()));
            code.append(access(Op.CSRRW, value, half, value));
          }
          return code;
        });
  }

  /** Both halves of an event counter. */
  Code read() {
    int low = Csr.MHPMCOUNTER3.number() + dice.below(2);
    return scope.unpredictable(
        rd -> access(Op.CSRRS, rd, low, ZERO).append(access(Op.CSRRS, rd, low + HIGH_HALF, ZERO)));
  }

  Code openViews() {
    return scope.code().csr(Op.CSRRWI, registers.destination(), Csr.MCOUNTEREN, dice.below(32));
  }

  /** A view, or a number beside them. A write is illegal. */
  Code view() {
    int index = dice.percent(80) ? dice.below(5) : dice.below(32);
    int number = Csr.CYCLE.number() + index + dice.oneOf(0, HIGH_HALF);
    Op op = dice.oneOf(SystemPieces.CSR_OPS);
    int source = dice.percent(85) ? ZERO : dice.below(Registers.COUNT);
    return scope.unpredictable(rd -> access(op, rd, number, source));
  }

  private Code access(Op op, int rd, int number, int source) {
    return scope.code().word(op.encode(rd, source, 0, number));
  }
}
