package fe310.sim.cosim;

import fe310.model.device.Access;
import fe310.model.internal.device.TimedWindow;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;

/**
 * Makes each read of a block's window on its model too, and compares the answers' data and time.
 */
final class WindowFollower {
  private final Bench<?> bench;
  private final TileLink link;
  private final TimedWindow model;
  private final BlockCosim cosim;

  private int offset;
  private int wordBytes;
  private boolean isTimed;

  WindowFollower(Bench<?> bench, TileLink link, TimedWindow model, BlockCosim cosim) {
    this.bench = bench;
    this.link = link;
    this.model = model;
    this.cosim = cosim;
    cosim.beforeEachEdge(this::follow);
  }

  /** Where the last read ended. */
  int offset() {
    return offset;
  }

  private void follow() {
    boolean offers = bench.peek(link.d.valid);
    // The zeros of a window that is off are on offer at once in the model, and at any time here.
    if (offers || isTimed) {
      cosim.require(
          "a word on offer", offers ? 1 : 0, model.answerAge() == TimedWindow.NO_ANSWER ? 0 : 1);
    }
    isTimed |= model.answerAge() == TimedWindow.NO_ANSWER;
    if (offers && bench.peek(link.d.ready)) {
      int mask = Access.of(offset, wordBytes).mask();
      cosim.require(
          "the window at " + offset,
          (int) bench.peek(link.response().data) & mask,
          model.takeAnswer() & mask);
      offset += wordBytes;
    }
    if (bench.peek(link.a.valid) && bench.peek(link.a.ready)) {
      offset = (int) bench.peek(link.request().address);
      int bytes = 1 << bench.peek(link.request().size);
      wordBytes = Math.min(bytes, Integer.BYTES);
      cosim.require("taking a read", 1, model.accept(offset, bytes) ? 1 : 0);
      isTimed = false;
    }
  }
}
