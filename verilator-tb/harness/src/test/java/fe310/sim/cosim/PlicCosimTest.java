package fe310.sim.cosim;

import fe310.model.internal.device.plic.PlicModel;
import fe310.rtl.plic.Plic;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlicCosimTest {
  private static final Simulator<Plic> G000 = Simulator.of(() -> new Plic(51));
  private static final Simulator<Plic> WIDE = Simulator.of(() -> new Plic(70));

  private static final int PENDING = 0x1000;
  private static final int ENABLE = 0x2000;
  private static final int THRESHOLD = 0x20_0000;
  private static final int CLAIM = 0x20_0004;

  @Test
  void followsItsModel() {
    try (var bench = G000.start()) {
      run(bench, 1);
    }
  }

  @Test
  void followsItsModelWithMoreThan64Sources() {
    try (var bench = WIDE.start()) {
      run(bench, 2);
    }
  }

  @Test
  void followsItsModelWithFewSources() {
    try (var bench = Bench.of(() -> new Plic(9))) {
      run(bench, 3);
    }
  }

  static void run(Bench<Plic> bench, long seed) {
    var model = new PlicModel(bench.dut().lines.width());
    try (var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      var session = new Session(bench, model, cosim);
      for (int round = 0; round < 60; round++) {
        session.round();
      }
    }
  }

  private static final class Session {
    private final Bench<Plic> bench;
    private final PlicModel model;
    private final BlockCosim cosim;
    private final Draws draw;
    private final int sources;
    private final int[] registers;
    private final List<Integer> claimed = new ArrayList<>();
    private BigInteger lines = BigInteger.ZERO;
    private int raiseOdds = 1;

    Session(Bench<Plic> bench, PlicModel model, BlockCosim cosim) {
      this.bench = bench;
      this.model = model;
      this.cosim = cosim;
      draw = new Draws(cosim.random());
      sources = bench.dut().lines.width();
      IntStream words = IntStream.rangeClosed(0, sources / Integer.SIZE).map(word -> 4 * word);
      registers =
          IntStream.concat(
                  IntStream.rangeClosed(0, sources).map(id -> 4 * id),
                  words.flatMap(at -> IntStream.of(PENDING + at, ENABLE + at, THRESHOLD, CLAIM)))
              .toArray();
      cosim.watch("the interrupt", bench.dut().interrupt, model::interrupts);
      cosim.beforeEachEdge(this::moveLines);
    }

    /** Sets new priorities, then claims for a while: with many rivals, or with few. */
    void round() {
      if (draw.oneIn(15)) {
        cosim.reset();
      }
      raiseOdds = draw.oneOf(1, 4, 16);
      int highest = draw.oneOf(2, 7, 7);
      for (int id = 1; id <= sources; id++) {
        cosim.randomWrite(4 * id, (draw.word() & ~7) | draw.between(0, highest));
      }
      for (int word = 0; word <= sources / Integer.SIZE; word++) {
        cosim.bus().write(ENABLE + 4 * word, draw.oneOf(-1, ~draw.sparse(), draw.word()));
      }
      for (int step = 0; step < 200; step++) {
        act();
      }
      claimed.forEach(id -> cosim.bus().write(CLAIM, id));
      claimed.clear();
    }

    private void act() {
      int word = 4 * draw.between(0, sources / Integer.SIZE);
      switch (draw.below(12)) {
        case 0, 1, 2, 3 -> claimed.add(cosim.bus().read(CLAIM));
        case 4, 5 -> complete();
        case 6 -> cosim.randomAccess(CLAIM, draw.oneOf(draw.word(), draw.between(0, sources)));
        case 7 -> cosim.randomAccess(THRESHOLD, draw.word());
        case 8 -> cosim.randomAccess(PENDING + word, draw.word());
        case 9 -> cosim.randomAccess(ENABLE + word, ~draw.sparse());
        case 10 -> cosim.randomAccess(draw.oneOf(registers), draw.word());
        default -> cosim.randomAccess(draw.strayOffset(26, registers), draw.word());
      }
    }

    private void complete() {
      if (!claimed.isEmpty()) {
        cosim.randomWrite(CLAIM, claimed.remove(draw.below(claimed.size())));
      }
    }

    private void moveLines() {
      int bit = draw.below(sources);
      boolean high = draw.oneIn(2 * raiseOdds);
      if (high != lines.testBit(bit)) {
        lines = lines.flipBit(bit);
        bench.poke(bench.dut().lines, lines);
        model.setLine(bit + 1, high);
      }
    }
  }
}
