package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;

/** One UART: its settings, and bursts that fill and empty its queues. */
final class UartPieces implements DevicePieces {
  private static final int TXDATA = 0x00;
  private static final int RXDATA = 0x04;
  private static final int TXCTRL = 0x08;
  private static final int RXCTRL = 0x0C;
  private static final int IE = 0x10;
  private static final int IP = 0x14;
  private static final int DIV = 0x18;

  private static final int RECEIVE_INTERRUPT = 2;
  private static final int DIVISOR_BITS = 16;

  /** Below this the receiver is not meant to work, which is no reason not to try. */
  private static final int LEAST_RECEIVING_DIVISOR = 15;

  private final Scope scope;
  private final Dice dice;
  private final Block block;
  private final QueuePieces queues;
  private final int usualDivisor;

  UartPieces(Scope scope, Peripheral uart, int depth) {
    this.scope = scope;
    dice = scope.dice;
    block = new Block(scope, uart.region()).free(RXDATA, IP);
    queues = new QueuePieces(scope, block.at(TXDATA), block.at(IP), depth);
    usualDivisor =
        switch (dice.below(8)) {
          case 0 -> dice.below(LEAST_RECEIVING_DIVISOR);
          case 1 -> dice.upToBits(DIVISOR_BITS);
          case 2 -> dice.between(LEAST_RECEIVING_DIVISOR, 300);
          default -> dice.between(LEAST_RECEIVING_DIVISOR, 40);
        };
    block.free(TXDATA, () -> dice.below(256)).free(IE, () -> dice.below(4));
    block.free(TXCTRL, this::control).free(RXCTRL, this::control).guarded(DIV, this::divisor);
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 2, block::wild);
    menu.always(share / 10, this::configure);
    menu.add(share / 8, queues::send);
    menu.add(share / 4, queues::receive);
    menu.add(share / 16, this::listen);
  }

  /** Leaves the queue empty and its interrupt on, so that the line shows when a frame ends. */
  private Code listen() {
    return Script.of(
        scope,
        script -> {
          script.write(block.at(DIV), dice.between(LEAST_RECEIVING_DIVISOR, 24));
          script.write(block.at(RXCTRL), 1).write(block.at(IE), RECEIVE_INTERRUPT);
          script.repeat(dice.between(20, 60), () -> script.read(block.at(RXDATA)));
        });
  }

  private Code configure() {
    return Script.of(scope, script -> block.configure(script, DIV, TXCTRL, RXCTRL, IE));
  }

  private int control() {
    return queues.watermark() << 16 | dice.below(2) << 1 | (dice.percent(85) ? 1 : 0);
  }

  private int divisor() {
    int divisor = dice.percent(70) ? usualDivisor : dice.between(usualDivisor / 2, usualDivisor);
    return dice.withJunk(divisor, (1 << DIVISOR_BITS) - 1);
  }
}
