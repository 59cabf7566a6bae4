package fe310.model.internal.device.spi;

import fe310.model.internal.device.Bits;
import fe310.model.internal.device.DataFifos;

/**
 * One SPI frame on its way, timed in edges from the one that starts it. Samples are taken three
 * edges late, which cancels the three flip-flops between the pads and the controller.
 */
final class SpiFrame {
  private static final int INPUT_DELAY = 3;
  private static final int EMPTY_FRAME_EDGES = 2;

  private final SpiFormat format;
  private final int halfPeriod;
  private final int cycles;

  /** The byte to send, followed by every bit sampled so far. */
  private int stream;

  private int samples;
  private int elapsed;
  private int inputMask = -1;

  SpiFrame(SpiFormat format, int data, int halfPeriod) {
    this.format = format;
    this.halfPeriod = halfPeriod;
    cycles = format.clockCycles();
    stream = format.ordered(data);
  }

  /** Returns the edges from the start of a frame of so many SCK cycles to its end. */
  static int edges(int cycles, int halfPeriod) {
    return Math.max(2 * cycles * halfPeriod, edgesToResult(cycles, halfPeriod));
  }

  /** The same, to the edge that stores what it received. */
  static int edgesToResult(int cycles, int halfPeriod) {
    return cycles == 0 ? EMPTY_FRAME_EDGES : (2 * cycles - 1) * halfPeriod + INPUT_DELAY + 1;
  }

  /** Makes a frame that is longer than its byte end in zeros. */
  SpiFrame ignoringInput() {
    inputMask = 0;
    return this;
  }

  SpiFormat format() {
    return format;
  }

  /** Takes an edge, before which the synchronised DQ inputs show {@code dq}. */
  void tick(int dq) {
    elapsed++;
    if (samples < cycles && elapsed == sampleTime(samples)) {
      stream = stream << format.lanes() | format.sample(dq & inputMask);
      samples++;
    }
  }

  int quietCycles() {
    int next = endTime();
    if (isClocking()) {
      next = (elapsed / halfPeriod + 1) * halfPeriod;
    }
    if (samples < cycles) {
      next = Math.min(next, sampleTime(samples));
    }
    return (elapsed < storeTime() ? Math.min(next, storeTime()) : next) - elapsed;
  }

  void coast(long edges) {
    elapsed += (int) edges;
  }

  /** Says whether SCK is away from its idle level. */
  boolean isClockActive(boolean latePhase) {
    boolean secondHalf = elapsed / halfPeriod % 2 == 1;
    return isClocking() && secondHalf != latePhase;
  }

  /** Says whether this edge puts new bits on the lanes. */
  boolean launches() {
    return isClocking() && elapsed % (2 * halfPeriod) == 0;
  }

  /** Returns the bits that the current clock cycle sends. */
  int launched() {
    int cyclesUnsampled = elapsed / (2 * halfPeriod) - samples;
    int shift = Byte.SIZE - (cyclesUnsampled + 1) * format.lanes();
    return stream >>> shift & Bits.ones(format.lanes());
  }

  /** Says whether this edge stores {@link #received} in the FIFO. */
  boolean stores() {
    return elapsed == storeTime() && !format.transmitOnly();
  }

  boolean hasResult() {
    return elapsed >= storeTime();
  }

  int received() {
    return format.ordered(stream & DataFifos.DATA);
  }

  boolean isOver() {
    return elapsed == endTime();
  }

  private boolean isClocking() {
    return elapsed < 2 * cycles * halfPeriod;
  }

  private int sampleTime(int cycle) {
    return (2 * cycle + 1) * halfPeriod + INPUT_DELAY;
  }

  private int storeTime() {
    return edgesToResult(cycles, halfPeriod);
  }

  private int endTime() {
    return edges(cycles, halfPeriod);
  }
}
