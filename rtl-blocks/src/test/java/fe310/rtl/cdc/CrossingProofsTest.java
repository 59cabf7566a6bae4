package fe310.rtl.cdc;

import static fe310.hdl.internal.fault.Fault.Kind.STUCK_BIT;
import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.tools.formal.Harness;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The parts that cross between clocks. */
@Tag("long")
@Tag("formal")
class CrossingProofsTest {
  /** Queues never look at their data, so a narrow word stands for any. */
  private static final int WIDTH = 2;

  @TestFactory
  Iterable<DynamicTest> asyncFifoOfOne() {
    var flaw = new Flaw("AsyncFifo", "push_ready", SWAPPED_OPERATOR);
    return new Proof("async-fifo-1", () -> new AsyncFifoHarness(1), flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> asyncFifoOfFour() {
    var flaw = new Flaw("AsyncFifo", "oldest", STUCK_BIT);
    return new Proof("async-fifo-4", () -> new AsyncFifoHarness(4), flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> synchronisers() {
    var flaw = new Flaw("ResetSynchronizer", "out", STUCK_BIT);
    return new Proof("synchronisers", SynchronizerHarness::new, flaw).tests();
  }

  static final class AsyncFifoHarness extends Harness {
    AsyncFifoHarness(int depth) {
      ClockDomain pushSide = anotherDomain("push");
      ClockDomain popSide = anotherDomain("pop");
      var push = input(new Stream<>(uint(WIDTH)));
      var pop = output(new Stream<>(uint(WIDTH)));
      var flush = pushSide.inReset().or(popSide.inReset());
      var fifo = inDomain(pushSide, () -> child(new AsyncFifo<>(depth, () -> uint(WIDTH))));
      fifo.popClock.set(popSide.clock());
      fifo.flush.set(flush);
      connect(push, fifo.push);
      connect(fifo.pop, pop);

      // Each side counts its items, in enough bits to show one too many.
      int countBits = bitsFor(depth + 1L);
      useDomain(ClockDomain.of(pushSide.clock()).withAsyncReset(flush));
      var pushed = count(push.fire(), countBits);
      var picks = input();
      var picked = reg().init(false);
      var pickedNumber = reg(countBits);
      var pickedValue = reg(WIDTH);
      when(push.fire().and(pushed.eq(pickedNumber)), () -> picked.set(false));
      when(
          push.fire().and(picks),
          () -> {
            picked.set(true);
            pickedNumber.set(pushed);
            pickedValue.set(push.payload);
          });

      useDomain(ClockDomain.of(popSide.clock()).withAsyncReset(flush));
      var popped = count(pop.fire(), countBits);
      var inside = pushed.sub(popped);
      check(inside.le(depth), "the queue overflows");
      when(pop.valid, () -> check(inside.ne(0), "an item is invented"));
      when(
          all(pop.valid, picked, popped.eq(pickedNumber)),
          () -> check(pop.payload.eq(pickedValue), "an item is lost, changed or out of order"));
      cover(inside.eq(depth).and(pop.fire()), "a full queue is popped");
    }

    private static UInt count(Bit event, int bits) {
      var events = reg(bits).init(0);
      when(event, () -> events.set(events.add(1)));
      return events;
    }
  }

  static final class SynchronizerHarness extends Harness {
    private static final int STAGES = 3;

    SynchronizerHarness() {
      ClockDomain source = anotherDomain("source");
      var request = source.inReset();
      var reset = child(new ResetSynchronizer(STAGES));
      reset.in.set(request);
      useDomain(ClockDomain.of(domain().clock()).withAsyncReset(request));
      var edgesSince = reg(bitsFor(STAGES)).init(0);
      when(edgesSince.lt(STAGES), () -> edgesSince.set(edgesSince.add(1)));

      var level = input();
      var seen = Synchronizer.pass("synchronizer", level, STAGES);
      var history = reg(STAGES).init(0);
      history.set(cat(history.truncate(STAGES - 1), level));

      useDomain(ClockDomain.of(domain().clock()));
      check(reset.out.eq(edgesSince.lt(STAGES)), "the reset begins late or ends at the wrong edge");
      check(seen.eq(history.msb()), "a level has the wrong delay");
      cover(seen.andNot(reset.out), "a level crosses after a reset");
    }
  }
}
