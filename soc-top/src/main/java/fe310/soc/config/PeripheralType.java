package fe310.soc.config;

import fe310.soc.PeripheralBlock;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A kind of peripheral with its parameters. */
public sealed interface PeripheralType
    permits PeripheralType.Uart,
        PeripheralType.Spi,
        PeripheralType.FlashSpi,
        PeripheralType.Pwm,
        PeripheralType.I2c,
        PeripheralType.Custom {
  /** How many interrupt lines it drives. */
  int interruptLines();

  /** The signals that can be given a GPIO pin. */
  List<String> signals();

  /** Its address space, and whatever else it asks of the chip. */
  default BlockShape shape() {
    return BlockShape.REGISTERS;
  }

  /** A UART with FIFOs of the given depth. */
  record Uart(int fifoDepth) implements PeripheralType {
    @Override
    public int interruptLines() {
      return 1;
    }

    @Override
    public List<String> signals() {
      return List.of("rx", "tx");
    }
  }

  /** An SPI master on GPIO pins. */
  record Spi(int fifoDepth, int chipSelects) implements PeripheralType {
    @Override
    public int interruptLines() {
      return 1;
    }

    @Override
    public List<String> signals() {
      return Stream.concat(
              Stream.of("sck", "dq0", "dq1", "dq2", "dq3"), numbered("cs", chipSelects).stream())
          .toList();
    }
  }

  /** The SPI master behind the flash window, on its own pads. A chip has exactly one. */
  record FlashSpi(int fifoDepth) implements PeripheralType {
    @Override
    public int interruptLines() {
      return 1;
    }

    @Override
    public List<String> signals() {
      return List.of();
    }
  }

  /** A pulse-width modulator with four comparators of the given width. */
  record Pwm(int bits) implements PeripheralType {
    private static final int COMPARATORS = 4;

    @Override
    public int interruptLines() {
      return COMPARATORS;
    }

    @Override
    public List<String> signals() {
      return numbered("ch", COMPARATORS);
    }
  }

  /** An I2C master. */
  record I2c() implements PeripheralType {
    @Override
    public int interruptLines() {
      return 1;
    }

    @Override
    public List<String> signals() {
      return List.of("sda", "scl");
    }
  }

  /** A block of your own; {@link PeripheralBlock#typeOf} fills this in. */
  record Custom(
      Supplier<? extends PeripheralBlock> constructor,
      int interruptLines,
      List<String> signals,
      BlockShape shape)
      implements PeripheralType {
    /** A block of registers alone. */
    public Custom(
        Supplier<? extends PeripheralBlock> constructor, int interruptLines, List<String> signals) {
      this(constructor, interruptLines, signals, BlockShape.REGISTERS);
    }

    public Custom {
      signals = List.copyOf(signals);
    }
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(index -> prefix + index).toList();
  }
}
