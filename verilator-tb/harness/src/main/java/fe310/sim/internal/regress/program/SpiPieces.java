package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;

/** One SPI master: its formats, delays and chip selects, changed before and during frames. */
final class SpiPieces implements DevicePieces {
  static final int SCKDIV = 0x00;
  static final int SCKMODE = 0x04;
  static final int CSID = 0x10;
  static final int CSDEF = 0x14;
  static final int CSMODE = 0x18;
  static final int DELAY0 = 0x28;
  static final int DELAY1 = 0x2C;
  static final int FMT = 0x40;
  static final int TXDATA = 0x48;
  static final int RXDATA = 0x4C;
  static final int TXMARK = 0x50;
  static final int FCTRL = 0x60;
  static final int FFMT = 0x64;
  static final int IP = 0x74;

  private static final int RXMARK = 0x54;
  private static final int IE = 0x70;

  private static final int DIVIDER_BITS = 12;
  private static final int BOTH_DELAYS = 0x00FF_00FF;

  /** What may be large in one program. Both at once would leave no time for a frame. */
  enum Pace {
    /** Nothing, even for a moment, since the program waits for this controller. */
    WAITED_FOR,
    BRISK,
    SLOW_CLOCK,
    LONG_DELAYS
  }

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private final QueuePieces queues;
  private final Pace pace;

  SpiPieces(Scope scope, Peripheral spi, int depth, Pace pace) {
    this.scope = scope;
    this.pace = pace;
    dice = scope.dice;
    block = new Block(scope, spi.region()).free(RXDATA, IP, FCTRL, FFMT);
    queues = new QueuePieces(scope, block.at(TXDATA), block.at(IP), depth);
    block
        .guarded(SCKDIV, this::divider)
        .guarded(DELAY0, this::delays)
        .guarded(DELAY1, this::delays);
    block.free(FMT, this::format).free(TXDATA, () -> dice.below(256));
    block.free(CSID, () -> dice.below(8)).free(CSDEF, () -> ~dice.fewBits());
    block.free(TXMARK, queues::watermark).free(RXMARK, queues::watermark);
    for (int offset : new int[] {SCKMODE, CSMODE, IE}) {
      block.free(offset, () -> dice.below(4));
    }
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 3, block::wild);
    menu.always(share / 10, this::configure);
    menu.always(share / 5, this::disturbFrames);
    menu.add(pace == Pace.WAITED_FOR ? 0 : share / 20, this::extremeForAMoment);
    menu.add(share / 6, queues::send);
    menu.add(share / 5, queues::receive);
  }

  private Code configure() {
    return Script.of(
        scope, script -> block.configure(script, SCKDIV, DELAY0, DELAY1, SCKMODE, FMT, CSMODE));
  }

  /** Writes a setting at some point of a selection, and often takes it back at once. */
  private Code disturbFrames() {
    int setting = dice.oneOf(CSMODE, CSMODE, CSID, CSDEF, DELAY1, SCKDIV, SCKMODE, FMT);
    return Script.of(
        scope,
        script -> {
          block.configure(script, TXDATA, TXDATA);
          script.pause(dice.upToBits(7));
          block.configure(script, setting, dice.percent(50) ? setting : TXDATA);
        });
  }

  private Code extremeForAMoment() {
    int setting = dice.oneOf(SCKDIV, DELAY0, DELAY1, DELAY1);
    return Script.of(
        scope,
        script -> {
          script.write(block.at(setting), dice.word()).read(block.at(setting));
          block.configure(script, setting);
        });
  }

  private int divider() {
    int divider =
        pace == Pace.SLOW_CLOCK ? dice.upToBits(DIVIDER_BITS) : dice.oneOf(0, 0, 0, 1, 1, 2, 3, 4);
    return dice.withJunk(divider, (1 << DIVIDER_BITS) - 1);
  }

  private int delays() {
    return dice.withJunk(delay() << 16 | delay(), BOTH_DELAYS);
  }

  private int delay() {
    return pace == Pace.LONG_DELAYS ? dice.upToBits(Byte.SIZE) : dice.oneOf(0, 0, 1, 1, 2, 3);
  }

  private int format() {
    int length = dice.percent(50) ? Byte.SIZE : dice.below(16);
    return length << 16 | dice.below(4) << 2 | dice.oneOf(0, 0, 0, 1, 1, 2, 2, 3);
  }
}
