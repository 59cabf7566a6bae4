package fe310.sim.cosim;

import static fe310.sim.cosim.SpiMap.AUTO;
import static fe310.sim.cosim.SpiMap.CSID;
import static fe310.sim.cosim.SpiMap.CSMODE;
import static fe310.sim.cosim.SpiMap.DELAY0;
import static fe310.sim.cosim.SpiMap.DELAY1;
import static fe310.sim.cosim.SpiMap.FCTRL;
import static fe310.sim.cosim.SpiMap.FFMT;
import static fe310.sim.cosim.SpiMap.FMT;
import static fe310.sim.cosim.SpiMap.HOLD;
import static fe310.sim.cosim.SpiMap.REGISTERS;
import static fe310.sim.cosim.SpiMap.RXDATA;
import static fe310.sim.cosim.SpiMap.SCKDIV;
import static fe310.sim.cosim.SpiMap.SCKMODE;
import static fe310.sim.cosim.SpiMap.TXDATA;

import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.spi.SpiModel;
import fe310.rtl.spi.Spi;
import fe310.rtl.spi.SpiConfig;
import fe310.rtl.spi.SpiPins;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import fe310.sim.TileLinkDriver;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The controller with a flash window. Pins and answers are compared in every cycle. */
class SpiFlashCosimTest {
  private static final Simulator<Spi> SPI =
      Simulator.of(() -> new Spi(new SpiConfig(1, 8, SpiConfig.Flash.WINDOW)));

  private static final int WINDOW_BITS = 29;
  private static final int WINDOW_SIZE = 1 << WINDOW_BITS;
  private static final int IMAGE_BYTES = 0x2000;

  /** Every read command, then one with too few dummy cycles and one with too few lanes. */
  private static final int[] FORMATS = {
    0x0003_0007,
    0x000B_0087,
    0x003B_1087,
    0x00BB_1447,
    0x006B_2087,
    0x00EB_2867,
    0x000B_0057,
    0x006B_1087
  };

  @Test
  void fifosFollowTheModelWithAFlashOnThePins() {
    withSession(1, Session::shiftAtRandom);
  }

  @Test
  void windowReadsWhatTheFifosProgrammed() {
    withSession(2, Session::programAndRead);
  }

  @Test
  void windowShapesEveryFormat() {
    try (var bench = SPI.start()) {
      var draw = new Draws(new SplittableRandom(3));
      var waveform = new WindowWaveform(bench, draw);
      var bus = new TileLinkDriver(bench, bench.dut().bus, waveform::step);
      var window = new TileLinkDriver(bench, bench.dut().window(), waveform::step);
      for (int round = 0; round < 120; round++) {
        configureAtRandom(bus, waveform, draw);
        // Start just below a long carry, which the check for a continued read must get right.
        int offset = (draw.word() << draw.below(WINDOW_BITS - 1)) - draw.oneBit(6);
        int next = -1;
        for (int read = 0; read < 5 && next < WINDOW_SIZE; read++) {
          offset &= WINDOW_SIZE - 1;
          int bytes = Math.min(Integer.lowestOneBit(offset | 32), draw.oneBit(6));
          waveform.check(offset, bytes, offset == next, window.readBurst(offset, bytes));
          next = offset + bytes;
          offset = draw.oneOf(next, next, next ^ draw.oneBit(WINDOW_BITS), draw.word());
        }
      }
    }
  }

  private static void configureAtRandom(TileLinkDriver bus, WindowWaveform waveform, Draws draw) {
    int protocols = draw.below(3) << 8 | draw.below(3) << 10 | draw.below(3) << 12;
    int ffmt = (draw.word() & ~0x3F00) | protocols;
    int fmt = draw.word();
    var settings =
        new WindowWaveform.Settings(
            ffmt, draw.oneOf(1, 1, 2, 3, 4, 7), draw.below(4), (fmt & 4) != 0);
    waveform.expect(settings);
    bus.write(SCKDIV, settings.halfPeriod() - 1);
    bus.write(SCKMODE, settings.sckmode());
    bus.write(CSMODE, draw.below(4));
    bus.write(FMT, fmt);
    bus.write(FFMT, ffmt);
  }

