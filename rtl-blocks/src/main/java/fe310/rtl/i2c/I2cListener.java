package fe310.rtl.i2c;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;

/**
 * Filters the two lines, and finds bits, STARTs and STOPs on them, whoever drives them.
 *
 * <p>A line's level is the majority of its last three samples, which are a quarter of a tick apart.
 * The timer waits at its start while a sample would change nothing.
 */
final class I2cListener extends Module {
  private static final int SAMPLES = 3;

  /**
   * While it is 0, every cycle is a sample. So the long prescale after reset has no hold on the
   * first command.
   */
  final Bit enable = input();

  /** Samples are this many cycles and one more apart. */
  final UInt interval = input(I2c.PRESCALE_BITS - 2);

  final Bit sclIn = input();
  final Bit sdaIn = input();
  final I2cHeard heard = output(new I2cHeard());

  /** From a START to the next STOP. */
  final Bit busy = output();

  I2cListener() {
    describe("Filters SCL and SDA, and finds bits, STARTs and STOPs.");
    var timer = reg(interval.width()).init(0);
    var sclSamples = reg(SAMPLES).init(0b111);
    var sdaSamples = reg(SAMPLES).init(0b111);

    var settled = sclSamples.eq(sclIn.repeat(SAMPLES)).and(sdaSamples.eq(sdaIn.repeat(SAMPLES)));
    var samples = timer.eq(0).or(enable.not());
    timer.set(mux(samples.or(settled), interval, timer.sub(1)));
    when(
        samples,
        () -> {
          sclSamples.set(cat(sclSamples.bits(1, 0), sclIn));
          sdaSamples.set(cat(sdaSamples.bits(1, 0), sdaIn));
        });

    var scl = majority(sclSamples);
    var sda = majority(sdaSamples);
    var sclBefore = regNext(scl).init(true);
    var sdaBefore = regNext(sda).init(true);
    var lastBit = regWhen(scl.andNot(sclBefore), sda).init(true);
    var start = all(sclBefore, scl, sdaBefore, sda.not());
    var stop = all(sclBefore, scl, sdaBefore.not(), sda);
    var inUse = regWhen(start.or(stop), start).init(false);

    heard.sda.set(sda);
    heard.lastBit.set(lastBit);
    heard.stop.set(stop);
    busy.set(inUse);
  }

  private static Bit majority(UInt samples) {
    return mux(samples.bit(0).eq(samples.bit(1)), samples.bit(0), samples.bit(2));
  }
}
