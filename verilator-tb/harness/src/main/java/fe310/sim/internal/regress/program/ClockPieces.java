package fe310.sim.internal.regress.program;

/**
 * The oscillators and the PLL. Each program has a usual clock, to which every piece returns. It is
 * mostly slow, since that brings the always-on block within a few dozen cycles.
 */
final class ClockPieces implements DevicePieces {
  private static final int RING = 0x00;
  private static final int CRYSTAL = 0x04;
  private static final int PLL = 0x08;
  private static final int OUTPUT_DIVIDER = 0x0C;
  private static final int MONITOR = 0xF0;

  private static final int ENABLED = 1 << 30;
  private static final int RING_AT_RESET = ENABLED | 16 << 16 | 4;
  private static final int SELECTED = 1 << 16;
  private static final int FROM_CRYSTAL = 1 << 17;
  private static final int BYPASSED = 1 << 18;
  private static final int RATIOS = 0xFF7;
  private static final int UNDIVIDED = 1 << 8;

  /** Each phase of lfclk has to last two cycles; this leaves it three. */
  private static final double LEAST_HERTZ = 200e3;

  private static final double MOST_HERTZ = 400e6;

  private record Setting(int ring, int pll, int divider) {
    double hertz() {
      double hertz = (45e6 + 1.5e6 * (ring >> 16 & 31)) / ((ring & 63) + 1);
      if ((pll & SELECTED) == 0) {
        return hertz;
      }
      hertz = (pll & FROM_CRYSTAL) == 0 ? hertz : 16e6;
      if ((pll & BYPASSED) == 0) {
        hertz *= 2.0 * ((pll >> 4 & 63) + 1) / ((pll & 7) + 1) / (1 << (pll >> 10 & 3));
      }
      return (divider & UNDIVIDED) == 0 ? hertz / (2 * ((divider & 63) + 1)) : hertz;
    }
  }

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private final Setting usual;

  ClockPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    block = new Block(scope, scope.map.prci()).free(CRYSTAL, OUTPUT_DIVIDER, MONITOR);
    block.guarded(RING, () -> dice.word() | ENABLED).guarded(PLL, () -> dice.word() & ~SELECTED);
    usual =
        switch (dice.below(8)) {
          case 0 -> new Setting(RING_AT_RESET, FROM_CRYSTAL | BYPASSED, UNDIVIDED);
          case 1, 2, 3 -> new Setting(slowRing(), FROM_CRYSTAL | BYPASSED, UNDIVIDED);
          default ->
              new Setting(slowRing(), SELECTED | FROM_CRYSTAL | BYPASSED, dice.between(15, 39));
        };
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 2, this::wild);
    menu.add(share / 4, this::watchLock);
    menu.add(share / 4, this::excursion);
  }

  /** Whether an access to the always-on block takes thousands of cycles. */
  boolean isFast() {
    return usual.ring == RING_AT_RESET;
  }

  Code start() {
    return Script.of(scope, this::returnToUsual);
  }

  /** Only a reset gets the chip going again. */
  void stop(Script script) {
    script.write(block.at(CRYSTAL), 0).write(block.at(RING), 0);
  }

  private Code wild() {
    return Script.of(
        scope,
        script -> {
          block.configure(script, PLL);
          block.wild(script, dice.between(2, 6));
          returnToUsual(script);
        });
  }

  /** Lets the PLL lock, changes one thing, and sees whether it stays locked. */
  private Code watchLock() {
    int pll = dice.word() & (RATIOS | FROM_CRYSTAL);
    return Script.of(
        scope,
        script -> {
          script.write(block.at(RING), slowRing()).write(block.at(PLL), pll);
          script.repeat(10, () -> script.read(block.at(PLL)));
          if (dice.percent(70)) {
            script.write(block.at(PLL), (pll ^ (1 << dice.below(19))) & ~SELECTED);
          } else {
            block.configure(script, dice.oneOf(CRYSTAL, RING, OUTPUT_DIVIDER));
          }
          script.repeat(dice.between(1, 10), () -> script.read(block.at(PLL)));
          returnToUsual(script);
        });
  }

  /** Runs for a moment from the PLL path, with the oscillator that it does not use switched off. */
  private Code excursion() {
    Setting setting = anySelected();
    int unused = block.at((setting.pll & FROM_CRYSTAL) == 0 ? CRYSTAL : RING);
    return Script.of(
        scope,
        script -> {
          script.write(block.at(PLL), setting.pll & ~SELECTED);
          apply(script, setting);
          script.write(unused, 0).pause(dice.upToBits(7)).read(block.at(PLL)).read(unused);
          script.write(block.at(RING), setting.ring).write(block.at(PLL), setting.pll & ~SELECTED);
          returnToUsual(script);
        });
  }

  private Setting anySelected() {
    var setting = new Setting(dice.word() | ENABLED, dice.word() | SELECTED, dice.word());
    return LEAST_HERTZ <= setting.hertz() && setting.hertz() <= MOST_HERTZ
        ? setting
        : anySelected();
  }

  private void returnToUsual(Script script) {
    apply(script, usual);
  }

  /** Safe while the clock is the ring's own, or is this setting already. */
  private void apply(Script script, Setting setting) {
    script.write(block.at(RING), setting.ring).write(block.at(CRYSTAL), ENABLED);
    script.write(block.at(OUTPUT_DIVIDER), setting.divider).write(block.at(PLL), setting.pll);
  }

  private int slowRing() {
    return ENABLED | dice.below(8) << 16 | dice.between(48, 63);
  }
}
