package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.hart.Kinds;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;

/**
 * Pieces that arm many triggers at once, in chains of any length and for either mode. Each chain
 * has a member that keeps it off the handler, the handler's data and the devices.
 */
final class TriggerChains {
  private static final int MATCH_SHIFT = 7;
  private static final int EQUAL = 0;
  private static final int RANGE = 1;
  private static final int AT_LEAST = 2;
  private static final int BELOW = 3;
  private static final int CHAIN = 1 << 11;
  private static final int SLOTS = 4;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final ModePieces modes;
  private final MemoryPieces memory;
  private final ArithmeticPieces arithmetic;

  TriggerChains(Scope scope, ModePieces modes) {
    this.scope = scope;
    this.modes = modes;
    dice = scope.dice;
    registers = scope.registers;
    memory = new MemoryPieces(scope);
    arithmetic = new ArithmeticPieces(scope);
  }

  Code chains() {
    int count = dice.between(1, scope.hart.triggers());
    int first = dice.between(0, scope.hart.triggers() - count);
    boolean onFetch = dice.percent(40);
    boolean inUserMode = scope.has(Feature.USER_MODE) && dice.percent(50);
    int mode = inUserMode ? TrapPieces.IN_USER_MODE : TrapPieces.IN_MACHINE_MODE;
    Code code =
        registers.withTemporary(
            anchor -> {
              Code body = onFetch ? instructions() : accesses(anchor);
              Code run = inUserMode ? modes.visitFreely(body) : body;
              Code rest = arm(first, count, anchor, onFetch, mode).append(run);
              if (!onFetch) {
                int offset = 16 * dice.below(Layout.DATA_BYTES / 16 - 1);
                return scope.code().immediate(Op.ADDI, anchor, registers.data, offset).append(rest);
              }
              int distance =
                  rest.size() - (inUserMode ? ModePieces.bytesFromEnd(body) : body.size());
              return scope.code().addressAhead(anchor, distance).append(rest);
            });
    // With its last member off, the rest of a chain cannot fire.
    for (int index = first + count - 1; index >= first; index--) {
      code.csr(Op.CSRRWI, ZERO, Csr.TSELECT, index);
      code.csr(Op.CSRRW, registers.destination(), Csr.TDATA1, ZERO);
    }
    return code;
  }

  private Code instructions() {
    Code code = scope.code();
    for (int slot = 0; slot < SLOTS; slot++) {
      code.mayTrap(arithmetic.simpleInstruction());
    }
    return code;
  }

  private Code accesses(int anchor) {
    Code code = scope.code();
    for (int slot = 0; slot < SLOTS; slot++) {
      Op op = dice.percent(15) ? dice.oneOf(MemoryPieces.AMOS) : memory.loadOrStore();
      code.mayTrap(memory.access(op, anchor, 4 * dice.below(SLOTS)));
    }
    return code;
  }

  /** Most members agree on one slot, so that the odd one decides. */
  private Code arm(int first, int count, int anchor, boolean onFetch, int mode) {
    Code code = scope.code();
    int end = first + count;
    for (int start = first; start < end; ) {
      int length = dice.percent(50) ? end - start : dice.between(1, end - start);
      int keeper = start + dice.below(length);
      int odd = dice.percent(60) ? start + dice.below(length) : -1;
      int slot = dice.below(SLOTS);
      for (int index = start; index < start + length; index++) {
        int match = index == keeper ? dice.oneOf(EQUAL, RANGE) : dice.below(4);
        int offset = 4 * slot + (match == BELOW ? 1 : 0);
        int control = mode | (onFetch ? Kinds.EXECUTE : Kinds.LOAD | Kinds.STORE);
        if (index == odd && dice.percent(50)) {
          offset = 4 * dice.below(SLOTS) + (match == AT_LEAST ? dice.below(2) : 0);
        } else if (index == odd) {
          control ^= dice.oneOf(TrapPieces.BOTH_MODES, mode, control & ~mode & dice.word());
        } else {
          control |= dice.word() & TrapPieces.BOTH_MODES;
        }
        if (match == RANGE && !onFetch) {
          offset |= dice.oneOf(0, 1, 3, 7);
        }
        control |= match << MATCH_SHIFT | (index + 1 < start + length ? CHAIN : 0);
        int value = registers.temporary();
        code.csr(Op.CSRRWI, ZERO, Csr.TSELECT, index);
        code.immediate(Op.ADDI, value, anchor, offset).writeCsr(Csr.TDATA2, value);
        code.constant(value, control).writeCsr(Csr.TDATA1, value);
      }
      start += length;
    }
    return code;
  }
}
