package fe310.sim.cosim;

import fe310.model.device.Access;
import fe310.model.internal.device.clint.ClintModel;
import fe310.rtl.clint.Clint;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import org.junit.jupiter.api.Test;

class ClintCosimTest {
  private static final Simulator<Clint> CLINT = Simulator.of(Clint::new);

  private static final int MSIP = 0x0000;
  private static final int MTIMECMP = 0x4000;
  private static final int MTIME = 0xBFF8;
  private static final int HIGH = 4;
  private static final int[] REGISTERS = {MSIP, MTIMECMP, MTIMECMP + HIGH, MTIME, MTIME + HIGH};

  @Test
  void followsItsModel() {
    try (var bench = CLINT.start()) {
      run(bench, 1);
    }
  }

  static void run(Bench<Clint> bench, long seed) {
    Clint clint = bench.dut();
    var model = new ClintModel();
    try (var cosim = new BlockCosim(bench, clint.bus, model, seed)) {
      var draw = new Draws(cosim.random());
      var slowClock = new SlowClockWave(draw, 5);
      cosim.watch("the software interrupt", clint.softwareInterrupt, model::interrupts);
      cosim.watch("the timer interrupt", clint.timerInterrupt, () -> model.interrupts() >> 1);
      cosim.beforeEachEdge(
          () -> {
            boolean high = slowClock.next();
            bench.poke(clint.lfclk, high);
            model.setInputs(high ? 1 : 0);
          });
      for (int register : REGISTERS) {
        cosim.bus().read(register);
      }
      for (int step = 0; step < 6000; step++) {
        act(cosim, model, draw);
      }
    }
  }

  private static void act(BlockCosim cosim, ClintModel model, Draws draw) {
    int half = draw.oneOf(0, HIGH);
    int time = model.read(Access.word(MTIME + half));
    int aboutToCarry = (draw.word() | (draw.oneBit(Integer.SIZE) * 2 - 1)) - draw.below(3);
    switch (draw.below(8)) {
      case 0 -> cosim.randomWrite(MTIME + half, draw.oneOf(aboutToCarry, -1 - draw.below(4)));
      case 1, 2 -> cosim.randomWrite(MTIMECMP + half, draw.near(time));
      case 3 -> cosim.bus().write(MTIMECMP + HIGH, model.read(Access.word(MTIME + HIGH)));
      case 4 -> cosim.randomAccess(draw.oneOf(REGISTERS), draw.pattern());
      case 5 -> cosim.randomAccess(draw.strayOffset(16, REGISTERS), draw.word());
      default -> cosim.randomRead(draw.oneOf(REGISTERS));
    }
  }
}
