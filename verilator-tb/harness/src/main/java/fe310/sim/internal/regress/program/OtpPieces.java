package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Op;

/** The OTP's lock, its programming and both ways of reading it. */
final class OtpPieces implements DevicePieces {
  private static final int LOCK = 0x00;
  private static final int CK = 0x04;
  private static final int OE = 0x08;
  private static final int SEL = 0x0C;
  private static final int WE = 0x10;
  private static final int MR = 0x14;
  private static final int MRR = 0x18;
  private static final int MPP = 0x1C;
  private static final int VRREN = 0x20;
  private static final int VPPEN = 0x24;
  private static final int A = 0x28;
  private static final int D = 0x2C;
  private static final int Q = 0x30;
  private static final int RSCTRL = 0x34;

  private static final int WORDS = 2048;

  /** The boot code's empty FENCE, which more bits turn into a jump. */
  private static final int PATCH_POINT = 2045;

  /** Two blank words. Those from here on, and word 0, are the boot code and must stay whole. */
  private static final int BOOT_STUB = 2038;

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private int latestWord = 1;

  OtpPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    block = new Block(scope, scope.map.otp()).free(MR, MRR, MPP, Q);
    for (int offset : new int[] {LOCK, CK, OE, SEL, WE, VRREN, VPPEN}) {
      block.free(offset, () -> dice.below(2));
    }
    block.guarded(A, () -> dice.withJunk(spareWord(), WORDS - 1)).free(D, dice::fewBits);
    block.free(RSCTRL, () -> dice.below(8) << 3 | dice.oneOf(0, 0, 1, 2, dice.below(8)));
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 2, block::wild);
    menu.add(share / 4, this::programAndVerify);
    menu.add(share / 4, this::window);
  }

  /**
   * Makes every later boot go straight to {@code entry}, whatever state the flash is in by then.
   * The patch comes last and is one pulse, so a reset at any moment leaves a chip that boots.
   */
  Code bootStraightTo(int entry) {
    int low = entry << 20 >> 20;
    return Script.of(
        scope,
        script -> {
          script.write(block.at(LOCK), 1).write(block.at(WE), 1).write(block.at(VPPEN), 1);
          burn(script, BOOT_STUB, Op.LUI.encode(Registers.T0, 0, 0, entry - low));
          burn(script, BOOT_STUB + 1, Op.JALR.encode(ZERO, Registers.T0, 0, low));
          burn(script, PATCH_POINT, Op.JAL.encode(ZERO, 0, 0, 4 * (BOOT_STUB - PATCH_POINT)));
          script.write(block.at(A), spareWord()).write(block.at(LOCK), 0);
        });
  }

  /** Now and then with the lock, the write enable or the voltage missing. */
  private Code programAndVerify() {
    int word = spareWord();
    return Script.of(
        scope,
        script -> {
          for (int offset : new int[] {LOCK, WE, VPPEN}) {
            script.write(block.at(offset), dice.percent(90) ? 1 : 0);
          }
          burn(script, word, dice.percent(50) ? dice.word() : dice.fewBits());
          pulse(script.write(block.at(WE), 0)).read(block.at(Q));
          script.write(block.at(LOCK), dice.percent(15) ? 1 : 0).read(inWindow(word));
        });
  }

  private Code window() {
    Op op = dice.oneOf(MemoryPieces.LOADS);
    int word = dice.percent(70) ? spareWord() : dice.oneOf(0, dice.between(BOOT_STUB, WORDS - 1));
    int address = inWindow(word) + (dice.below(4) & -op.accessSize());
    return Script.of(
        scope,
        script -> {
          block.configure(script, dice.oneOf(LOCK, RSCTRL));
          script.read(op, address);
        });
  }

  private void burn(Script script, int word, int bits) {
    pulse(script.write(block.at(A), word).write(block.at(D), bits));
  }

  private Script pulse(Script script) {
    return script.write(block.at(CK), 0).write(block.at(CK), 1);
  }

  /** Often the word that was used last, or one whose index is a bit away. */
  private int spareWord() {
    int near = dice.percent(50) ? latestWord : latestWord ^ (1 << dice.below(11));
    boolean staysNear = 0 < near && near < BOOT_STUB && dice.percent(80);
    latestWord = staysNear ? near : dice.between(1, BOOT_STUB - 1);
    return latestWord;
  }

  private int inWindow(int word) {
    return (int) scope.map.otpWindow().base() + 4 * word;
  }
}
