package fe310.sim.internal.regress.program;

/**
 * The watchdog, the real-time clock, the backup registers and the power-management unit. None of
 * its pieces resets the chip; {@link RestartPieces} does that with its help.
 */
final class AlwaysOnPieces implements DevicePieces {
  static final int BACKUP = 0x080;

  private static final int WDOGCFG = 0x000;
  private static final int WDOGCOUNT = 0x008;
  private static final int WDOGCOUNT_HIGH = 0x00C;
  private static final int WDOGS = 0x010;
  private static final int WDOGFEED = 0x018;
  private static final int WDOGKEY = 0x01C;
  private static final int WDOGCMP = 0x020;
  private static final int RTCCFG = 0x040;
  private static final int RTCCOUNTLO = 0x048;
  private static final int RTCCOUNTHI = 0x04C;
  private static final int RTCS = 0x050;
  private static final int RTCKEY = 0x05C;
  private static final int RTCCMP = 0x060;
  private static final int LFROSCCFG = 0x070;
  private static final int LFCLKMUX = 0x07C;
  private static final int WAKE_PROGRAM = 0x100;
  private static final int SLEEP_PROGRAM = 0x120;
  private static final int PMUIE = 0x140;
  private static final int PMUCAUSE = 0x144;
  private static final int PMUSLEEP = 0x148;
  private static final int PMUKEY = 0x14C;
  private static final int BANDGAP = 0x210;
  private static final int AONCFG = 0x300;

  private static final int BACKUP_WORDS = 16;
  private static final int KEY = 0x0051_F15E;
  private static final int FOOD = 0x0D09_F00D;
  private static final int SCALES = 16;
  private static final int RESETS = 1 << 8;
  private static final int ZEROES_AT_MATCH = 1 << 9;
  private static final int COUNTS_ALWAYS = 1 << 12;
  private static final int COUNTS_AWAKE = 1 << 13;
  private static final int RTC_WAKES = 1 << 1;

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private final PmuPrograms programs;

  AlwaysOnPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    programs = new PmuPrograms(dice, scope.addresses.hasG002Blocks);
    block = new Block(scope, scope.map.aon()).free(RTCS, RTCKEY, RTCCMP, LFROSCCFG);
    block.free(RTCCFG, dice::word).free(RTCCOUNTLO, dice::nearCarry).free(RTCCOUNTHI);
    block.free(WDOGKEY, () -> mostly(KEY)).free(PMUKEY, () -> mostly(KEY));
    for (int word = 0; word < BACKUP_WORDS; word++) {
      block.free(BACKUP + 4 * word, dice::word);
    }
    if (scope.addresses.hasG002Blocks) {
      block.free(LFCLKMUX, dice::word).free(BANDGAP, AONCFG);
    }
    block.behind(script -> script.write(block.at(WDOGKEY), KEY));
    block.guarded(WDOGCFG, () -> dice.word() & ~RESETS).free(WDOGCOUNT, dice::nearCarry);
    block.free(WDOGFEED, () -> mostly(FOOD)).free(WDOGCOUNT_HIGH, WDOGS, WDOGCMP);
    block.behind(script -> script.write(block.at(PMUKEY), KEY));
    block.free(PMUIE, PMUCAUSE).neverWritten(PMUSLEEP);
    for (int slot = 0; slot < PmuPrograms.SLOTS; slot++) {
      int index = slot;
      block.guarded(WAKE_PROGRAM + 4 * slot, () -> programs.wake(index));
      block.guarded(SLEEP_PROGRAM + 4 * slot, () -> programs.sleep(index));
    }
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share * 2 / 3, block::wild);
    menu.add(share / 10, this::watchdogMatch);
    menu.add(share / 10, this::clockMatch);
    menu.add(share / 10, this::keyAfterAnyWrite);
    if (scope.addresses.hasG002Blocks) {
      menu.always(share / 10, this::changeWhatResetsClear);
    }
  }

  /** What a program asks after a boot. */
  Code causes() {
    return Script.of(
        scope,
        script -> {
          script.read(block.at(PMUCAUSE)).read(block.at(WDOGCFG)).read(block.at(RTCCFG));
          if (scope.addresses.hasG002Blocks) {
            script.read(block.at(PMUIE)).read(block.at(LFCLKMUX)).read(block.at(AONCFG));
            script.read(block.at(anySlot())).read(block.at(anySlot()));
          }
        });
  }

  /** The watchdog resets the chip in about so many periods of lfclk. */
  void armWatchdog(Script script, int ticks, boolean evenAsleep) {
    int scale = dice.below(3);
    int counts = evenAsleep ? COUNTS_ALWAYS : dice.oneOf(COUNTS_ALWAYS, COUNTS_AWAKE);
    watchdog(script, WDOGCOUNT, 0);
    watchdog(script, WDOGCMP, ticks >> scale);
    watchdog(script, WDOGCFG, RESETS | counts | (dice.word() & ZEROES_AT_MATCH) | scale);
  }

  /** Sleeps until the real-time clock has counted so far, or the wake pin is pulled first. */
  void sleepFor(Script script, int ticks) {
    for (int left = dice.below(4); left > 0; left--) {
      block.configure(script, anySlot());
    }
    script.write(block.at(RTCCOUNTLO), 0).write(block.at(RTCCOUNTHI), 0);
    script.write(block.at(RTCCMP), ticks).write(block.at(RTCCFG), COUNTS_ALWAYS);
    sleep(script, dice.denseWord() | RTC_WAKES);
  }

  /** Loads a sleep program that leaves the core running, as the Rev B's boot loader does. */
  void keepCoreAwake(Script script) {
    for (int slot = 0; slot < PmuPrograms.SLOTS - 1; slot++) {
      script
          .write(block.at(PMUKEY), KEY)
          .write(block.at(SLEEP_PROGRAM + 4 * slot), programs.pinsOnly());
    }
  }

  void sleep(Script script, int wakeSources) {
    script.write(block.at(PMUKEY), KEY).write(block.at(PMUIE), wakeSources);
    script.write(block.at(PMUKEY), KEY).write(block.at(PMUSLEEP), dice.operand());
  }

  private int anySlot() {
    return WAKE_PROGRAM + 4 * dice.below(2 * PmuPrograms.SLOTS);
  }

  private Code changeWhatResetsClear() {
    int offset = dice.oneOf(PMUIE, LFCLKMUX, anySlot());
    return Script.of(
        scope,
        script -> {
          block.configure(script, offset);
          script.read(block.at(offset));
        });
  }

  private Code watchdogMatch() {
    int scale = dice.below(SCALES);
    int compare = dice.upToBits(16);
    int flags = dice.word() & ~RESETS & -SCALES;
    return Script.of(
        scope,
        script -> {
          watchdog(script, WDOGCMP, compare);
          watchdog(script, WDOGCOUNT, (compare << scale) - dice.between(1, 24));
          watchdog(script, WDOGCFG, flags | scale);
          script.read(block.at(WDOGS)).read(block.at(WDOGCFG));
          if (dice.percent(50)) {
            block.configure(script, WDOGFEED);
          }
          script.read(block.at(WDOGCOUNT));
        });
  }

  private Code clockMatch() {
    int scale = dice.below(SCALES);
    long match =
        (long) dice.word() << Integer.SIZE | Integer.toUnsignedLong(dice.oneOf(0, dice.word()));
    long count = (match >> scale << scale) - dice.between(1, 16);
    return Script.of(
        scope,
        script ->
            script
                .write(block.at(RTCCMP), (int) (match >> scale))
                .write(block.at(RTCCFG), COUNTS_ALWAYS | scale)
                .write(block.at(RTCCOUNTHI), (int) (count >> Integer.SIZE))
                .write(block.at(RTCCOUNTLO), (int) count)
                .read(block.at(RTCS))
                .read(block.at(RTCCFG))
                .read(block.at(RTCCOUNTHI)));
  }

  /** Some writes close a key and others leave it open. */
  private Code keyAfterAnyWrite() {
    int key = block.at(dice.oneOf(WDOGKEY, PMUKEY));
    return Script.of(
        scope,
        script -> {
          block.wild(script.write(key, KEY), 1);
          script.read(key);
        });
  }

  private void watchdog(Script script, int offset, int value) {
    script.write(block.at(WDOGKEY), KEY).write(block.at(offset), value);
  }

  private int mostly(int right) {
    return dice.percent(70) ? right : right ^ (1 << dice.below(Integer.SIZE));
  }
}