  private static void withSession(long seed, Consumer<Session> script) {
    byte[] image = new byte[IMAGE_BYTES];
    new SplittableRandom(seed).nextBytes(image);
    var model = new SpiModel(1, 8, new FlashChip(image));
    try (var bench = SPI.start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      var session = new Session(bench, model, cosim, new FlashChip(image));
      IntStream.of(REGISTERS).forEach(cosim.bus()::read);
      script.accept(session);
    }
  }

  private static final class Session {
    private final Bench<Spi> bench;
    private final SpiModel model;
    private final BlockCosim cosim;
    private final FlashChip flash;
    private final Draws draw;
    private final TileLinkDriver window;
    private final WindowFollower follower;
    private int padHistory;

    Session(Bench<Spi> bench, SpiModel model, BlockCosim cosim, FlashChip flash) {
      this.bench = bench;
      this.model = model;
      this.cosim = cosim;
      this.flash = flash;
      draw = new Draws(cosim.random());
      window = new TileLinkDriver(bench, bench.dut().window(), () -> cosim.idle(1)).withStalls(1);
      SpiCosimTest.watchPins(bench, model, cosim);
      cosim.watch("the interrupt", bench.dut().interrupt, model::interrupts);
      cosim.beforeEachEdge(this::runFlash);
      follower = new WindowFollower(bench, bench.dut().window(), model.window(), cosim);
    }

    void shiftAtRandom() {
      cosim.bus().write(FCTRL, 0);

      for (int round = 0; round < 40; round++) {
        SpiCosimTest.exercise(cosim, model, draw);
        if (round % 2 == 1) {
          readInAnyFormat();
        }
      }
    }

    /** The window takes the pins over whatever the FIFOs are doing, and gives them back. */
    private void readInAnyFormat() {
      cosim.bus().write(FCTRL, 1);
      for (int read = 0; read < 3; read++) {
        cosim.bus().write(draw.oneOf(FFMT, FFMT, CSMODE, CSID), draw.word());
        read(draw.oneOf(follower.offset(), draw.below(WINDOW_SIZE)), draw.oneBit(4));
      }
      cosim.bus().write(FCTRL, 0);
    }

    void programAndRead() {
      command(0x06);
      command(0x01, 0x40);
      for (int round = 0; round < 40; round++) {
        cosim.bus().write(SCKDIV, draw.below(4));
        cosim.bus().write(SCKMODE, draw.oneOf(0, 3));
        cosim.bus().write(DELAY0, draw.word() & 0x1_0001);
        cosim.bus().write(DELAY1, draw.word() & 0x1_0001);
        int address = draw.below(IMAGE_BYTES);
        command(0x06);
        command(draw.oneOf(2, 2, 2, 0x20), 0, address >> 8, address & 0xFF, draw.below(256));
        for (int read = 0; read < 4; read++) {
          cosim.bus().write(FFMT, draw.oneOf(FORMATS));
          read(address, draw.oneBit(6));
        }
      }
    }

    /** Takes the pins from the window, and gives them back while bytes are still queued. */
    private void command(int... bytes) {
      cosim.bus().write(CSMODE, HOLD);
      cosim.bus().write(FCTRL, 0);
      read(0, 4);
      cosim.idle(50);
      IntStream.of(bytes).forEach(data -> cosim.bus().write(TXDATA, data));
      cosim.bus().write(FCTRL, 1);
      SpiCosimTest.finish(cosim, model);
      cosim.bus().write(CSMODE, AUTO);
      IntStream.rangeClosed(0, bytes.length).forEach(unused -> cosim.bus().read(RXDATA));
      cosim.idle(bytes[0] == 0x20 ? 2100 : 300);
    }

    private void read(int address, int bytes) {
      window.readBurst(address & -bytes, bytes);
    }

    /** The RTL has a flash of its own, behind the three flip-flops of its pads. */
    private void runFlash() {
      SpiPins pins = bench.dut().pins;
      flash.advance(1);
      flash.setPins(bench.peek(pins.cs) == 0, bench.peek(pins.sck), pads());
      bench.poke(pins.dqIn, padHistory >> 8 & 0xF);
      padHistory = padHistory << 4 | pads();
    }

    private int pads() {
      SpiPins pins = bench.dut().pins;
      int enables = (int) bench.peek(pins.dqEnable);
      return ((int) bench.peek(pins.dqOut) & enables) | (flash.lanes() & ~enables);
    }
  }
}
