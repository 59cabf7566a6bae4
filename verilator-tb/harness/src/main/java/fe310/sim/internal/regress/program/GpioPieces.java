package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;

/** Pads, their interrupts, and the routes of peripherals to them. */
final class GpioPieces implements DevicePieces {
  static final int INPUT_EN = 0x04;
  static final int DS = 0x14;
  static final int RISE_IE = 0x18;
  static final int RISE_IP = 0x1C;
  static final int FALL_IE = 0x20;
  static final int FALL_IP = 0x24;

  private static final int INPUT_VAL = 0x00;
  private static final int OUTPUT_EN = 0x08;
  private static final int OUTPUT_VAL = 0x0C;
  private static final int PUE = 0x10;
  private static final int HIGH_IE = 0x28;
  private static final int HIGH_IP = 0x2C;
  private static final int LOW_IE = 0x30;
  private static final int LOW_IP = 0x34;
  private static final int IOF_EN = 0x38;
  private static final int IOF_SEL = 0x3C;
  private static final int OUT_XOR = 0x40;
  private static final int PASSTHRU_HIGH_IE = 0x44;
  private static final int PASSTHRU_LOW_IE = 0x48;

  private final Scope scope;
  private final Dice dice;
  private final Block block;

  GpioPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    block = new Block(scope, scope.map.gpio()).free(INPUT_VAL, DS);
    block.free(INPUT_EN, () -> ~dice.fewBits()).free(IOF_EN, () -> ~dice.fewBits());
    block.free(IOF_SEL, () -> usualFunctions() ^ dice.fewBits());
    for (int offset : new int[] {OUTPUT_VAL, PUE, RISE_IP, FALL_IP, HIGH_IP, LOW_IP}) {
      block.free(offset, dice::word);
    }
    for (int offset : new int[] {OUTPUT_EN, OUT_XOR, RISE_IE, FALL_IE, HIGH_IE, LOW_IE}) {
      block.free(offset, dice::fewBits);
    }
    if (scope.addresses.hasG002Blocks) {
      block.free(PASSTHRU_HIGH_IE, dice::sparseWord).free(PASSTHRU_LOW_IE, dice::sparseWord);
    }
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share * 3 / 4, block::wild);
    menu.add(share / 4, this::acknowledge);
  }

  /** Gives most pads to their peripherals. */
  Code routeAll() {
    return Script.of(scope, script -> block.configure(script, IOF_SEL, IOF_EN, INPUT_EN));
  }

  Code route(Peripheral peripheral) {
    return Script.of(scope, script -> connect(scope, script, peripheral));
  }

  /** Gives a peripheral its pads. */
  static void connect(Scope scope, Script script, Peripheral peripheral) {
    int pads = padsOf(peripheral);
    script.change(scope.addresses.gpio + IOF_SEL, pads, peripheral.pins().iof() == 1);
    script.change(scope.addresses.gpio + IOF_EN, pads, true);
  }

  /** Clears one kind of pending bit, and watches it come back. */
  private Code acknowledge() {
    int pending = block.at(dice.oneOf(RISE_IP, FALL_IP, HIGH_IP, LOW_IP));
    return Script.of(
        scope, script -> script.copy(pending, pending).read(pending).read(block.at(INPUT_VAL)));
  }

  /** Where two peripherals share a pad, either may get it. */
  private int usualFunctions() {
    int select = 0;
    int wantedByZero = 0;
    for (Peripheral peripheral : scope.config.peripherals()) {
      if (peripheral.pins().iof() == 1) {
        select |= padsOf(peripheral);
      } else {
        wantedByZero |= padsOf(peripheral);
      }
    }
    return dice.percent(50) ? select : select & ~wantedByZero;
  }

  private static int padsOf(Peripheral peripheral) {
    return peripheral.pins().gpio().values().stream()
        .mapToInt(pad -> 1 << pad)
        .reduce(0, (a, b) -> a | b);
  }
}
