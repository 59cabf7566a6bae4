package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import java.util.List;
import java.util.function.Supplier;

/**
 * Loops that walk one bit through a PMP entry's address, and try an access with user mode's rights
 * at each step. The entry alone grants it, so every bit of one comparison decides in turn.
 */
final class PmpWalks {
  /** How the entry's address follows from that of the access and from the walking bit. */
  private enum Walk {
    WORD(PmpEntries.NA4),
    BLOCK_THAT_HOLDS_IT(PmpEntries.NAPOT),
    BLOCK_BESIDE_IT(PmpEntries.NAPOT),
    SMALLEST_BLOCK(PmpEntries.NAPOT),
    TOP(PmpEntries.TOR),
    BOTTOM(PmpEntries.TOR);

    private final int mode;

    Walk(int mode) {
      this.mode = mode;
    }
  }

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final PmpEntries entries;
  private final ModePieces modes;
  private final MemoryPieces memory;

  PmpWalks(Scope scope, PmpEntries entries, ModePieces modes) {
    this.scope = scope;
    this.entries = entries;
    this.modes = modes;
    dice = scope.dice;
    registers = scope.registers;
    memory = new MemoryPieces(scope);
  }

  Code data() {
    int address =
        dice.oneOf(
            Layout.DATA + memory.dataOffset(4),
            Layout.DTIM + (dice.below(scope.config.dtimSize()) & -4),
            scope.addresses.gpioDs,
            scope.addresses.plicPriorities + 4);
    Code walk =
        registers.withTemporary(
            anchor -> {
              Code code = scope.code().constant(anchor, address >>> 2);
              return code.append(walk(anchor, () -> scope.unpredictable(rd -> load(anchor, rd))));
            });
    return modes.maskInterrupts(ModePieces.MPRV).append(walk).append(modes.unmaskInterrupts());
  }

  private Code load(int anchor, int rd) {
    return scope.code().immediate(Op.SLLI, rd, anchor, 2).mayTrap(Op.LW.encode(rd, rd, 0, 0));
  }

  Code fetch() {
    Code body = scope.code();
    return registers.withTemporary(
        anchor -> {
          Code rest = scope.code().immediate(Op.SRLI, anchor, anchor, 2);
          rest.append(walk(anchor, () -> modes.visit(body)));
          int distance = rest.size() - Integer.BYTES - ModePieces.bytesFromEnd(body);
          return scope.code().addressAhead(anchor, distance).append(rest);
        });
  }

  /** The attempt is followed by one 32-bit instruction. */
  private Code walk(int anchor, Supplier<Code> attempt) {
    int entry = dice.below(entries.count);
    Walk drawn = dice.oneOf(List.of(Walk.values()));
    Walk walk = drawn == Walk.BOTTOM && entry == 0 ? Walk.TOP : drawn;
    int[] configs = entries.switchedOff();
    configs[entry] = walk.mode | PmpEntries.ALL_PERMISSIONS;
    Code code = entries.configure(configs);
    if (walk == Walk.BOTTOM) {
      code.append(entries.address(entry, -1));
    } else if (walk == Walk.TOP && entry > 0) {
      code.append(entries.address(entry - 1, 0));
    }
    Csr walked = Csr.pmpAddress(walk == Walk.BOTTOM ? entry - 1 : entry);
    return registers.withTemporary(
        bit -> {
          // The last step has no bit, and so an exact match.
          int loop = code.constant(bit, 1 << PmpEntries.ADDRESS_BITS).size();
          code.immediate(Op.SRLI, bit, bit, 1);
          int value = registers.temporary();
          code.append(address(walk, value, anchor, bit)).writeCsr(walked, value);
          code.append(attempt.get());
          return code.word(Op.BNE.encode(0, bit, ZERO, loop - code.size()));
        });
  }

  private Code address(Walk walk, int rd, int anchor, int bit) {
    Code code = scope.code();
    return switch (walk) {
      case WORD -> code.register(Op.XOR, rd, anchor, bit);
      case SMALLEST_BLOCK -> code.register(Op.XOR, rd, anchor, bit).immediate(Op.ANDI, rd, rd, -2);
      case BLOCK_THAT_HOLDS_IT -> block(rd, anchor, bit);
      case BLOCK_BESIDE_IT ->
          block(rd, anchor, bit)
              .immediate(Op.SLLI, bit, bit, 1)
              .register(Op.XOR, rd, rd, bit)
              .immediate(Op.SRLI, bit, bit, 1);
      case TOP, BOTTOM -> {
        if (dice.percent(50)) {
          yield code.register(Op.XOR, rd, anchor, bit);
        }
        // All lower bits speak against the one that decides.
        code.immediate(Op.ADDI, rd, bit, -1).register(Op.OR, rd, rd, bit);
        yield code.register(Op.XOR, rd, rd, anchor);
      }
    };
  }

  /** Ones below the bit, and a zero in it. */
  private Code block(int rd, int anchor, int bit) {
    Code code = scope.code().immediate(Op.ADDI, rd, bit, -1).register(Op.OR, rd, rd, anchor);
    return code.register(Op.OR, rd, rd, bit).register(Op.XOR, rd, rd, bit);
  }
}
