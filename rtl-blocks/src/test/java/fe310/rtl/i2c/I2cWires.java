package fe310.rtl.i2c;

import fe310.rtl.testing.Rig;

/** Two lines with pull-ups and the GPIO block's delay, and a slave at 0x50 that returns 0xA5. */
final class I2cWires {
  private static final int ADDRESS = 0x50;
  private static final int REPLY = 0xA5;
  private static final int DELAY = 3;

  boolean present = true;

  /** Cycles for which the slave holds SCL low after each ninth bit. */
  int stretch;

  boolean strangerPullsSda;
  boolean scl = true;
  boolean sda = true;

  private final Rig<I2c> rig;
  private int sclHistory = -1;
  private int sdaHistory = -1;
  private int holding;
  private boolean pullsSda;
  private boolean listening;
  private boolean addressed;
  private boolean replying;
  private int bits;
  private int shifted;

  I2cWires(Rig<I2c> rig) {
    this.rig = rig;
    show();
    rig.afterEachEdge(this::follow);
  }

  private void follow() {
    boolean sclBefore = scl;
    boolean sdaBefore = sda;
    holding = Math.max(0, holding - 1);
    scl = !rig.bench.peek(rig.dut.sclLow) && holding == 0;
    sda = !(rig.bench.peek(rig.dut.sdaLow) || pullsSda || strangerPullsSda);
    if (scl && sclBefore && sda != sdaBefore) {
      listening = present && !sda;
      addressed = false;
      replying = false;
      bits = 0;
    } else if (listening && scl && !sclBefore) {
      shifted = shifted << 1 | (sda ? 1 : 0);
      bits++;
    } else if (listening && !scl && sclBefore) {
      nextBit();
    }
    show();
  }

  private void nextBit() {
    if (bits == Byte.SIZE && !addressed) {
      listening = (shifted >> 1 & 0x7F) == ADDRESS;
    } else if (bits > Byte.SIZE) {
      replying = addressed ? replying : (shifted & 2) != 0;
      listening = (shifted & 1) == 0;
      addressed = true;
      holding = stretch;
      bits = 0;
    }
    boolean repliesZero = bits < Byte.SIZE && (REPLY << bits & 0x80) == 0;
    pullsSda = listening && (replying ? repliesZero : bits == Byte.SIZE);
  }

  private void show() {
    sclHistory = sclHistory << 1 | (scl ? 1 : 0);
    sdaHistory = sdaHistory << 1 | (sda ? 1 : 0);
    rig.bench.poke(rig.dut.sclIn, (sclHistory >> DELAY & 1) == 1);
    rig.bench.poke(rig.dut.sdaIn, (sdaHistory >> DELAY & 1) == 1);
  }
}
