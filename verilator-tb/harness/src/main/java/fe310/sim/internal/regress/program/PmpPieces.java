package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.hart.Kinds;
import fe310.model.internal.hart.Region;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import fe310.soc.config.MemoryMap;

/**
 * Pieces that lay unlocked PMP entries around an address, and then access it with user mode's
 * rights. An entry's bounds are a few words away, or one address bit, so that each comparison
 * decides an access. The entries stay behind, and machine mode must ignore them.
 */
final class PmpPieces {
  private static final int REACH_WORDS = 3;

  /** Where to probe: how many words to either side are harmless, and whether to store. */
  private record Target(int address, int reach, boolean takesStores) {}

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final PmpEntries entries;
  private final ModePieces modes;
  private final ArithmeticPieces arithmetic;
  private final MemoryPieces memory;

  private int decidingEntry;

  PmpPieces(Scope scope, PmpEntries entries, ModePieces modes) {
    this.scope = scope;
    this.entries = entries;
    this.modes = modes;
    dice = scope.dice;
    registers = scope.registers;
    arithmetic = new ArithmeticPieces(scope);
    memory = new MemoryPieces(scope);
  }

  /** Loads and stores under MPRV. Each refusal is skipped, so one setting serves many. */
  Code data() {
    Target target = target();
    int status = ModePieces.MPRV | (dice.percent(10) ? ModePieces.MPP_LOW_BIT : 0);
    Code code = modes.maskInterrupts(status).append(layAround(target.address));
    code.append(
        registers.withTemporary(
            pointer -> {
              Code probes = scope.code().constant(pointer, target.address);
              for (int rounds = dice.between(1, 2); rounds > 0; rounds--) {
                probes.append(scope.unpredictable(rd -> changeAndProbe(target, pointer, rd)));
              }
              return probes;
            }));
    if (target.reach > 0 && scope.hart.dtim().contains(target.address) && dice.percent(25)) {
      code.append(reserve(target.address));
    }
    return code.append(modes.unmaskInterrupts());
  }

  private Target target() {
    int inData =
        Layout.DATA + 4 * dice.between(REACH_WORDS, Layout.DATA_BYTES / 4 - 1 - REACH_WORDS);
    Region itim = scope.hart.itim();
    return switch (dice.below(12)) {
      case 0 -> new Target(scope.addresses.gpioDs, 0, true);
      case 1 -> new Target(scope.addresses.mtime, 0, false);
      case 2 ->
          new Target(scope.addresses.plicPriorities + 4 * dice.between(4, 48), REACH_WORDS, false);
      case 3 -> within((int) scope.map.maskRom().base(), (int) scope.map.maskRom().size(), false);
      case 4, 5 -> within(Layout.DTIM, scope.config.dtimSize(), false);
      case 6 -> itim.size() > 0 ? within(itim.base(), itim.size(), true) : target();
      case 7 ->
          dice.percent(20)
              ? within((int) MemoryMap.FLASH.base(), (int) MemoryMap.FLASH.size(), false)
              : target();
      default -> new Target(inData, REACH_WORDS, true);
    };
  }

  private Target within(int base, int size, boolean takesStores) {
    return new Target(base + (dice.below(size) & -4), 0, takesStores);
  }

  /** The first access follows a change of permissions directly, and must obey it. */
  private Code changeAndProbe(Target target, int pointer, int rd) {
    Code code = scope.code();
    if (dice.percent(60)) {
      Op op = dice.percent(50) ? Op.CSRRS : Op.CSRRC;
      code.constant(rd, dice.between(1, 3) << (Byte.SIZE * (decidingEntry % 4)));
      code.csr(op, ZERO, Csr.pmpConfig(decidingEntry / 4), rd);
    }
    for (int left = dice.between(2, 3 + target.reach); left > 0; left--) {
      Op op = target.takesStores ? memory.loadOrStore() : dice.oneOf(MemoryPieces.LOADS);
      op = target.takesStores && dice.percent(15) ? dice.oneOf(MemoryPieces.AMOS) : op;
      int lane = dice.below(4) & (dice.percent(5) ? -1 : -op.accessSize());
      int offset = 4 * dice.between(-target.reach, target.reach) + lane;
      code.mayTrap(
          op.encode(
              op.loads() ? rd : 0,
              pointer,
              op.stores() ? pointer : 0,
              op.feature() == Feature.ATOMIC ? 0 : offset));
    }
    return code;
  }

  /** The SC never has the reservation, since a halt might take that away. */
  private Code reserve(int address) {
    return registers.withTemporary(
        pointer -> {
          Code code = scope.code().constant(pointer, address ^ 4);
          code.word(memory.access(Op.LR_W, pointer, 0)).immediate(Op.XORI, pointer, pointer, 4);
          return code.word(memory.access(Op.SC_W, pointer, 0));
        });
  }

