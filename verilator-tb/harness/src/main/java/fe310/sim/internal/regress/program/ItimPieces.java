package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import java.util.List;
import java.util.function.Supplier;

/**
 * Pieces that allocate the ITIM, keep data and run code in it, and release it. None relies on what
 * another left there, and no value loaded from it reaches the checksum; lockstep judges those.
 */
final class ItimPieces {
  private static final int LINE_BYTES = 32;

  /** The most that a routine takes: a whole nest, and its overshoot. */
  private static final int ROUTINE_BYTES = 1700;

  private static final int NO_ROUTINE = -1;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final ModePieces modes;
  private final MemoryPieces memory;
  private final ArithmeticPieces arithmetic;
  private final int base;
  private final int size;

  /** In some programs, contents live long enough to be exposed to many refills. */
  private final int releasePercent;

  private final int[] recent = new int[6];

  /** The offset of the routine that is being made, which its pieces must leave alone. */
  private int routine = NO_ROUTINE;

  ItimPieces(Scope scope, ModePieces modes) {
    this.scope = scope;
    this.modes = modes;
    dice = scope.dice;
    registers = scope.registers;
    memory = new MemoryPieces(scope);
    arithmetic = new ArithmeticPieces(scope);
    base = scope.hart.itim().base();
    size = scope.hart.itim().size() / 2;
    releasePercent = dice.oneOf(0, 5, 30);
  }

  /** A few accesses of any kind, around a word that was used before or around the end of a line. */
  Code accesses() {
    boolean releases = routine == NO_ROUTINE && dice.percent(releasePercent);
    Code code = releases ? release() : scope.code();
    int offset = nextOffset();
    boolean mayStore =
        routine == NO_ROUTINE
            || offset + 2 * LINE_BYTES <= routine
            || offset >= routine + ROUTINE_BYTES + LINE_BYTES;
    return code.append(
        registers.withTemporary(
            pointer -> {
              Code accesses = scope.code().constant(pointer, base + offset);
              return accesses.append(
                  scope.unpredictable(rd -> around(offset, mayStore, pointer, rd)));
            }));
  }

  private int nextOffset() {
    int slot = dice.below(recent.length);
    int sizeBits = Integer.numberOfTrailingZeros(size);
    recent[slot] =
        switch (dice.below(8)) {
          case 0 -> dice.upToBits(sizeBits) & -4;
          case 1 -> (dice.below(size) | (LINE_BYTES - 1)) & -4;
          case 2 -> recent[dice.below(recent.length)] ^ (1 << dice.between(2, sizeBits - 1));
          case 3 -> dice.percent(30) ? dice.oneOf(0, size - 4) : recent[slot];
          default -> recent[slot];
        };
    return recent[slot];
  }

  private Code around(int offset, boolean mayStore, int pointer, int rd) {
    Code code = scope.code();
    for (int left = dice.between(1, 5); left > 0; left--) {
      Op op = mayStore ? memory.loadOrStore() : dice.oneOf(MemoryPieces.LOADS);
      op = mayStore && dice.percent(15) ? dice.oneOf(MemoryPieces.AMOS) : op;
      op = dice.percent(2) ? dice.oneOf(List.of(Op.LR_W, Op.SC_W)) : op;
      int word = dice.oneOf(0, 0, 0, 4, -4, LINE_BYTES);
      word = op.stores() && offset + word >= size ? 0 : word;
      int lane = dice.below(4) & (dice.percent(3) ? -1 : -op.accessSize());
      int source = op.stores() ? registers.source() : 0;
      int immediate = op.feature() == Feature.ATOMIC ? 0 : word + lane;
      code.mayTrap(op.encode(op.format().writesRd() ? rd : 0, pointer, source, immediate));
    }
    return code;
  }

  /** Any store in the window does it. */
  Code release() {
    Op op =
        scope.has(Feature.ATOMIC) && dice.percent(15)
            ? dice.oneOf(MemoryPieces.AMOS)
            : dice.oneOf(MemoryPieces.STORES);
    int offset = dice.percent(30) ? 0 : dice.below(size) & -op.accessSize();
    int pointer = registers.temporary();
    return scope.code().constant(pointer, base + size + offset).emit(memory.access(op, pointer, 0));
  }

