package fe310.sim.cosim;

import static java.lang.Integer.toUnsignedLong;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.rtl.gpio.Gpio;
import fe310.rtl.gpio.PinFunctions;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GpioCosimTest {
  private static final int[] SLOTS = {0xFF03_07FC, 0x0078_3C0F};
  private static final Simulator<Gpio> GPIO =
      Simulator.of(() -> new Gpio(toUnsignedLong(SLOTS[0]), toUnsignedLong(SLOTS[1])));

  private static final int[] REGISTERS = IntStream.rangeClosed(0, 18).map(i -> 4 * i).toArray();
  private static final int[] INTERRUPT_ENABLES = {0x18, 0x20, 0x28, 0x30, 0x44, 0x48};
  private static final int[] PENDING = {0x1C, 0x24, 0x2C, 0x34};

  @Test
  void followsItsModel() {
    try (var bench = GPIO.start()) {
      run(bench, Generation.G000, 1);
    }
  }

  @Test
  void followsItsModelWithInterruptsThatPassThrough() {
    try (var bench =
        Bench.of(() -> Gpio.withPassThrough(toUnsignedLong(SLOTS[0]), toUnsignedLong(SLOTS[1])))) {
      run(bench, Generation.G002, 2);
    }
  }

  static void run(Bench<Gpio> bench, Generation generation, long seed) {
    Gpio gpio = bench.dut();
    var model = new GpioModel(generation);
    model.occupy(0, SLOTS[0]);
    model.occupy(1, SLOTS[1]);
    try (var cosim = new BlockCosim(bench, gpio.bus, model, seed)) {
      var draw = new Draws(cosim.random());
      watch(cosim, gpio, model);
      cosim.beforeEachEdge(() -> movePins(bench, model, draw));
      for (int round = 0; round < 3; round++) {
        driveFunction(bench, model, 0, draw);
        driveFunction(bench, model, 1, draw);
        reset(bench, cosim);
        IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        for (int step = 0; step < 1500; step++) {
          act(cosim, draw);
        }
      }
    }
  }

  private static void watch(BlockCosim cosim, Gpio gpio, GpioModel model) {
    cosim.watch("the pads' values", gpio.pads.o, model::outputs);
    cosim.watch("the output enables", gpio.pads.oe, model::outputEnables);
    cosim.watch("the input enables", gpio.pads.ie, model::inputEnables);
    cosim.watch("the pull-ups", gpio.pads.pue, model::pullUps);
    cosim.watch("the drive strengths", gpio.pads.ds, model::driveStrengths);
    cosim.watch("the synchronised inputs", gpio.sync, model::synchronizedInputs);
    cosim.watch("the interrupts", gpio.interrupts, model::interrupts);
  }

  /** The pads must float as soon as the reset begins, before any clock edge. */
  private static void reset(Bench<Gpio> bench, BlockCosim cosim) {
    Gpio gpio = bench.dut();
    bench.poke(gpio.padReset, true);
    long active = bench.peek(gpio.pads.oe) | bench.peek(gpio.pads.ie) | bench.peek(gpio.pads.pue);
    cosim.require("the set of active pads in reset", (int) active, 0);
    cosim.reset();
    bench.poke(gpio.padReset, false);
  }

  private static void act(BlockCosim cosim, Draws draw) {
    switch (draw.below(8)) {
      case 0 -> cosim.randomWrite(draw.oneOf(INTERRUPT_ENABLES), draw.sparse());
      case 1, 2 -> cosim.randomWrite(draw.oneOf(PENDING), draw.word());
      case 3 -> cosim.randomRead(draw.oneOf(PENDING));
      case 4 -> cosim.randomAccess(draw.strayOffset(12, REGISTERS), draw.word());
      default -> cosim.randomAccess(draw.oneOf(REGISTERS), draw.pattern());
    }
  }

  private static void movePins(Bench<Gpio> bench, GpioModel model, Draws draw) {
    if (draw.oneIn(4)) {
      int levels = (int) bench.peek(bench.dut().pads.i) ^ (draw.sparse() & draw.word());
      bench.poke(bench.dut().pads.i, toUnsignedLong(levels));
      model.setInputs(levels);
    }
    if (draw.oneIn(16)) {
      driveFunction(bench, model, draw.below(2), draw);
    }
  }

  private static void driveFunction(Bench<Gpio> bench, GpioModel model, int function, Draws draw) {
    PinFunctions port = function == 0 ? bench.dut().iof0 : bench.dut().iof1;
    int levels = draw.word() & SLOTS[function];
    int enables = draw.word() & SLOTS[function];
    bench.poke(port.value, toUnsignedLong(levels));
    bench.poke(port.outputEnable, toUnsignedLong(enables));
    bench.poke(port.inputEnable, toUnsignedLong(~enables & SLOTS[function]));
    model.driveFunction(function, SLOTS[function], levels, enables);
  }
}
