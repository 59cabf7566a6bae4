package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.hart.Region;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import java.util.List;

/** Pieces that raise exceptions. The handler skips four bytes, or goes to {@link Layout#RESUME}. */
final class TrapPieces {
  private static final List<Op> ALL_OPS = List.of(Op.values());
  private static final List<Op> ACCESSES = Scope.ops(op -> op.accessSize() > 0);

  // Fields of tdata1.
  static final int IN_USER_MODE = 1 << 3;
  static final int IN_MACHINE_MODE = 1 << 6;
  static final int BOTH_MODES = IN_USER_MODE | IN_MACHINE_MODE;
  private static final int ON_EXECUTE = 1 << 2;
  private static final int MATCH_RANGE = 1 << 7;
  private static final int MATCH_AT_LEAST = 2 << 7;
  private static final int MATCH_BELOW = 3 << 7;
  private static final int CHAIN = 1 << 11;
  private static final int LARGEST_RANGE = 16;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final ArithmeticPieces arithmetic;
  private final MemoryPieces memory;
  private final Decoder decoder;
  private boolean hasArmedATrigger;

  TrapPieces(Scope scope, ArithmeticPieces arithmetic, MemoryPieces memory) {
    this.scope = scope;
    this.arithmetic = arithmetic;
    this.memory = memory;
    dice = scope.dice;
    registers = scope.registers;
    decoder = new Decoder(scope.hart.features());
  }

  Code illegalOrCall() {
    return switch (dice.below(6)) {
      case 0 -> scope.code().bare(Op.ECALL);
      case 1 -> scope.code().mayTrap(Op.EBREAK.encode(0, 0, 0, 0));
      case 2 -> scope.code().halfword(illegalHalfword()).halfword(dice.word());
      case 3 -> scope.code().bare(dice.percent(20) ? Op.DRET : Op.ILLEGAL);
      default -> scope.code().word(illegalWord());
    };
  }

  private int illegalHalfword() {
    return dice.oneOf(scope.has(Feature.COMPRESSED) ? Compressed.ILLEGAL : Compressed.ARITHMETIC)
        .bits();
  }

  /** Mostly one bit away from a legal instruction, which is where a decoder is lax. */
  private int illegalWord() {
    int near = dice.oneOf(ALL_OPS).encode(0, 0, 0, 0) ^ (1 << dice.between(2, 31));
    int bits = dice.percent(70) ? near : dice.word();
    boolean isIllegal = Instruction.lengthOf(bits) == 4 && decoder.decode(bits).op() == Op.ILLEGAL;
    return isIllegal ? bits : illegalWord();
  }

  Code badAccess() {
    Op op = dice.percent(60) ? memory.loadOrStore() : dice.oneOf(ACCESSES);
    int size = op.accessSize();
    int address = forbiddenAddress(op) & -size;
    if (size > 1 && dice.percent(40)) {
      int word =
          dice.oneOf(address & ~3, Layout.DATA + memory.dataOffset(4), scope.addresses.gpioDs);
      address = word + (size == 2 ? dice.oneOf(1, 3) : dice.between(1, 3));
    }
    int pointer = registers.temporary();
    return scope.code().constant(pointer, address).mayTrap(memory.access(op, pointer, 0));
  }

  private int forbiddenAddress(Op op) {
    int address = anyAddress();
    Region region = scope.hart.regionAt(address);
    return (op.stores() ? region.writable() : region.readable()) ? forbiddenAddress(op) : address;
  }

  /** Mostly at the edge of a region, or one bit away from it. */
  private int anyAddress() {
    Region region = dice.percent(25) ? scope.hart.dtim() : dice.oneOf(scope.hart.regions());
    return switch (dice.below(5)) {
      case 0 -> region.base() - dice.between(1, 4);
      case 1 -> region.base() + region.size() + dice.below(4);
      case 2 -> region.base() ^ (1 << dice.below(32));
      case 3 -> region.base() + dice.below(64);
      default -> dice.word();
    };
  }

  /** A jump to where nothing may be fetched; without C, half of them are misaligned too. */
  Code badJump() {
    int address = anyAddress();
    while (scope.hart.regionAt(address).executable()) {
      address = anyAddress();
    }
    int target = registers.temporary();
    Code rest =
        scope
            .code()
            .store(Op.SW, target, registers.data, Layout.RESUME - Layout.DATA)
            .constant(target, address)
            .immediate(Op.JALR, registers.destination(), target, 0);
    return scope.code().addressAhead(target, rest.size()).append(rest);
  }

  /** Arms a trigger, runs into it and disarms it. No range reaches the handler or its data. */
  Code trigger() {
    if (scope.hart.triggers() == 0) {
      return illegalOrCall();
    }
    hasArmedATrigger = true;
    int index = dice.below(scope.hart.triggers());
    Code code = dice.percent(40) ? breakpoint(index) : watchpoint(index);
    return code.append(disarm(index)).readCsr(registers.destination(), Csr.TSELECT);
  }

  boolean hasArmedATrigger() {
    return hasArmedATrigger;
  }

  private Code breakpoint(int index) {
    int value = registers.temporary();
    Code rest = scope.code().writeCsr(Csr.TDATA2, value);
    rest.constant(value, ON_EXECUTE | dice.oneOf(0, MATCH_RANGE) | modes())
        .writeCsr(Csr.TDATA1, value);
    int firstTarget = rest.size();
    // An even address gives a range of two bytes at most, so only these can match.
    int targets = dice.between(1, 3);
    for (int i = 0; i < targets; i++) {
      rest.mayTrap(arithmetic.simpleInstruction());
    }
    return select(index).addressAhead(value, firstTarget + 4 * dice.below(targets)).append(rest);
  }

  private Code watchpoint(int index) {
    int kinds = dice.between(1, 3);
    int address = Layout.DATA + memory.dataOffset(1);
    boolean chained = index + 1 < scope.hart.triggers() && dice.percent(40);
    Code code = scope.code();
    if (chained) {
      code.append(arm(index, kinds | MATCH_AT_LEAST | CHAIN, address));
      code.append(arm(index + 1, kinds | MATCH_BELOW, address + dice.below(LARGEST_RANGE)));
    } else {
      code.append(arm(index, kinds | dice.oneOf(0, MATCH_RANGE, MATCH_AT_LEAST), address));
    }
    for (int left = dice.between(1, 3); left > 0; left--) {
      Op op = dice.percent(20) ? dice.oneOf(MemoryPieces.AMOS) : memory.loadOrStore();
      int pointer = registers.temporary();
      code.immediate(Op.ADDI, pointer, registers.data, memory.dataOffset(op.accessSize()));
      code.mayTrap(memory.access(op, pointer, 0));
    }
    return chained ? code.append(disarm(index + 1)) : code;
  }

  private Code arm(int index, int control, int address) {
    int value = registers.temporary();
    return select(index)
        .constant(value, address)
        .writeCsr(Csr.TDATA2, value)
        .constant(value, control | modes())
        .writeCsr(Csr.TDATA1, value);
  }

  private int modes() {
    return scope.hasTriggerModes()
        ? dice.oneOf(IN_MACHINE_MODE, BOTH_MODES, dice.word() & BOTH_MODES)
        : 0;
  }

  private Code disarm(int index) {
    return select(index).csr(Op.CSRRW, registers.destination(), Csr.TDATA1, ZERO);
  }

  private Code select(int index) {
    return scope.code().csr(Op.CSRRWI, ZERO, Csr.TSELECT, index);
  }
}
