package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Format;
import fe310.model.internal.isa.Op;
import fe310.soc.config.MemoryMap;
import java.util.List;

/** Pieces that load and store without trapping, on a chip that has their instructions. */
final class MemoryPieces {
  static final List<Op> LOADS = Scope.ops(op -> op.format() == Format.LOAD);
  static final List<Op> STORES = Scope.ops(op -> op.format() == Format.STORE);
  static final List<Op> AMOS = Scope.ops(op -> op.loads() && op.stores());

  /** Where the mask ROM has its text. */
  private static final int CONFIG_STRING = 0x3B0;

  private static final int CONFIG_STRING_BYTES = 96;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private int latestOffset;

  MemoryPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    registers = scope.registers;
  }

  /** An access by any operation, at {@code offset} from {@code base} unless it is atomic. */
  int access(Op op, int base, int offset) {
    int source = op.stores() ? registers.source() : 0;
    int rd = op.format().writesRd() ? registers.destination() : 0;
    return op.encode(rd, base, source, op.feature() == Feature.ATOMIC ? dice.below(4) : offset);
  }

  Op loadOrStore() {
    if (dice.percent(30)) {
      return dice.percent(50) ? Op.LW : Op.SW;
    }
    return dice.oneOf(dice.percent(50) ? LOADS : STORES);
  }

  /** A place in the data area, often in the word that was used last. */
  int dataOffset(int size) {
    latestOffset =
        dice.percent(45) ? (latestOffset & ~3) + dice.below(4) : dice.below(Layout.DATA_BYTES);
    return latestOffset & -size;
  }

  /** A few accesses back to back, to fill the store pipeline and hit what is in it. */
  Code direct() {
    Code code = scope.code();
    for (int left = dice.oneOf(1, 1, 1, 2, 3, 5); left > 0; left--) {
      Op op = loadOrStore();
      code.emit(access(op, registers.data, dataOffset(op.accessSize())));
    }
    return code;
  }

  /** An access whose address depends on a recent result. */
  Code indexed() {
    Op op = loadOrStore();
    int index = registers.source();
    int pointer = registers.temporary();
    int offset = dice.between(-2047, 2047);
    return scope
        .code()
        .immediate(Op.ANDI, pointer, index, Layout.DATA_BYTES - op.accessSize())
        .register(Op.ADD, pointer, pointer, registers.data)
        .immediate(Op.ADDI, pointer, pointer, -offset)
        .emit(access(op, pointer, offset));
  }

  /** An access through a pointer that has just been loaded. */
  Code chased() {
    Op op = loadOrStore();
    int slot = dataOffset(4);
    int pointer = registers.temporary();
    return scope
        .code()
        .store(Op.SW, registers.data, registers.data, slot)
        .immediate(Op.LW, pointer, registers.data, slot)
        .emit(access(op, pointer, dataOffset(op.accessSize())));
  }

  Code atomic() {
    if (!scope.has(Feature.ATOMIC) && dice.percent(90)) {
      return direct();
    }
    return registers.withTemporary(
        pointer -> {
          Code code = pointerInto(pointer);
          for (int left = dice.oneOf(1, 1, 2); left > 0; left--) {
            code.emit(access(dice.oneOf(AMOS), pointer, 0));
          }
          return code;
        });
  }

  /**
   * LR and SC, in ways whose outcome does not depend on when an interrupt drops the reservation.
   */
  Code reservation() {
    return registers.withTemporary(
        pointer -> {
          Code code = pointerInto(pointer);
          if (scope.has(Feature.RESERVATIONS) && dice.percent(60)) {
            code.append(registers.withTemporary(value -> retryLoop(pointer, value)));
          } else if (dice.percent(60)) {
            code.emit(access(Op.LR_W, pointer, 0)).immediate(Op.XORI, pointer, pointer, 4);
          }
          return code.emit(access(Op.SC_W, pointer, 0));
        });
  }

  private Code retryLoop(int pointer, int value) {
    return scope
        .code()
        .register(Op.LR_W, value, pointer, 0)
        .immediate(Op.ADDI, value, value, dice.immediate())
        .register(Op.SC_W, value, pointer, value)
        .branchBack(Op.BNE, value, Code.ZERO, 0);
  }

  private Code pointerInto(int pointer) {
    return scope.code().immediate(Op.ADDI, pointer, registers.data, dataOffset(4));
  }

  /** Accesses over the bus, whose results come late. */
  Code device() {
    // An always-on register takes thousands of cycles, so it is rare.
    int address = dice.below(400) == 0 ? scope.addresses.aonBackup : scope.addresses.gpioDs;
    return registers.withTemporary(
        pointer -> {
          Code code = scope.code().constant(pointer, address);
          for (int left = dice.between(1, 3); left > 0; left--) {
            Op op = dice.percent(25) ? dice.oneOf(AMOS) : loadOrStore();
            code.emit(access(op, pointer, dice.below(4) & -op.accessSize()));
          }
          return code;
        });
  }

  /** A load from the mask ROM, the OTP or, rarely since it is slow, the flash. */
  Code readOnly() {
    long text = scope.map.maskRom().base() + CONFIG_STRING + 32L * dice.below(2);
    long base =
        switch (dice.below(5)) {
          case 0, 1 -> text;
          case 2 ->
              scope.map.maskRom().base() + dice.oneOf(0, CONFIG_STRING ^ (64 << dice.below(7)));
          default -> scope.map.otpWindow().end() - 64;
        };
    Op op = dice.oneOf(LOADS);
    int pointer = registers.temporary();
    return scope
        .code()
        .constant(pointer, (int) (dice.percent(3) ? MemoryMap.FLASH.base() : base))
        .emit(access(op, pointer, dice.below(64) & -op.accessSize()));
  }

  /** Every word of the mask ROM's text. */
  Code configString() {
    int first = (int) scope.map.maskRom().base() + CONFIG_STRING;
    return registers.withTemporary(
        pointer -> {
          Code code = scope.code().constant(pointer, first);
          for (int offset = 0; offset < CONFIG_STRING_BYTES; offset += 4) {
            code.emit(access(Op.LW, pointer, offset));
          }
          return code;
        });
  }

  /** The fields of a FENCE are ignored. */
  Code fence() {
    int sets = dice.percent(50) ? 0xFF : dice.below(1 << 12);
    int unusedFields = dice.percent(20) ? dice.below(Registers.COUNT) : 0;
    return scope.code().word(Op.FENCE.encode(unusedFields, unusedFields, 0, sets));
  }
}