  /** Loads or stores a word of each line in a stretch. Loads go on into the release window. */
  Code sweep() {
    boolean stores = dice.percent(30);
    int stride = LINE_BYTES + dice.oneOf(0, 4, -4);
    int first = dice.percent(50) ? 0 : dice.below(size) & -4;
    int words = Math.min(dice.oneOf(8, 32, 256), (size - 4 - first) / stride + (stores ? 1 : 3));
    return registers.withTemporary(
        pointer ->
            registers.withTemporary(
                limit ->
                    scope.unpredictable(
                        value -> {
                          Code code = scope.code().constant(pointer, base + first);
                          int loop = code.constant(limit, base + first + words * stride).size();
                          if (stores) {
                            code.register(Op.ADD, value, value, pointer);
                            code.store(Op.SW, value, pointer, 0);
                          } else {
                            code.immediate(Op.LW, value, pointer, 0);
                          }
                          code.immediate(Op.ADDI, pointer, pointer, stride);
                          return code.branchBack(Op.BNE, pointer, limit, loop);
                        })));
  }

  /**
   * Copies other pieces to the ITIM and calls them there. What is made after them has no 16-bit
   * form, so that leaving one of them out changes no later choice.
   */
  Code call(Supplier<Code> body) {
    int alignment = scope.has(Feature.COMPRESSED) ? 2 : 4;
    int offset = dice.between(0, Math.max(0, size - ROUTINE_BYTES)) & -alignment;
    int link = registers.link();
    routine = offset;
    Code function = registers.holding(link, held -> body.get().immediate(Op.JALR, ZERO, link, 0));
    routine = NO_ROUTINE;
    boolean fits = offset + function.size() <= size;
    Code code = copy(function, base + offset, fits);
    Code calls = Code.uncompressed();
    for (int left = dice.between(1, 3); left > 0; left--) {
      // All but the first find the ITIM as the FENCE.I before them left it.
      if (calls.size() == 0 || dice.percent(30)) {
        calls.bare(Op.FENCE_I);
      }
      int target = registers.temporary();
      calls.constant(target, base + offset).immediate(Op.JALR, link, target, 0);
    }
    return fits ? code.append(calls) : code;
  }

  /** Jumps over the bytes, which leaves their address in a register, and copies them if it may. */
  private Code copy(Code bytes, int destination, boolean fits) {
    return registers.withTemporary(
        from ->
            registers.withTemporary(
                to ->
                    registers.withTemporary(
                        end -> {
                          int half = registers.temporary();
                          Code code = Code.uncompressed().jumpOver(from, bytes);
                          code.immediate(Op.AUIPC, end, 0, 0).constant(to, destination);
                          int loop = code.size();
                          code.immediate(Op.LHU, half, from, 0).store(Op.SH, half, to, 0);
                          code.immediate(Op.ADDI, from, from, 2).immediate(Op.ADDI, to, to, 2);
                          code.branchBack(Op.BNE, from, end, loop);
                          return fits ? code : Code.uncompressed();
                        })));
  }

  /** Runs off the end of the allocated part, maybe within an instruction, into the zeros there. */
  Code runOffTheEnd() {
    int end = base + (dice.percent(20) ? size : LINE_BYTES * dice.between(1, size / LINE_BYTES));
    int halfAnInstruction = Op.LUI.encode(registers.destination(), 0, 0, dice.word());
    int last =
        scope.has(Feature.COMPRESSED) && dice.percent(50)
            ? Compressed.NOP | halfAnInstruction << 16
            : arithmetic.simpleInstruction();
    boolean releasesAgain = dice.percent(25);
    return registers.withTemporary(
        pointer -> {
          Code code = release().constant(pointer, end - 4);
          int word = registers.temporary();
          code.constant(word, last).store(Op.SW, word, pointer, 0);
          if (releasesAgain) {
            code.append(release());
          }
          Code jump = scope.code().bare(Op.FENCE_I).immediate(Op.JALR, ZERO, pointer, 0);
          return code.append(modes.resumingAfter(jump));
        });
  }

  boolean keepsItsContents() {
    return releasePercent == 0;
  }
}
