package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import fe310.rtl.core.MemoryRegion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The registers of one device, and accesses to them in any order, of any size and at any time. */
final class Block {
  private static final int MOST_READS_IN_A_ROW = 16;

  private enum Freedom {
    ANY_VALUE,
    /** Other values would stop the program, or keep the device busy for the rest of it. */
    OWN_VALUES,
    READS_ONLY
  }

  /** {@code unlock} comes before most writes. */
  private record Register(
      int offset, Freedom freedom, IntSupplier values, Consumer<Script> unlock) {}

  private final Scope scope;
  private final Dice dice;
  private final int base;
  private final int offsetBits;
  private final List<Register> registers = new ArrayList<>();
  private Consumer<Script> unlock = script -> {};

  Block(Scope scope, MemoryRegion region) {
    this.scope = scope;
    dice = scope.dice;
    base = (int) region.base();
    offsetBits = Long.numberOfTrailingZeros(region.size());
  }

  int at(int offset) {
    return base + offset;
  }

  /** A register that takes any value, and most often one of those that make the device work. */
  Block free(int offset, IntSupplier usual) {
    return add(offset, Freedom.ANY_VALUE, usual);
  }

  Block free(int... offsets) {
    for (int offset : offsets) {
      free(offset, dice::operand);
    }
    return this;
  }

  /** A register that gets only these values, or some of their bytes. */
  Block guarded(int offset, IntSupplier safe) {
    return add(offset, Freedom.OWN_VALUES, safe);
  }

  Block neverWritten(int offset) {
    return add(offset, Freedom.READS_ONLY, () -> 0);
  }

  /** The registers that are added from now on are written after these steps. */
  Block behind(Consumer<Script> key) {
    unlock = key;
    return this;
  }

  private Block add(int offset, Freedom freedom, IntSupplier values) {
    registers.add(new Register(offset, freedom, values, unlock));
    return this;
  }

  /** A few accesses of any kind. */
  Code wild() {
    return Script.of(scope, script -> wild(script, dice.between(1, 5)));
  }

  void wild(Script script, int accesses) {
    for (int left = accesses; left > 0; left--) {
      Register register = dice.percent(8) ? stray() : dice.oneOf(registers);
      boolean writes = register.freedom != Freedom.READS_ONLY && dice.percent(75);
      if (writes) {
        write(script, register);
      }
      if (!writes || dice.percent(60)) {
        Op op = dice.percent(85) ? Op.LW : dice.oneOf(MemoryPieces.LOADS);
        script.read(op, at(register.offset) + lane(op));
      }
    }
  }

  /** Reads the registers in order, or a run of them if there are many. */
  Code survey() {
    int count = Math.min(registers.size(), MOST_READS_IN_A_ROW);
    int first = dice.below(registers.size());
    return Script.of(
        scope,
        script -> {
          for (int i = 0; i < count; i++) {
            script.read(at(registers.get((first + i) % registers.size()).offset));
          }
        });
  }

  /** Writes a whole usual value to each of these registers. */
  void configure(Script script, int... offsets) {
    for (int offset : offsets) {
      Register register = find(offset);
      register.unlock.accept(script);
      script.write(at(offset), register.values.getAsInt());
    }
  }

  /** An offset one bit away from a register's, which is where a decoder is lax. */
  private Register stray() {
    return find(dice.oneOf(registers).offset ^ (1 << dice.between(2, offsetBits - 1)));
  }

  private Register find(int offset) {
    return registers.stream()
        .filter(register -> register.offset == offset)
        .findFirst()
        .orElseGet(() -> new Register(offset, Freedom.ANY_VALUE, dice::word, script -> {}));
  }

  private void write(Script script, Register register) {
    if (dice.percent(85)) {
      register.unlock.accept(script);
    }
    boolean free = register.freedom == Freedom.ANY_VALUE;
    Op op = dice.percent(80) ? Op.SW : dice.oneOf(MemoryPieces.STORES);
    if (scope.has(Feature.ATOMIC) && dice.percent(8)) {
      op = free ? dice.oneOf(MemoryPieces.AMOS) : Op.AMOSWAP_W;
    }
    int lane = lane(op);
    int address = at(register.offset) + lane;
    if (free && dice.percent(8)) {
      script.writeFrom(op, address, scope.registers.source());
    } else {
      int word = free && dice.percent(12) ? dice.operand() : register.values.getAsInt();
      script.write(op, address, word >>> (Byte.SIZE * lane));
    }
  }

  private int lane(Op op) {
    return dice.below(4) & -op.accessSize();
  }
}
