package fe310.sim.internal.regress.program;

/** Bursts on the pair of byte queues that a UART and an SPI master each have. */
final class QueuePieces {
  private final Scope scope;
  private final Dice dice;
  private final int txdata;
  private final int rxdata;
  private final int pending;
  private final int depth;

  /** The receiving register follows {@code txdata}. */
  QueuePieces(Scope scope, int txdata, int pending, int depth) {
    this.scope = scope;
    this.txdata = txdata;
    this.pending = pending;
    this.depth = depth;
    dice = scope.dice;
    rxdata = txdata + 4;
  }

  /** A few bytes, or more than there is room for. */
  Code send() {
    int step = dice.between(1, 255);
    return Script.of(
        scope, script -> script.series(txdata, 0, burst(), dice.below(256), step).read(txdata));
  }

  Code receive() {
    return Script.of(
        scope, script -> script.repeat(burst(), () -> script.read(pending).read(rxdata)));
  }

  int watermark() {
    return dice.percent(50) ? dice.below(3) : dice.below(depth + 2);
  }

  private int burst() {
    return dice.percent(70) ? dice.between(1, 3) : dice.between(1, depth + 2);
  }
}
