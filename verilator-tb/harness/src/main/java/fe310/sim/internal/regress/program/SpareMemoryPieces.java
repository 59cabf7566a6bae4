package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Op;

/**
 * Pieces that use the DTIM beyond the small data area. What it holds depends on the power-up, so no
 * value from there reaches the checksum.
 */
final class SpareMemoryPieces {
  private static final int MOST_WORDS_SWEPT = 4096;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final DtimPlan plan;
  private final MemoryPieces memory;
  private int latest = Layout.DATA;

  SpareMemoryPieces(Scope scope, MemoryPieces memory) {
    this.scope = scope;
    this.memory = memory;
    dice = scope.dice;
    registers = scope.registers;
    plan = scope.plan;
  }

  /** A store, and at once a load from the same word or from one whose address is a bit away. */
  Code scattered() {
    if (plan.spareWords() == 0) {
      return memory.direct();
    }
    return registers.withTemporary(
        pointer -> {
          Op op = dice.oneOf(MemoryPieces.STORES);
          Code code = scope.code().constant(pointer, nextWord());
          code.emit(memory.access(op, pointer, dice.below(4) & -op.accessSize()));
          if (dice.percent(50)) {
            code.constant(pointer, nextWord());
          }
          return code.append(load(pointer));
        });
  }

  private int nextWord() {
    int addressBits = Integer.numberOfTrailingZeros(plan.dtimEnd() - Layout.DTIM);
    int neighbour = latest ^ (1 << dice.between(2, addressBits - 1));
    boolean staysNear = plan.isSpare(neighbour) && dice.percent(70);
    latest = staysNear ? neighbour : plan.spareWord(dice.below(plan.spareWords()));
    return latest;
  }

  /** A load of any word, the program's own code too. */
  Code loadFromAnywhere() {
    int address = Layout.DTIM + (dice.below(plan.dtimEnd() - Layout.DTIM) & ~3);
    return registers.withTemporary(
        pointer -> scope.code().constant(pointer, address).append(load(pointer)));
  }

  private Code load(int pointer) {
    Op op = dice.oneOf(MemoryPieces.LOADS);
    int offset = dice.below(4) & -op.accessSize();
    return scope.unpredictable(rd -> scope.code().immediate(op, rd, pointer, offset));
  }

  /** Fills the DTIM below and above the code with words that lockstep compares at the end. */
  Code sweep() {
    int most = dice.percent(35) ? MOST_WORDS_SWEPT : dice.between(1, 64);
    return fill(Layout.DATA + Layout.DATA_BYTES, plan.handler(), most)
        .append(fill(plan.codeEnd(), plan.dtimEnd(), most));
  }

  private Code fill(int from, int to, int mostWords) {
    int words = (to - from) / 4;
    if (words == 0) {
      return scope.code();
    }
    int first = from + 4 * dice.between(0, Math.max(0, words - mostWords));
    int end = first + 4 * Math.min(words, mostWords);
    return registers.withTemporary(
        pointer ->
            registers.withTemporary(
                limit -> {
                  int value = registers.temporary();
                  Code code = scope.code().constant(pointer, first).constant(limit, end);
                  int loop = code.size();
                  code.register(Op.ADD, value, value, pointer).store(Op.SW, value, pointer, 0);
                  code.immediate(Op.ADDI, pointer, pointer, 4);
                  return code.branchBack(Op.BNE, pointer, limit, loop);
                }));
  }
}
