package fe310.sim.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.device.Access;
import fe310.model.internal.device.otp.OtpModel;
import fe310.rtl.otp.Otp;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import fe310.sim.TileLinkDriver;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OtpCosimTest {
  private static final int WORDS = 2048;
  private static final int[] IMAGE =
      IntStream.generate(new Draws(new SplittableRandom(0))::sparse).limit(WORDS).toArray();
  private static final Simulator<Otp> OTP = Simulator.of(() -> new Otp(IMAGE));

  private static final int LOCK = 0x00;
  private static final int CK = 0x04;
  private static final int WE = 0x10;
  private static final int VPPEN = 0x24;
  private static final int A = 0x28;
  private static final int D = 0x2C;
  private static final int Q = 0x30;
  private static final int RSCTRL = 0x34;
  private static final int[] REGISTERS = IntStream.rangeClosed(0, 13).map(i -> 4 * i).toArray();

  @Test
  void followsItsModel() {
    try (var bench = OTP.start()) {
      run(bench, 1);
    }
  }

  @Test
  void takesTheTimeThatRsctrlAsksFor() {
    try (var bench = OTP.start()) {
      var bus = new TileLinkDriver(bench, bench.dut().bus);
      var window = new TileLinkDriver(bench, bench.dut().window);
      long busCycles = cyclesOfRead(bench, window) - 6;
      assertThat(busCycles).isBetween(1L, 3L);
      for (int rsctrl = 0; rsctrl < 64; rsctrl++) {
        bus.write(RSCTRL, rsctrl);
        int phases = (3 + 2 * Integer.bitCount(rsctrl >> 3)) << (rsctrl & 7);
        assertThat(cyclesOfRead(bench, window))
            .as("rsctrl %d", rsctrl)
            .isEqualTo(busCycles + phases);
      }
    }
  }

  @Test
  void refusesTheLockDuringAWindowRead() {
    var model = new OtpModel(IMAGE);
    try (var bench = OTP.start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, 2)) {
      var unused = new WindowFollower(bench, bench.dut().window, model.window(), cosim);
      cosim.bus().write(RSCTRL, 4);
      long start = bench.cycle();
      Runnable edge =
          () -> {
            cosim.idle(1);
            if (bench.cycle() == start + 20) {
              cosim.bus().write(LOCK, 1);
            }
          };
      assertThat(new TileLinkDriver(bench, bench.dut().window, edge).read(8)).isEqualTo(IMAGE[2]);
      assertThat(cosim.bus().read(LOCK)).isZero();
    }
  }

  static void run(Bench<Otp> bench, long seed) {
    var model = new OtpModel(IMAGE);
    try (var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      var draw = new Draws(cosim.random());
      var window = new TileLinkDriver(bench, bench.dut().window, () -> cosim.idle(1));
      window.withStalls(seed);
      var unused = new WindowFollower(bench, bench.dut().window, model.window(), cosim);
      for (int round = 0; round < 300; round++) {
        if (round % 100 == 0) {
          cosim.reset();
          IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        }
        cosim.bus().write(A, draw.word());
        for (int step = 0; step < 12; step++) {
          act(cosim, draw);
        }
        cosim.bus().write(LOCK, draw.oneOf(0, 0, 0, 1));
        cosim.bus().write(RSCTRL, draw.word() & ~0b110);
        int offset = 4 * (model.read(Access.word(A)) ^ draw.oneOf(0, 0, draw.oneBit(11)));
        int expected = model.window().read(Access.word(offset));
        cosim.require("the window's word at " + offset, window.read(offset), expected);
      }
    }
  }

  private static void act(BlockCosim cosim, Draws draw) {
    switch (draw.below(8)) {
      case 0, 1 -> cosim.randomWrite(draw.oneOf(LOCK, LOCK, WE, VPPEN), draw.oneOf(0, 1, 1));
      case 2, 3 -> {
        cosim.randomWrite(D, draw.sparse());
        cosim.randomWrite(CK, draw.oneOf(0, 0, 0, 1));
        cosim.randomWrite(CK, 1);
        cosim.randomRead(Q);
      }
      case 4 -> cosim.randomAccess(draw.strayOffset(12, REGISTERS), draw.word());
      default -> cosim.randomAccess(draw.oneOf(REGISTERS), draw.word());
    }
  }

  private static long cyclesOfRead(Bench<Otp> bench, TileLinkDriver window) {
    long start = bench.cycle();
    assertThat(window.read(4)).isEqualTo(IMAGE[1]);
    return bench.cycle() - start;
  }
}