  /** Runs a few instructions in user mode, with the bounds among them. */
  Code fetch() {
    Code body = scope.code();
    for (int left = dice.between(2, 6); left > 0; left--) {
      body.append(dice.percent(25) ? memory.direct() : arithmetic.simple());
    }
    Code visit = modes.visit(body);
    int middle = body.size() / 2 - ModePieces.bytesFromEnd(body);
    return registers.withTemporary(
        anchor -> {
          Code rest = scope.code().immediate(Op.SRLI, anchor, anchor, 2);
          rest.append(lay(anchor, Kinds.EXECUTE)).append(visit);
          return scope.code().addressAhead(anchor, rest.size() + middle).append(rest);
        });
  }

  /** The same in the ITIM. */
  Code fetchFromItim() {
    Region itim = scope.hart.itim();
    int address = itim.base() + 4 * dice.below(itim.size() / 8 - 1);
    return registers
        .withTemporary(
            pointer -> {
              int word = registers.temporary();
              Code code = scope.code().constant(pointer, address);
              code.constant(word, arithmetic.simpleInstruction()).store(Op.SW, word, pointer, 0);
              code.constant(word, Op.ECALL.encode(0, 0, 0, 0)).store(Op.SW, word, pointer, 4);
              code.bare(Op.FENCE_I).immediate(Op.SRLI, pointer, pointer, 2);
              return code.append(lay(pointer, Kinds.EXECUTE));
            })
        .append(modes.visitAt(address));
  }

  private Code layAround(int address) {
    return registers.withTemporary(
        anchor -> scope.code().constant(anchor, address >>> 2).append(lay(anchor, 0)));
  }

  /**
   * Sets up a few entries near the word whose number is in {@code anchor}, and often one above them
   * that covers everything.
   *
   * @param usual permissions that most entries get
   */
  private Code lay(int anchor, int usual) {
    Code code = scope.code();
    int[] configs = entries.switchedOff();
    int highest = 0;
    for (int left = dice.oneOf(1, 1, 2, 2, 3); left > 0; left--) {
      int entry = dice.below(entries.count);
      int mode =
          dice.oneOf(
              PmpEntries.TOR, PmpEntries.TOR, PmpEntries.NA4, PmpEntries.NAPOT, PmpEntries.NAPOT);
      configs[entry] = mode | dice.below(8) | (dice.percent(40) ? usual : 0);
      code.append(bound(entry, mode, anchor));
      highest = Math.max(highest, entry);
      decidingEntry = entry;
    }
    if (highest + 1 < entries.count && dice.percent(60)) {
      int entry = dice.between(highest + 1, entries.count - 1);
      int opposite = ~configs[decidingEntry] & PmpEntries.ALL_PERMISSIONS;
      configs[entry] =
          PmpEntries.NAPOT | (dice.percent(50) ? opposite : PmpEntries.ALL_PERMISSIONS);
      code.append(entries.address(entry, -1));
    }
    return code.append(entries.configure(configs));
  }

  private Code bound(int entry, int mode, int anchor) {
    if (mode == PmpEntries.NA4) {
      return address(entry, anchor, dice.between(-1, 1), 0, dice.percent(40) ? anyBit() : 0);
    }
    if (mode == PmpEntries.NAPOT) {
      // With the zero above its ones made sure of, the size is exact.
      int ones = dice.percent(40) ? dice.below(3) : dice.between(0, PmpEntries.ADDRESS_BITS);
      int miss = dice.percent(45) ? dice.oneOf(2 << ones, anyBit() & (-2 << ones)) : 0;
      return address(entry, anchor, dice.between(-1, 1), (2 << ones) - 1, 1 << ones | miss);
    }
    Code code = scope.code();
    if (entry > 0 && dice.percent(90)) {
      code.append(address(entry - 1, anchor, dice.between(-3, 1), 0, farOff()));
    }
    return code.append(address(entry, anchor, dice.between(0, 3), 0, farOff()));
  }

  private int anyBit() {
    return 1 << dice.below(Integer.SIZE);
  }

  /** Now and then, a difference whose highest bit is any one. */
  private int farOff() {
    int bit = anyBit();
    return dice.percent(35) ? bit | (dice.word() & (bit - 1)) : 0;
  }

  /** Writes {@code ((anchor + words) | set) ^ inverted} to the entry's address. */
  private Code address(int entry, int anchor, int words, int set, int inverted) {
    return registers.withTemporary(
        value -> {
          Code code = scope.code().immediate(Op.ADDI, value, anchor, words);
          combine(code, Op.OR, value, set);
          combine(code, Op.XOR, value, inverted);
          return code.writeCsr(Csr.pmpAddress(entry), value);
        });
  }

  private void combine(Code code, Op op, int register, int bits) {
    if (bits != 0) {
      int operand = registers.temporary();
      code.constant(operand, bits).register(op, register, register, operand);
    }
  }
}
