package fe310.rtl.cdc;

import static fe310.hdl.Hdl.uint;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.UInt;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import java.util.ArrayDeque;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three ways into another clock domain: a level, a reset and a queue. */
class SynchronizerTest {
  private static final int DEPTH = 4;
  private static final Simulator<AsyncFifo<UInt>> QUEUE =
      Simulator.of(() -> new AsyncFifo<>(DEPTH, () -> uint(8)));

  @Test
  void aLevelTakesOneEdgeAStage() {
    try (var bench = Bench.of(() -> new Synchronizer(4, 3))) {
      bench.poke(bench.dut().in, 9);
      assertThat(bench.stepUntil(() -> bench.peek(bench.dut().out) == 9, 10)).isEqualTo(3);
    }
  }

  @Test
  void aResetBeginsWithNoClockAndEndsOnAnEdge() {
    try (var bench = Bench.of(() -> new ResetSynchronizer(3))) {
      bench.step(3);
      assertThat(bench.peek(bench.dut().out)).isFalse();
      bench.poke(bench.dut().in, true);
      bench.poke(bench.dut().in, false);
      assertThat(bench.stepUntil(() -> !bench.peek(bench.dut().out), 10)).isEqualTo(3);
    }
  }

  /** The clocks take turns at random, so every ratio near the given one occurs. */
  @ParameterizedTest(name = "{0} edges in 10 push")
  @ValueSource(ints = {1, 5, 9})
  void aQueueKeepsOrderAndAFlushEmptiesIt(int pushShare) {
    var random = new Random(pushShare);
    var inFlight = new ArrayDeque<Long>();
    int popped = 0;
    int fullest = 0;
    try (var bench = QUEUE.start()) {
      var fifo = bench.dut();
      for (int edge = 0; edge < 6000; edge++) {
        if (edge % 500 == 0) {
          bench.poke(fifo.flush, true);
          bench.poke(fifo.flush, false);
          inFlight.clear();
        } else if (random.nextInt(10) < pushShare) {
          bench.poke(fifo.push.valid, random.nextInt(4) != 0);
          bench.poke(fifo.push.payload, random.nextInt(256));
          if (bench.peek(fifo.push.valid) && bench.peek(fifo.push.ready)) {
            inFlight.add(bench.peek(fifo.push.payload));
          }
          bench.step();
        } else {
          bench.poke(fifo.pop.ready, random.nextInt(4) != 0);
          if (bench.peek(fifo.pop.valid) && bench.peek(fifo.pop.ready)) {
            assertThat(bench.peek(fifo.pop.payload)).isEqualTo(inFlight.poll());
            popped++;
          }
          bench.poke(fifo.popClock, true);
          bench.poke(fifo.popClock, false);
        }
        fullest = Math.max(fullest, inFlight.size());
      }
    }
    assertThat(popped).isGreaterThan(300);
    assertThat(fullest).isEqualTo(DEPTH);
  }
}
