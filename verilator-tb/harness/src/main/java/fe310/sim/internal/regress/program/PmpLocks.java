package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The end of a core program, where PMP entries are locked for good and machine mode runs into them.
 * It comes after the checksum, with interrupts off. What it locks is code that has run, or the
 * upper half of the data area.
 */
final class PmpLocks {
  /** The most code that {@link #lockSome} makes. */
  static final int MOST_BYTES = 720;

  private static final int MOST_BYTES_EACH = 240;

  /** A few words to either side, and the 32-byte blocks around those, are in that half. */
  private static final int FIRST_ANCHOR = Layout.DATA + Layout.DATA_BYTES / 2 + 32;

  private static final int ANCHOR_WORDS = 16;
  private static final int LOCK_BITS = 0x8080_8080;

  private final Scope scope;
  private final Dice dice;
  private final Registers registers;
  private final PmpEntries entries;
  private final ModePieces modes;
  private final Mixer mixer;
  private final MemoryPieces memory;
  private final ArithmeticPieces arithmetic;

  /** The entries whose address a lock may have frozen. */
  private final BitSet frozen = new BitSet();

  PmpLocks(Scope scope, Mixer mixer, PmpEntries entries, ModePieces modes) {
    this.scope = scope;
    this.mixer = mixer;
    this.entries = entries;
    this.modes = modes;
    dice = scope.dice;
    registers = scope.registers;
    memory = new MemoryPieces(scope);
    arithmetic = new ArithmeticPieces(scope);
    IntStream.range(0, entries.count).filter(entries::isSetAside).forEach(frozen::set);
  }

  Code lockSome() {
    Code code = entries.configure(entries.switchedOff());
    int bytes = code.size();
    while (bytes <= MOST_BYTES - MOST_BYTES_EACH && frozen.nextClearBit(0) < entries.count) {
      int entry = dice.below(entries.count);
      if (!frozen.get(entry)) {
        // Entry 0 as TOR would reach down to address 0.
        boolean asRange = entry > 0 && !frozen.get(entry - 1) && dice.percent(40);
        frozen.set(asRange ? entry - 1 : entry, entry + 1);
        Code lock = dice.percent(30) ? overCode(entry, asRange) : overData(entry, asRange);
        bytes += lock.size();
        code.append(mixer.piece(() -> lock));
      }
    }
    return code;
  }

  private Code overData(int entry, boolean asRange) {
    int address = FIRST_ANCHOR + 4 * dice.below(ANCHOR_WORDS);
    int word = address >>> 2;
    int mode =
        asRange
            ? PmpEntries.TOR
            : dice.oneOf(0, PmpEntries.NA4, PmpEntries.NAPOT, PmpEntries.NAPOT);
    Code code = scope.code();
    if (asRange) {
      code.append(entries.address(entry - 1, word - dice.below(2)));
      code.append(entries.address(entry, word + dice.below(3)));
    } else {
      int ones = mode == PmpEntries.NAPOT ? dice.below(3) : 0;
      code.append(entries.address(entry, (word & (-2 << ones)) | ((1 << ones) - 1)));
    }
    return registers.withTemporary(
        pointer -> {
          code.constant(pointer, address).append(lock(entry, mode)).append(probes(pointer));
          return code.append(tamper(entry)).append(probes(pointer));
        });
  }

  private Code probes(int pointer) {
    Code code = scope.code();
    for (int left = 3; left > 0; left--) {
      Op op = dice.percent(20) ? dice.oneOf(MemoryPieces.AMOS) : memory.loadOrStore();
      code.mayTrap(memory.access(op, pointer, dice.between(-8, 11) & -op.accessSize()));
    }
    return code;
  }

  /** The instructions right behind the write may have been fetched, and must obey it. */
  private Code overCode(int entry, boolean asRange) {
    Code body = scope.code();
    while (body.size() < 16) {
      body.append(arithmetic.simple());
    }
    Code locking = lock(entry, asRange ? PmpEntries.TOR : PmpEntries.NA4);
    Code run = modes.resumingAfter(locking.append(body.bare(Op.ECALL)));
    int anchor = registers.temporary();
    Code rest = scope.code().immediate(Op.SRLI, anchor, anchor, 2);
    if (asRange) {
      rest.writeCsr(Csr.pmpAddress(entry - 1), anchor);
      rest.immediate(Op.ADDI, anchor, anchor, dice.between(1, 2));
    }
    rest.writeCsr(Csr.pmpAddress(entry), anchor).append(run);
    // Rounds up to a word that holds nothing of the write.
    int distance = rest.size() - body.size() + 2 + dice.oneOf(0, 0, 4);
    return scope.code().addressAhead(anchor, distance).append(rest).append(tamper(entry));
  }

  /** Ends with the write that locks. */
  private Code lock(int entry, int mode) {
    int config = PmpEntries.LOCKED | mode | dice.below(8);
    return entries.write(Csr.pmpConfig(entry / 4), config << (Byte.SIZE * (entry % 4)));
  }

  /** Writes to the entry and its neighbours, of which only some may take effect. */
  private Code tamper(int entry) {
    int value = registers.temporary();
    Code code = scope.code().constant(value, dice.word() & ~LOCK_BITS);
    for (int i = Math.max(0, entry - 1); i <= Math.min(entry + 1, entries.count - 1); i++) {
      code.writeCsr(Csr.pmpAddress(i), value);
    }
    return code.writeCsr(Csr.pmpConfig(entry / 4), value);
  }
}
