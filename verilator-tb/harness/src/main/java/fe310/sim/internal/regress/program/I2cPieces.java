package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;

/**
 * One I2C master: whole transfers, and commands and settings at the wrong moment. No wait is for
 * ever, since a command does not end while SCL is held low.
 */
final class I2cPieces implements DevicePieces {
  private static final int PRERLO = 0x00;
  private static final int PRERHI = 0x04;
  private static final int CTR = 0x08;
  private static final int TXR_RXR = 0x0C;
  private static final int CR_SR = 0x10;

  private static final int EN = 1 << 7;
  private static final int IEN = 1 << 6;

  private static final int STA = 1 << 7;
  private static final int STO = 1 << 6;
  private static final int RD = 1 << 5;
  private static final int WR = 1 << 4;
  private static final int ACK = 1 << 3;
  private static final int IACK = 1;
  private static final int IF = 1;

  private static final int BYTE = 0xFF;
  private static final int LEAST_PRESCALE = 4;

  /** Enough for a command at the usual prescales. */
  private static final int MOST_POLLS = 90;

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private final Peripheral i2c;
  private final int prescale;

  /** A tick then takes so long that nothing may drop the command, and nobody waits for it. */
  private final boolean isSlow;

  I2cPieces(Scope scope, Peripheral i2c) {
    this.scope = scope;
    this.i2c = i2c;
    dice = scope.dice;
    isSlow = dice.percent(20);
    prescale =
        isSlow
            ? 1 << dice.between(5, 15) | dice.upToBits(14)
            : dice.oneOf(LEAST_PRESCALE, dice.between(4, 9), dice.between(4, 20));
    block = new Block(scope, i2c.region()).free(TXR_RXR, dice::word).free(CR_SR, this::command);
    block.guarded(PRERLO, this::lowPrescale);
    block.guarded(PRERHI, () -> dice.withJunk(prescale >> Byte.SIZE, BYTE));
    block.guarded(CTR, () -> dice.word() | (isSlow || dice.percent(80) ? EN : 0));
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 3, block::wild);
    menu.always(share / 6, this::transfer);
    if (!isSlow) {
      menu.always(share / 10, this::interfere);
      menu.add(share / 30, this::extremeForAMoment);
    }
  }

  /** An address and a few bytes one way, as a driver would do it. */
  private Code transfer() {
    boolean reads = dice.percent(50);
    return Script.of(
        scope,
        script -> {
          setUp(script);
          run(script, STA | WR, (dice.word() & ~1) | (reads ? 1 : 0));
          for (int left = dice.between(0, 2); left > 0; left--) {
            int ending = left > 1 ? 0 : dice.oneOf(ACK | STO, ACK | STO, ACK, STO);
            run(script, (reads ? RD : WR) | ending, dice.word());
          }
          if (dice.percent(30)) {
            run(script, STO, dice.word());
          }
        });
  }

  /** A write at any point of a command, and a look at what became of that. */
  private Code interfere() {
    return Script.of(
        scope,
        script -> {
          block.configure(script, TXR_RXR, CR_SR);
          script.pause(dice.below((prescale + 1) * dice.oneOf(6, 12, 56)));
          int target = dice.oneOf(CR_SR, CR_SR, TXR_RXR, CTR);
          if (target == CTR) {
            script.write(block.at(CTR), dice.word() & ~EN).read(block.at(CR_SR));
          }
          block.configure(script, target);
          script.read(block.at(CR_SR)).read(block.at(TXR_RXR));
        });
  }

  private Code extremeForAMoment() {
    int setting = dice.oneOf(PRERLO, PRERHI);
    return Script.of(
        scope,
        script -> {
          script.write(block.at(CTR), 0).write(block.at(setting), dice.word());
          script.read(block.at(setting));
          block.configure(script, setting, CTR);
        });
  }

  private void setUp(Script script) {
    GpioPieces.connect(scope, script, i2c);
    if (!isSlow && dice.percent(50)) {
      script.write(block.at(CTR), 0);
    }
    block.configure(script, PRERLO, PRERHI);
    script.write(block.at(CTR), EN | (dice.word() & IEN));
  }

  private void run(Script script, int command, int data) {
    script.write(block.at(TXR_RXR), data & BYTE).write(block.at(CR_SR), command | IACK);
    script.poll(block.at(CR_SR), IF, isSlow ? 2 : MOST_POLLS).read(block.at(TXR_RXR));
  }

  private int command() {
    int work = dice.oneOf(STA | WR, WR, RD, STO, STA, STA | STO, 0, dice.word(), dice.word());
    return work | (dice.word() & (ACK | IACK));
  }

  private int lowPrescale() {
    int value = isSlow || dice.percent(90) ? prescale : dice.below(2 * LEAST_PRESCALE);
    return dice.withJunk(value & BYTE, BYTE);
  }
}
