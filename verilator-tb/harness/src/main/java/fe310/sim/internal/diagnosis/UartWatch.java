package fe310.sim.internal.diagnosis;

import fe310.model.internal.diagnosis.DeviceListener;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.config.Variant;
import fe310.soc.internal.ConsoleUart;
import fe310.soc.internal.variant.VariantTable;
import fe310.soc.internal.variant.Variants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Notices bytes that go to a UART and can get no further. It follows the program's stores, so it
 * works with every engine. Any thread may use it.
 */
final class UartWatch implements DeviceListener {
  private static final int IOF_EN = 0x38;
  private static final int IOF_SEL = IOF_EN + 4;
  private static final int TXCTRL = 8;
  private static final int TXEN = 1;

  /** A program may fill the FIFO first, and enable the transmitter then. */
  private static final long CYCLES_OF_GRACE = 2_000_000;

  private static final class Uart {
    final Peripheral peripheral;
    final int fifoDepth;
    int txctrl;
    int waitingBytes;
    long lastSeenEmpty;

    Uart(Peripheral peripheral, int fifoDepth) {
      this.peripheral = peripheral;
      this.fifoDepth = fifoDepth;
    }
  }

  private final List<Uart> uarts = new ArrayList<>();
  private final Set<String> said = new HashSet<>();
  private final List<String> fresh = new ArrayList<>();
  private final int gpio;
  private final boolean isG000;
  private int iofEnables;
  private int iofSelects;

  UartWatch(ChipConfig config) {
    gpio = (int) Variants.mapOf(config).gpio().base();
    isG000 = config.variant() == Variant.G000;
    for (Peripheral uart : ConsoleUart.candidates(config)) {
      uarts.add(new Uart(uart, ConsoleUart.fifoDepth(uart)));
    }
  }

  @Override
  public synchronized void written(int address, IntUnaryOperator change) {
    if (address == gpio + IOF_EN) {
      iofEnables = change.applyAsInt(iofEnables);
    } else if (address == gpio + IOF_SEL) {
      iofSelects = change.applyAsInt(iofSelects);
    }
    for (Uart uart : uarts) {
      int offset = address - (int) uart.peripheral.address();
      if (offset == TXCTRL) {
        uart.txctrl = change.applyAsInt(uart.txctrl);
        send(uart);
      } else if (offset == 0) {
        uart.waitingBytes++;
        send(uart);
      }
    }
  }

  private void send(Uart uart) {
    if ((uart.txctrl & TXEN) == 0) {
      if (uart.waitingBytes > uart.fifoDepth) {
        sayDisabled(uart);
      }
    } else if (uart.waitingBytes > 0) {
      uart.waitingBytes = 0;
      checkPin(uart);
    }
  }

  private void checkPin(Uart uart) {
    Integer pin = uart.peripheral.pins().gpio().get("tx");
    int iof = uart.peripheral.pins().iof();
    if (pin == null) {
      say(
          uart,
          "has no TX pin in this configuration; see peripherals."
              + uart.peripheral.name()
              + ".pins.tx");
    } else if ((iofEnables >>> pin & 1) == 0) {
      say(
          uart,
          "has no pin: set bit " + pin + " of the GPIO's iof_en" + otherChip(uart.peripheral));
    } else if ((iofSelects >>> pin & 1) != iof) {
      say(
          uart,
          "has no pin: " + (iof == 0 ? "clear" : "set") + " bit " + pin + " of the GPIO's iof_sel");
    }
  }

  /** Advice for a program that has enabled the pin which this UART has on a G002. */
  private String otherChip(Peripheral uart) {
    boolean usesThatPin =
        VariantTable.select(Variant.G002).peripherals().stream()
            .filter(stock -> stock.name().equals(uart.name()))
            .flatMap(stock -> Stream.ofNullable(stock.pins().gpio().get("tx")))
            .anyMatch(pin -> (iofEnables >>> pin & 1) != 0);
    return isG000 && usesThatPin ? ", or try --config g002" : "";
  }

  private void sayDisabled(Uart uart) {
    say(uart, "is disabled: set txen in its txctrl");
  }

  private void say(Uart uart, String problem) {
    String text = "the program sends bytes to " + uart.peripheral.name() + ", which " + problem;
    if (said.add(text)) {
      fresh.add(text);
    }
  }

  @Override
  public synchronized void reset() {
    giveUpWaiting();
    iofEnables = 0;
    iofSelects = 0;
    for (Uart uart : uarts) {
      uart.txctrl = 0;
      uart.waitingBytes = 0;
    }
  }

  /** Says that what waits in a FIFO will never be sent. */
  synchronized void giveUpWaiting() {
    uarts.stream().filter(uart -> uart.waitingBytes > 0).forEach(this::sayDisabled);
  }

  /** What is new since the last call. */
  synchronized List<String> takeWarnings(long cycle) {
    for (Uart uart : uarts) {
      if (uart.waitingBytes == 0) {
        uart.lastSeenEmpty = cycle;
      } else if (cycle - uart.lastSeenEmpty > CYCLES_OF_GRACE) {
        sayDisabled(uart);
      }
    }
    List<String> warnings = List.copyOf(fresh);
    fresh.clear();
    return warnings;
  }
}
