package fe310.rtl.stream;

import static fe310.hdl.Hdl.uint;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Bench;
import java.util.ArrayDeque;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FifoTest {
  @ParameterizedTest(name = "depth {0}")
  @ValueSource(ints = {1, 8})
  void matchesAQueueInEveryCycle(int depth) {
    var random = new Random(depth);
    var queue = new ArrayDeque<Long>();
    try (var bench = Bench.of(() -> new Fifo<>(depth, () -> uint(8)))) {
      var fifo = bench.dut();
      for (int cycle = 0; cycle < 2000; cycle++) {
        boolean filling = cycle / 100 % 2 == 0;
        boolean offered = random.nextInt(4) < (filling ? 3 : 1);
        boolean wanted = random.nextBoolean();
        long value = random.nextInt(256);
        bench.poke(fifo.push.valid, offered);
        bench.poke(fifo.push.payload, value);
        bench.poke(fifo.pop.ready, wanted);

        boolean hasRoom = queue.size() < depth;
        assertThat(bench.peek(fifo.count)).isEqualTo(queue.size());
        assertThat(bench.peek(fifo.push.ready)).isEqualTo(hasRoom);
        assertThat(bench.peek(fifo.pop.valid)).isEqualTo(!queue.isEmpty());
        if (wanted && !queue.isEmpty()) {
          assertThat(bench.peek(fifo.pop.payload)).isEqualTo(queue.remove());
        }
        if (offered && hasRoom) {
          queue.add(value);
        }
        bench.step();
      }
    }
  }
}
