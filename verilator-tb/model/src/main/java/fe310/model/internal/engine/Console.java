package fe310.model.internal.engine;

import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.model.internal.device.uart.UartModel;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The far end of a UART's line. It follows the UART's divisor, and sends only while the receiver
 * listens to its pad and has room.
 */
final class Console {
  private static final int FRAME_BITS = 10;

  /** An operating system may enable the receive interrupt well before it can take one. */
  private static final int BOOT_BITS = 1000;

  private static final int NOT_LISTENING = -1;

  private final UartModel uart;
  private final Attachment place;
  private final GpioModel gpio;
  private final IntSupplier source;
  private final int rxPad;

  private long due = Device.FOREVER;
  private int frame = -1;
  private long listeningSince = NOT_LISTENING;
  private int bitsLeft;
  private boolean ended;

  Console(Attachment place, GpioModel gpio, IntConsumer sink, IntSupplier source) {
    this.place = place;
    this.gpio = gpio;
    this.source = source;
    uart = (UartModel) place.device();
    rxPad = padOf(UartModel.RX_PIN);
    uart.onSent(
        data -> {
          if (isRouted(UartModel.TX_PIN)) {
            sink.accept(data);
          }
        });
  }

  long due() {
    return due;
  }

  /** Returns the pad that the console drives, as a mask. */
  int driven() {
    return rxPad;
  }

  int levels() {
    return Bits.when(Bits.any(frame, 1), rxPad);
  }

  boolean isDrained() {
    return uart.isDrained();
  }

  /** Notes a receiver that has become ready. Firmware gets a frame's time to finish setting up. */
  void watch(long now) {
    if (!uart.receives()) {
      listeningSince = NOT_LISTENING;
    } else if (listeningSince == NOT_LISTENING) {
      listeningSince = now;
    }
    if (due == Device.FOREVER && maySend()) {
      due = now + frameTime();
    }
  }

  /** Acts at the cycle that {@link #due} names. */
  void step() {
    if (bitsLeft > 0) {
      frame >>= 1;
      bitsLeft--;
      due += uart.bitTime();
    } else if (!maySend()) {
      due = Device.FOREVER;
    } else if (uart.interruptsOnReceive() && due < bootEnd()) {
      due = bootEnd();
    } else {
      startFrame(source.getAsInt());
    }
  }

  private void startFrame(int data) {
    ended = data == Uncore.END_OF_INPUT;
    if (data >= 0) {
      frame = -1 << (FRAME_BITS - 1) | data << 1;
      bitsLeft = FRAME_BITS - 1;
    }
    due += data >= 0 ? uart.bitTime() : frameTime();
  }

  private long bootEnd() {
    return listeningSince + (long) BOOT_BITS * uart.bitTime();
  }

  private long frameTime() {
    return (long) FRAME_BITS * uart.bitTime();
  }

  private boolean maySend() {
    boolean listens = uart.receives() && Bits.any(gpio.inputEnables(), rxPad);
    return !ended && listens && !uart.isReceiving() && uart.fifos().roomToReceive() > 0;
  }

  private boolean isRouted(int index) {
    int taken = 0;
    for (Attachment.Pin pin : place.pins()) {
      taken |= pin.index() == index ? gpio.takenBy(pin.function()) & 1 << pin.gpio() : 0;
    }
    return Bits.any(taken, ~gpio.get(GpioModel.OUT_XOR));
  }

  private int padOf(int index) {
    int pads = 0;
    for (Attachment.Pin pin : place.pins()) {
      pads |= Bits.when(pin.index() == index, 1 << pin.gpio());
    }
    return pads;
  }
}
