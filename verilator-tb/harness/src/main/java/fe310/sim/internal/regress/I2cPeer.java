package fe310.sim.internal.regress;

import fe310.sim.internal.regress.program.Dice;

/**
 * Whatever else is on an I2C bus: a slave that answers to most addresses and stretches the clock, a
 * rival master, and glitches. Its seed decides how much of each. It holds no line for long.
 */
public final class I2cPeer {
  private static final int NINTH_BIT = 8;
  private static final int LONGEST_HOLD = 400;

  private final Dice dice;
  private final int stretchPercent;
  private final int rivalPercent;
  private final int longestCalm;
  private boolean scl = true;
  private boolean sda = true;

  /** The bits of this byte that have been clocked. */
  private int bits;

  private boolean isAddress;
  private boolean sends;
  private long now;
  private long sclHeldUntil;
  private long sdaHeldUntil;
  private long nextPulse;

  public I2cPeer(Dice dice) {
    this.dice = dice;
    stretchPercent = dice.oneOf(0, 10, 10, 40);
    rivalPercent = dice.oneOf(0, 0, 2, 8);
    longestCalm = dice.oneOf(150, 1000, 1000, 20_000);
  }

  public boolean pullsScl() {
    return now < sclHeldUntil;
  }

  public boolean pullsSda() {
    return now < sdaHeldUntil;
  }

  /** Takes the lines' levels, and returns the next cycle at which it acts even if they stay. */
  public long follow(long cycle, boolean sclNow, boolean sdaNow) {
    now = cycle;
    if (sclNow && !scl) {
      takeBit(sdaNow);
    } else if (scl && !sclNow) {
      prepareBit();
    } else if (scl && sdaNow != sda) {
      bits = 0;
      isAddress = true;
      sends = false;
    }
    scl = sclNow;
    sda = sdaNow;
    if (now >= nextPulse) {
      pulse();
    }
    long release = pullsScl() ? sclHeldUntil : Long.MAX_VALUE;
    return Math.min(nextPulse, pullsSda() ? Math.min(release, sdaHeldUntil) : release);
  }

  private void takeBit(boolean high) {
    if (bits == NINTH_BIT) {
      sends &= !high;
      isAddress = false;
    } else if (isAddress && bits == NINTH_BIT - 1) {
      sends = high;
    }
    bits = (bits + 1) % (NINTH_BIT + 1);
  }

  private void prepareBit() {
    int lowPercent;
    if (bits == NINTH_BIT) {
      lowPercent = isAddress || !sends ? 80 : 2 * rivalPercent;
    } else {
      lowPercent = sends ? 50 : rivalPercent;
    }
    // Letting go early, under a high SCL, is a STOP in the middle of a bit.
    int hold = dice.percent(rivalPercent) ? dice.upToBits(7) : LONGEST_HOLD;
    sdaHeldUntil = dice.percent(lowPercent) ? now + hold : now;
    if (dice.percent(stretchPercent)) {
      sclHeldUntil = now + dice.upToBits(7);
    }
  }

  /** From a spike that the filter drops to a START and a STOP. */
  private void pulse() {
    long end = now + 1 + dice.upToBits(dice.oneOf(3, 6, 9));
    if (dice.percent(30)) {
      sclHeldUntil = end;
    } else {
      sdaHeldUntil = end;
    }
    nextPulse = end + 1 + dice.below(dice.oneOf(8, longestCalm, longestCalm));
  }
}
