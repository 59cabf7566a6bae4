package fe310.sim.cosim;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.model.device.Access;
import fe310.model.internal.device.prci.PrciModel;
import fe310.rtl.prci.ClockSettings;
import fe310.rtl.prci.Prci;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrciCosimTest {
  private static final Simulator<Prci> PRCI = Simulator.of(Prci::new);

  private static final int HFROSCCFG = 0x00;
  private static final int HFXOSCCFG = 0x04;
  private static final int PLLCFG = 0x08;
  private static final int PLLOUTDIV = 0x0C;
  private static final int[] REGISTERS = {HFROSCCFG, HFXOSCCFG, PLLCFG, PLLOUTDIV, 0xF0};

  private static final int OSCILLATOR_ENABLE = 1 << 30;
  private static final int BYPASS = 1 << 18;

  @Test
  void followsItsModel() {
    try (var bench = PRCI.start()) {
      run(bench, 1);
    }
  }

  static void run(Bench<Prci> bench, long seed) {
    var model = new PrciModel();
    try (var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      var session = new Session(bench, model, cosim);
      for (int round = 0; round < 3; round++) {
        session.resetSettings();
        IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        for (int step = 0; step < 2000; step++) {
          session.act();
        }
      }
    }
  }

  private static final class Session {
    private final Bench<Prci> bench;
    private final PrciModel model;
    private final BlockCosim cosim;
    private final Draws draw;
    private final SlowClockWave slowClock;
    private int slowSamples;

    Session(Bench<Prci> bench, PrciModel model, BlockCosim cosim) {
      this.bench = bench;
      this.model = model;
      this.cosim = cosim;
      draw = new Draws(cosim.random());
      slowClock = new SlowClockWave(draw, 6);
      cosim.beforeEachEdge(this::moveSlowClock);
      ClockSettings settings = bench.dut().settings;
      watch("hfroscdiv", settings.hfroscdiv, HFROSCCFG, 0);
      watch("hfrosctrim", settings.hfrosctrim, HFROSCCFG, 16);
      watch("hfroscen", settings.hfroscen, HFROSCCFG, 30);
      watch("hfxoscen", settings.hfxoscen, HFXOSCCFG, 30);
      watch("pllr", settings.pllr, PLLCFG, 0);
      watch("pllf", settings.pllf, PLLCFG, 4);
      watch("pllq", settings.pllq, PLLCFG, 10);
      watch("pllsel", settings.pllsel, PLLCFG, 16);
      watch("pllrefsel", settings.pllrefsel, PLLCFG, 17);
      watch("pllbypass", settings.pllbypass, PLLCFG, 18);
      watch("plloutdiv", settings.plloutdiv, PLLOUTDIV, 0);
      watch("plloutdivby1", settings.plloutdivby1, PLLOUTDIV, 8);
    }

    /** This reset needs no clock, since the settings may have stopped it. */
    void resetSettings() {
      bench.poke(bench.dut().settingsReset, true);
      bench.poke(bench.dut().settingsReset, false);
      model.reset();
      cosim.idle(4);
    }

    void act() {
      int pll = model.read(Access.word(PLLCFG)) & ~BYPASS;
      int mostlyOn = draw.word() | (draw.oneIn(4) ? 0 : OSCILLATOR_ENABLE);
      switch (draw.below(16)) {
        case 0, 1 -> cosim.randomWrite(PLLCFG, pll ^ draw.oneOf(0, draw.oneBit(20)));
        case 2 -> cosim.randomWrite(draw.oneOf(HFROSCCFG, HFXOSCCFG), mostlyOn);
        case 3, 4 -> cosim.randomAccess(draw.oneOf(REGISTERS), draw.pattern());
        case 5 -> cosim.randomAccess(draw.strayOffset(15, REGISTERS), draw.word());
        default -> cosim.randomRead(PLLCFG);
      }
    }

    /** The PLL counts a tick at the edge at which mtime does: the fifth to see the clock high. */
    private void moveSlowClock() {
      boolean high = slowClock.next();
      bench.poke(bench.dut().lfclk, high);
      model.setInputs((slowSamples >> 3 & 0b11) == 0b01 ? 1 : 0);
      slowSamples = slowSamples << 1 | (high ? 1 : 0);
    }

    private void watch(String name, UInt port, int register, int shift) {
      int ones = (1 << port.width()) - 1;
      cosim.watch(name, port, () -> model.read(Access.word(register)) >>> shift & ones);
    }

    private void watch(String name, Bit port, int register, int shift) {
      cosim.watch(name, port, () -> model.read(Access.word(register)) >>> shift);
    }
  }
}
