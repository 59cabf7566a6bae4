package fe310.sim.cosim;

import static fe310.sim.cosim.SpiMap.CSDEF;
import static fe310.sim.cosim.SpiMap.CSID;
import static fe310.sim.cosim.SpiMap.CSMODE;
import static fe310.sim.cosim.SpiMap.DELAY0;
import static fe310.sim.cosim.SpiMap.DELAY1;
import static fe310.sim.cosim.SpiMap.FCTRL;
import static fe310.sim.cosim.SpiMap.FFMT;
import static fe310.sim.cosim.SpiMap.FMT;
import static fe310.sim.cosim.SpiMap.IE;
import static fe310.sim.cosim.SpiMap.IP;
import static fe310.sim.cosim.SpiMap.REGISTERS;
import static fe310.sim.cosim.SpiMap.RXDATA;
import static fe310.sim.cosim.SpiMap.RXMARK;
import static fe310.sim.cosim.SpiMap.SCKDIV;
import static fe310.sim.cosim.SpiMap.SCKMODE;
import static fe310.sim.cosim.SpiMap.TXDATA;
import static fe310.sim.cosim.SpiMap.TXMARK;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.internal.device.spi.SpiModel;
import fe310.rtl.spi.Spi;
import fe310.rtl.spi.SpiConfig;
import fe310.rtl.spi.SpiPins;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpiCosimTest {
  private static final int LINES = 4;
  private static final int DEPTH = 8;
  private static final Simulator<Spi> SPI =
      Simulator.of(() -> new Spi(new SpiConfig(LINES, DEPTH, SpiConfig.Flash.NONE)));

  @Test
  void followsItsModel() {
    try (var bench = SPI.start()) {
      run(bench, DEPTH, 1);
    }
  }

  @Test
  void followsItsModelWithThreeLinesAndDeepFifos() {
    try (var bench = Bench.of(() -> new Spi(new SpiConfig(3, 32, SpiConfig.Flash.NONE)))) {
      run(bench, 32, 3);
    }
  }

  @Test
  void followsItsModelThroughTheLongestDelays() {
    var model = new SpiModel(LINES, DEPTH);
    try (var bench = SPI.start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, 2)) {
      connect(bench, model, cosim);
      // Each row: sckdiv, both delay registers, fmt.
      for (int[] row : new int[][] {{0xFFF, 0, 0x2_0000}, {1, -1, 0x8_0000}}) {
        cosim.bus().write(SCKDIV, row[0]);
        cosim.bus().write(DELAY0, row[1]);
        cosim.bus().write(DELAY1, row[1]);
        cosim.bus().write(FMT, row[2]);
        cosim.bus().write(TXDATA, 0x5A);
        cosim.bus().write(TXDATA, 0xA5);
        finish(cosim, model);
        IntStream.of(REGISTERS).forEach(cosim.bus()::read);
      }
    }
  }

  static void run(Bench<Spi> bench, int depth, long seed) {
    var model = new SpiModel(bench.dut().pins.cs.width(), depth);
    try (var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      connect(bench, model, cosim);
      var draw = new Draws(cosim.random());
      for (int round = 0; round < 120; round++) {
        if (round % 40 == 0) {
          cosim.reset();
          IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        }
        exercise(cosim, model, draw);
      }
    }
  }

  /** Compares the pins in every cycle. */
  static void watchPins(Bench<Spi> bench, SpiModel model, BlockCosim cosim) {
    SpiPins pins = bench.dut().pins;
    cosim.watch(
        "the pins (DQ enables from bit 16, CS from 5, SCK in 4, driven DQ from 0)",
        () -> {
          int sck = bench.peek(pins.sck) ? 1 << SpiModel.SCK_PIN : 0;
          int cs = (int) bench.peek(pins.cs) << SpiModel.FIRST_CS_PIN;
          int enables = (int) bench.peek(pins.dqEnable);
          int levels = cs | sck | ((int) bench.peek(pins.dqOut) & enables);
          return enables << 16 | levels;
        },
        () -> {
          int enables = model.outputEnables();
          return (enables & 0xF) << 16 | (model.outputs() & enables);
        });
  }

  /** Runs until the model has nothing left to do. */
  static void finish(BlockCosim cosim, SpiModel model) {
    while (model.quietCycles() != Device.FOREVER) {
      cosim.idle(model.quietCycles());
    }
  }

  /** A round of traffic, in which settings change often or seldom and the FIFOs fill or drain. */
  static void exercise(BlockCosim cosim, SpiModel model, Draws draw) {
    int changeOdds = draw.oneOf(2, 6, 30);
    int sendOdds = draw.oneOf(2, 5, 20);
    int readOdds = draw.oneOf(3, 10, 100);
    for (int step = 0; step < 200; step++) {
      if (draw.oneIn(2)) {
        cosim.approachEvent(6);
      }
      if (draw.oneIn(changeOdds)) {
        changeSetting(cosim, model, draw);
      } else if (draw.oneIn(sendOdds)) {
        cosim.randomWrite(TXDATA, draw.word() >>> draw.oneOf(0, 1, 1, 1));
      } else if (draw.oneIn(readOdds)) {
        cosim.randomAccess(RXDATA, draw.word());
      } else if (draw.oneIn(3)) {
        cosim.randomRead(draw.oneOf(TXDATA, IP, IP, draw.oneOf(REGISTERS)));
      }
    }
  }

  private static void connect(Bench<Spi> bench, SpiModel model, BlockCosim cosim) {
    watchPins(bench, model, cosim);
    cosim.watch("the interrupt", bench.dut().interrupt, model::interrupts);
    cosim.beforeEachEdge(
        () -> {
          int dq = cosim.random().nextInt(16);
          bench.poke(bench.dut().pins.dqIn, dq);
          model.setInputs(dq);
        });
  }

  private static void changeSetting(BlockCosim cosim, SpiModel model, Draws draw) {
    int shortDelays = draw.word() & ~0x00FC_00FC & (draw.word() | 0xFF00_FF00);
    int fastClock = (draw.word() & ~0xFFF) | draw.oneOf(0, 0, 1, 2, 3, 4);
    int same = draw.oneOf(CSID, CSDEF, CSMODE);
    switch (draw.below(12)) {
      case 0 -> writePart(cosim, SCKDIV, fastClock, draw);
      case 1 -> writePart(cosim, draw.oneOf(DELAY0, DELAY1), shortDelays, draw);
      case 2, 3 -> cosim.randomWrite(FMT, draw.word());
      case 4 -> cosim.randomWrite(FMT, 0x8_0000 | (draw.word() & 0xD));
      case 5, 6 -> cosim.randomWrite(CSMODE, draw.word());
      case 7 -> cosim.randomWrite(draw.oneOf(CSID, CSDEF, SCKMODE), draw.word());
      case 8 -> cosim.randomWrite(same, model.read(Access.word(same)));
      case 9, 10 -> cosim.randomWrite(draw.oneOf(TXMARK, RXMARK, IE, IP, FFMT), draw.word());
      default -> {
        cosim.randomAccess(draw.strayOffset(12, REGISTERS), draw.word());
        cosim.bus().write(FCTRL, draw.word() & ~1);
      }
    }
  }

  /** Writes with any size but never by an atomic, which could make a delay long. */
  private static void writePart(BlockCosim cosim, int offset, int value, Draws draw) {
    int bytes = draw.oneOf(1, 2, 4, 4);
    int lane = draw.below(4) & -bytes;
    cosim.bus().write(offset + lane, bytes, value >>> (Byte.SIZE * lane));
  }
}
