package fe310.rtl.uart;

import fe310.hdl.Bit;
import fe310.rtl.internal.ByteQueues;
import fe310.rtl.internal.Limits;
import fe310.rtl.internal.ProbeNames;
import fe310.rtl.regmap.RegisterBlock;

/** A serial port: eight data bits, no parity, one or two stop bits, and a FIFO each way. */
public final class Uart extends RegisterBlock {
  static final int DIVISOR_BITS = 16;

  private static final int G000_DIVISOR = 542;
  private static final int MARK_LSB = 16;

  /** Must be synchronous to the clock: the GPIO block's synchroniser serves. */
  public final Bit rx = input();

  /** Straight from a flip-flop, and high in reset. */
  public final Bit tx = output();

  public final Bit interrupt = output().named("irq");

  /**
   * Makes the FE310-G000's UART.
   *
   * @param fifoDepth bytes in each FIFO, a power of two from 2 to 256
   */
  public Uart(int fifoDepth) {
    this(fifoDepth, G000_DIVISOR);
  }

  /** The same with another value of {@code div} after reset, from 0 to 65535. */
  public Uart(int fifoDepth, int divisorAfterReset) {
    super(0x1000, "Asynchronous serial port");
    Limits.requireRange("divisor", divisorAfterReset, 0, (1 << DIVISOR_BITS) - 1);
    var queues = new ByteQueues(registers, 0x00, fifoDepth);
    int markMsb = MARK_LSB + queues.markWidth() - 1;

    var txctrl = registers.at(0x08, "txctrl", "Transmit control");
    var txen = txctrl.flag(0, "txen", "Frames may start").readWrite();
    var nstop = txctrl.flag(1, "nstop", "Send two stop bits, not one").readWrite();
    var txcnt = txctrl.field(markMsb, MARK_LSB, "txcnt", "Transmit watermark").readWrite();

    var rxctrl = registers.at(0x0C, "rxctrl", "Receive control");
    var rxen = rxctrl.flag(0, "rxen", "Look for start bits").readWrite();
    var rxcnt = rxctrl.field(markMsb, MARK_LSB, "rxcnt", "Receive watermark").readWrite();

    interrupt.set(queues.watermarkInterrupt(0x10, txcnt, rxcnt));
    var div =
        registers
            .word(0x18, "div", DIVISOR_BITS, "Clock cycles in a bit, less one")
            .reset(divisorAfterReset)
            .readWrite();

    probe(ProbeNames.DIVISOR, div);
    probe(ProbeNames.RECEIVER_ENABLED, rxen);
    var transmitter = child(new UartTransmitter());
    transmitter.divisor.set(div);
    transmitter.enable.set(txen);
    transmitter.twoStopBits.set(nstop);
    connect(queues.toSend(), transmitter.bytes);
    tx.set(transmitter.line);

    var receiver = child(new UartReceiver());
    receiver.divisor.set(div);
    receiver.enable.set(rxen);
    receiver.line.set(rx);
    queues.receive(receiver.valid, receiver.data);
  }
}
