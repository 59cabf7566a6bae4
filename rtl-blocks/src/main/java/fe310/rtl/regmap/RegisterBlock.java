package fe310.rtl.regmap;

import fe310.hdl.Module;
import fe310.rtl.tilelink.TileLink;
import fe310.rtl.tilelink.WordSlave;

/**
 * A module that software controls through registers on a TL-UL link.
 *
 * <pre>{@code
 * public final class Stopwatch extends RegisterBlock {
 *   public Stopwatch() {
 *     super(0x1000, "Counts clock cycles");
 *     var control = registers.at(0x0, "control", "Starts and stops the count");
 *     Bit run = control.flag(0, "run", "Count while 1").readWrite();
 *     UInt count = reg(32).init(0);
 *     registers.word(0x4, "count", 32, "Cycles so far").readOnly(count);
 *     when(run, () -> count.set(count.add(1)));
 *   }
 * }
 * }</pre>
 */
public abstract class RegisterBlock extends Module {
  /** What drives the responses on {@link #bus}. */
  protected enum Answerer {
    REGISTERS,
    /** The subclass's logic. It can declare no register. */
    SUBCLASS
  }

  public final TileLink bus;
  protected final RegisterMap registers;

  private final long size;
  private final String summary;

  /**
   * Starts a block with no registers.
   *
   * @param size bytes of address space, a power of two
   * @param summary what the block is, in a phrase
   */
  protected RegisterBlock(long size, String summary) {
    this(size, summary, Answerer.REGISTERS);
  }

  /** The same, for a family of blocks of which some are memories or bridges. */
  @SuppressWarnings("this-escape") // describe only stores the text.
  protected RegisterBlock(long size, String summary, Answerer answerer) {
    if (size < 2 * TileLink.WORD_BYTES || Long.bitCount(size) != 1) {
      throw new IllegalArgumentException(
          "a block's size must be a power of two from 8, not " + size);
    }
    this.size = size;
    this.summary = summary;
    describe(summary);
    bus = input(new TileLink(bitsFor(size - 1)));
    registers = new RegisterMap(bus, answerer == Answerer.REGISTERS ? new WordSlave(bus) : null);
  }

  /** The registers as software sees them. Ask once the block is built. */
  public final BlockDescription description() {
    Class<?> type = getClass().isAnonymousClass() ? getClass().getSuperclass() : getClass();
    return new BlockDescription(type.getSimpleName(), summary, size, registers.describe());
  }
}
