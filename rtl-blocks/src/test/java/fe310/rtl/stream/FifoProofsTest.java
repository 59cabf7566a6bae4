package fe310.rtl.stream;

import static fe310.hdl.internal.fault.Fault.Kind.STUCK_BIT;
import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;

import fe310.hdl.Stream;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.rtl.testing.Scoreboard;
import fe310.tools.formal.Harness;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The FIFO of one clock domain. */
@Tag("long")
@Tag("formal")
class FifoProofsTest {
  /** Queues never look at their data, so a narrow word stands for any. */
  private static final int WIDTH = 2;

  @TestFactory
  Iterable<DynamicTest> fifoOfOne() {
    var flaw = new Flaw("Fifo", "entry", STUCK_BIT);
    return new Proof("fifo-1", () -> new FifoHarness(1), flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> fifoOfEight() {
    var flaw = new Flaw("Fifo", "head", SWAPPED_OPERATOR);
    return new Proof("fifo-8", () -> new FifoHarness(8), flaw).tests();
  }

  static final class FifoHarness extends Harness {
    FifoHarness(int depth) {
      var push = input(new Stream<>(uint(WIDTH)));
      var pop = output(new Stream<>(uint(WIDTH)));
      var fifo = child(new Fifo<>(depth, () -> uint(WIDTH)));
      connect(push, fifo.push);
      connect(fifo.pop, pop);

      var board = Scoreboard.of("queue", depth, push.fire(), push.payload, pop.fire(), pop.payload);
      check(fifo.count.eq(board.inside), "the count is wrong");
      check(pop.valid.eq(board.inside.ne(0)), "an entry is not offered");
      check(push.ready.eq(board.inside.ne(depth)), "there is room that is not offered");
    }
  }
}
