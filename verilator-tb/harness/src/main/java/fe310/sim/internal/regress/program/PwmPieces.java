package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;

/** One PWM. Its counter is set to just before the points where something happens. */
final class PwmPieces implements DevicePieces {
  private static final int CFG = 0x00;
  private static final int COUNT = 0x08;
  private static final int SCALED = 0x10;
  private static final int KEY = 0x1C;
  private static final int FIRST_CMP = 0x20;
  private static final int CHANNELS = 4;

  private static final int SCALES = 16;
  private static final int EN_ALWAYS = 1 << 12;
  private static final int OTHER_FLAGS = 0xFF0F_2700;

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private final int bits;

  PwmPieces(Scope scope, Peripheral pwm, int bits) {
    this.scope = scope;
    this.bits = bits;
    dice = scope.dice;
    block = new Block(scope, pwm.region()).free(SCALED, KEY);
    block.free(CFG, () -> configuration(dice.oneOf(0, 0, 1, 2, dice.below(SCALES))));
    block.free(COUNT, dice::nearCarry);
    for (int channel = 0; channel < CHANNELS; channel++) {
      block.free(FIRST_CMP + 4 * channel, () -> dice.upToBits(bits));
    }
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share * 2 / 3, block::wild);
    menu.add(share / 3, this::approach);
  }

  private int configuration(int scale) {
    int flags = dice.word() & (dice.percent(50) ? dice.word() : -1) & OTHER_FLAGS;
    return flags | (dice.percent(65) ? EN_ALWAYS : 0) | scale;
  }

  /** Runs into a match, its mirror image, the middle of a period or the end of one or two. */
  private Code approach() {
    int scale = dice.below(SCALES);
    int period = 1 << bits;
    int compare = dice.below(period);
    int point = dice.oneOf(compare, period - compare, period / 2, period, 2 * period, 2 * period);
    // Bits above the period must not matter, and each bit within it must.
    int beyond = ((2 * period) << scale) * dice.oneOf(0, dice.word());
    int missing = dice.percent(25) ? 1 << dice.between(bits, bits + scale) : 0;
    int count = (beyond + (point << scale) - dice.between(1, 20)) & ~missing;
    return Script.of(
        scope,
        script ->
            script
                .write(block.at(FIRST_CMP + 4 * dice.below(CHANNELS)), compare)
                .write(block.at(CFG), configuration(scale))
                .write(block.at(COUNT), count)
                .pause(dice.below(30))
                .read(block.at(CFG))
                .read(block.at(dice.oneOf(COUNT, SCALED))));
  }
}
