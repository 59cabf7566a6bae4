package fe310.soc.internal.board.wiring;

import fe310.soc.internal.TopPort;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a pin is wired to inside the FPGA. */
public sealed interface Wire {
  /** As the FPGA sees it. */
  enum Direction {
    IN,
    OUT,
    INOUT
  }

  /** The signals that a board file can name. */
  enum Kind {
    OSCILLATOR("oscillator", 1, Direction.IN),
    RESET("erst_n", 1, Direction.IN),
    WAKEUP("dwakeup_n", 1, Direction.IN),
    JTAG_TCK("jtag_tck", 1, Direction.IN),
    JTAG_TMS("jtag_tms", 1, Direction.IN),
    JTAG_TDI("jtag_tdi", 1, Direction.IN),
    JTAG_TDO("jtag_tdo", 1, Direction.INOUT),
    FLASH_CS("qspi0_cs_n", 1, Direction.OUT),
    FLASH_SCK("qspi0_sck", 1, Direction.OUT),
    FLASH_DQ("qspi0_dq#", 4, Direction.INOUT),
    PMU_OUT("pmu_out#", 2, Direction.OUT),
    GPIO("gpio#", 32, Direction.INOUT),
    /** Chooses between a GPIO's input-only pin (low) and its two-way pin (high). */
    GPIO_SELECT("gpio#_select", 32, Direction.IN);

    private final String pattern;
    private final int count;
    private final Direction direction;

    Kind(String pattern, int count, Direction direction) {
      this.pattern = pattern;
      this.count = count;
      this.direction = direction;
    }

    public Signal signal() {
      return signal(0);
    }

    public Signal signal(int index) {
      return new Signal(this, index);
    }

    public List<Signal> signals() {
      return IntStream.range(0, count).mapToObj(this::signal).toList();
    }

    Direction direction() {
      return direction;
    }
  }

  /** A signal of the chip or of its clock generator. */
  record Signal(Kind kind, int index) implements Wire {
    static List<Signal> all() {
      return Arrays.stream(Kind.values()).flatMap(kind -> kind.signals().stream()).toList();
    }

    @Override
    public String toString() {
      return kind.pattern.replace("#", Integer.toString(index));
    }
  }

  /** One bit of a port of a user's block. */
  record Own(TopPort port, int bit) implements Wire {
    static List<Own> bitsOf(TopPort port) {
      return IntStream.range(0, port.width()).mapToObj(bit -> new Own(port, bit)).toList();
    }

    Direction direction() {
      return port.isInput() ? Direction.IN : Direction.OUT;
    }

    @Override
    public String toString() {
      return port.name() + (port.width() == 1 ? "" : "[" + bit + "]");
    }
  }

  /** The level of an input pin, for a status LED. */
  record Copy(String pinName) implements Wire {}

  default boolean is(Kind kind) {
    return this instanceof Signal signal && signal.kind() == kind;
  }
}
