package fe310.model.internal.hart;

import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Instruction;
import java.util.ArrayList;
import java.util.Arrays;

/**
 * Fetches and decodes. It keeps decoded blocks by address; like the chip's cache, they go stale
 * when memory changes, until FENCE.I.
 */
final class FetchUnit {
  /** Enough for 64 KiB of code without a conflict. */
  private static final int SLOTS = 1 << 15;

  /** No instruction has an odd address. */
  private static final int EMPTY = 1;

  private final HartConfig config;
  private final Ram dtim;
  private final Itim itim;
  private final Bus bus;
  private final Protection protection;
  private final Decoder decoder;
  private final Semantics semantics;

  private final int[] addresses = new int[SLOTS];
  private final Block[] blocks = new Block[SLOTS];
  private boolean isEmpty;
  private Region latestRegion = Region.UNMAPPED;

  FetchUnit(
      HartConfig config, Ram dtim, Itim itim, Bus bus, Protection protection, Semantics semantics) {
    this.config = config;
    this.dtim = dtim;
    this.itim = itim;
    this.bus = bus;
    this.protection = protection;
    this.semantics = semantics;
    decoder = new Decoder(config.features());
    invalidate();
  }

  void invalidate() {
    if (!isEmpty) {
      Arrays.fill(addresses, EMPTY);
      isEmpty = true;
    }
  }

  /**
   * The instructions from {@code pc}, past branches, to the next jump. There is at least one. A
   * block outlives changes of the PMP, so the caller must check that it may run.
   */
  Block blockAt(int pc) {
    int slot = (pc >>> 1) & (SLOTS - 1);
    if (addresses[slot] != pc) {
      blocks[slot] = decodeBlock(pc);
      addresses[slot] = pc;
      isEmpty = false;
    }
    return blocks[slot];
  }

  private Block decodeBlock(int start) {
    requireExecutable(start, bitsAt(start));
    var block = new ArrayList<Step>();
    int pc = start;
    Instruction last;
    do {
      last = decode(bitsAt(pc));
      block.add(semantics.of(last, pc));
      pc += last.length();
    } while (!endsBlock(last) && block.size() < Block.MOST_STEPS && isExecutable(pc + 2));
    return new Block(block);
  }

  private static boolean endsBlock(Instruction instruction) {
    return switch (instruction.op().format()) {
      case JUMP, JUMP_REGISTER, BARE -> true;
      default -> false;
    };
  }

  /** The instruction that a fetch would now give; a half outside the code regions reads as 0. */
  int bitsAt(int pc) {
    int low = halfword(pc);
    return Instruction.lengthOf(low) == 2 ? low : low | halfword(pc + 2) << 16;
  }

  Instruction decode(int bits) {
    return decoder.decode(bits);
  }

  void requireExecutable(int pc, int bits) {
    if (!isExecutable(pc) || !protection.allowsFetch(pc)) {
      throw new Trap(Cause.FETCH_ACCESS_FAULT, pc);
    }
    if (Instruction.lengthOf(bits) == 4
        && !(isExecutable(pc + 2) && protection.allowsFetch(pc + 2))) {
      throw new Trap(Cause.FETCH_ACCESS_FAULT, pc + 2);
    }
  }

  /** The word that holds the address, or 0 where the address map has no code. */
  int word(int address) {
    if (dtim.contains(address)) {
      return dtim.word(address);
    }
    if (itim.contains(address)) {
      return itim.word(address);
    }
    return isExecutable(address) ? bus.fetch(address & ~3) : 0;
  }

  private boolean isExecutable(int address) {
    if (!latestRegion.contains(address)) {
      latestRegion = config.regionAt(address);
    }
    return latestRegion.executable();
  }

  private int halfword(int address) {
    return (word(address) >>> Lanes.shift(address)) & 0xFFFF;
  }
}
