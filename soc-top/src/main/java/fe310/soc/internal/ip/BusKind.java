package fe310.soc.internal.ip;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A bus that a Verilog block may speak, with its signals as a slave has them. */
public enum BusKind {
  WISHBONE(
      in("stb", Shape.BIT, "strobe"),
      in("cyc", Shape.BIT, "cycle").optional(),
      in("we", Shape.BIT),
      in("adr", Shape.ADDRESS, "addr", "address").optional(),
      in("sel", Shape.LANES).optional(),
      in("dat_w", Shape.DATA, "dat", "data", "datwr", "wdata", "dat_mosi"),
      out("dat_r", Shape.DATA, "dat", "data", "datrd", "rdata", "dat_miso"),
      out("ack", Shape.BIT),
      out("err", Shape.BIT).optional(),
      out("rty", Shape.BIT).optional(),
      out("stall", Shape.BIT).optional()),
  APB(
      in("psel", Shape.BIT, "pselx"),
      in("penable", Shape.BIT),
      in("pwrite", Shape.BIT),
      in("paddr", Shape.ADDRESS),
      in("pprot", Shape.FIELD).optional(),
      in("pwdata", Shape.DATA),
      in("pstrb", Shape.LANES).optional(),
      out("prdata", Shape.DATA),
      out("pready", Shape.BIT).optional(),
      out("pslverr", Shape.BIT, "pslverror").optional()),
  AXI4_LITE(
      in("awvalid", Shape.BIT),
      out("awready", Shape.BIT),
      in("awaddr", Shape.ADDRESS),
      in("awprot", Shape.FIELD).optional(),
      in("wvalid", Shape.BIT),
      out("wready", Shape.BIT),
      in("wdata", Shape.DATA),
      in("wstrb", Shape.LANES).optional(),
      out("bvalid", Shape.BIT),
      in("bready", Shape.BIT),
      out("bresp", Shape.RESPONSE).optional(),
      in("arvalid", Shape.BIT),
      out("arready", Shape.BIT),
      in("araddr", Shape.ADDRESS),
      in("arprot", Shape.FIELD).optional(),
      out("rvalid", Shape.BIT),
      in("rready", Shape.BIT),
      out("rdata", Shape.DATA),
      out("rresp", Shape.RESPONSE).optional());

  /** What a signal carries, and the widths that it may have. */
  enum Shape {
    BIT(1, 1),
    ADDRESS(1, 64),
    DATA(1, 32),
    LANES(1, 4),
    FIELD(1, 3),
    RESPONSE(2, 2);

    final int narrowest;
    final int widest;

    Shape(int narrowest, int widest) {
      this.narrowest = narrowest;
      this.widest = widest;
    }
  }

  /** A signal by its name in the bridge's bundle, with the other words that IP uses for it. */
  record Signal(String name, boolean isInput, Shape shape, List<String> synonyms, boolean needed) {
    private Signal optional() {
      return new Signal(name, isInput, shape, synonyms, false);
    }
  }

  /** The first is the one whose port shows how the others are named. */
  @SuppressWarnings("ImmutableEnumChecker") // The list and its records are immutable.
  final List<Signal> signals;

  BusKind(Signal... signals) {
    this.signals = List.of(signals);
  }

  /** As a configuration file names it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Optional<Signal> signal(String name) {
    return signals.stream().filter(signal -> signal.name().equals(name)).findFirst();
  }

  private static Signal in(String name, Shape shape, String... synonyms) {
    return new Signal(name, true, shape, Arrays.asList(synonyms), true);
  }

  private static Signal out(String name, Shape shape, String... synonyms) {
    return new Signal(name, false, shape, Arrays.asList(synonyms), true);
  }
}
