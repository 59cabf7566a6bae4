package fe310.sim.cosim;

import fe310.model.device.Access;
import fe310.model.internal.device.pwm.PwmModel;
import fe310.rtl.pwm.Pwm;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PwmCosimTest {
  private static final Simulator<Pwm> NARROW = Simulator.of(() -> new Pwm(8));
  private static final Simulator<Pwm> WIDE = Simulator.of(() -> new Pwm(16));

  private static final int PWMCFG = 0x00;
  private static final int PWMCOUNT = 0x08;
  private static final int PWMS = 0x10;
  private static final int[] COMPARES = {0x20, 0x24, 0x28, 0x2C};
  private static final int[] REGISTERS = {PWMCFG, PWMCOUNT, PWMS, 0x1C, 0x20, 0x24, 0x28, 0x2C};

  private static final int SCALE = 0xF;
  private static final int STICKY_AND_ZEROCMP = 0x300;

  @Test
  void followsItsModelWith8Bits() {
    try (var bench = NARROW.start()) {
      run(bench, 8, 1);
    }
  }

  @Test
  void followsItsModelWith16Bits() {
    try (var bench = WIDE.start()) {
      run(bench, 16, 2);
    }
  }

  static void run(Bench<Pwm> bench, int width, long seed) {
    Pwm pwm = bench.dut();
    var model = new PwmModel(width);
    try (var cosim = new BlockCosim(bench, pwm.bus, model, seed)) {
      var draw = new Draws(cosim.random());
      cosim.watch("the channels", pwm.channels, model::outputs);
      cosim.watch("the interrupts", pwm.interrupts, model::interrupts);
      for (int step = 0; step < 12_000; step++) {
        if (step % 4000 == 0) {
          cosim.reset();
          IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        }
        act(cosim, model, width, draw);
      }
    }
  }

  private static void act(BlockCosim cosim, PwmModel model, int width, Draws draw) {
    int scaled = model.read(Access.word(PWMS));
    int settings = draw.word() & ~(draw.word() & STICKY_AND_ZEROCMP);
    switch (draw.below(10)) {
      case 0 -> cosim.randomWrite(PWMCFG, settings & ~draw.oneOf(0, SCALE & ~1));
      case 1, 2 -> cosim.randomWrite(PWMCOUNT, justBeforeAnEvent(model, width, draw));
      case 3 -> cosim.randomWrite(draw.oneOf(COMPARES), draw.near(draw.oneOf(scaled, ~scaled)));
      case 4 -> cosim.randomAccess(draw.oneOf(REGISTERS), draw.pattern());
      case 5 -> cosim.randomAccess(draw.strayOffset(12, REGISTERS), draw.word());
      case 6, 7 -> cosim.approachEvent(10);
      default -> cosim.randomRead(draw.oneOf(PWMCFG, PWMCOUNT, PWMS));
    }
  }

  /** A count shortly before a match, a mirrored match, the middle, a wrap or a long carry. */
  private static int justBeforeAnEvent(PwmModel model, int width, Draws draw) {
    int scale = model.read(Access.word(PWMCFG)) & SCALE;
    int compare = model.read(Access.word(draw.oneOf(COMPARES)));
    int period = 1 << width;
    int wrap = 2 * period ^ (draw.oneIn(3) ? draw.oneBit(width) : 0);
    int point = draw.oneOf(compare, period - compare, period / 2, period, wrap, wrap);
    int above = draw.word() << width << 1;
    int count = draw.oneIn(6) ? draw.word() << draw.below(Integer.SIZE) : (above + point) << scale;
    return count - draw.between(1, 6);
  }
}
