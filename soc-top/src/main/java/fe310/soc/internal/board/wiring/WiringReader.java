package fe310.soc.internal.board.wiring;

import static java.util.stream.Collectors.joining;

import fe310.soc.BadInputException;
import fe310.soc.internal.TopPort;
import fe310.soc.internal.board.wiring.Wire.Direction;
import fe310.soc.internal.board.wiring.Wire.Kind;
import fe310.tools.internal.board.Board;
import fe310.tools.internal.board.Table;
import fe310.tools.internal.fpga.Pin;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the keys of a board file that name the chip's signals. */
public final class WiringReader {
  private static final String SIGNALS =
      "oscillator, erst_n, dwakeup_n, jtag_tck, jtag_tms, jtag_tdi, jtag_tdo, qspi0_cs_n,"
          + " qspi0_sck, qspi0_dq0 to 3, pmu_out0, pmu_out1, gpio0 to 31 and gpio0_select to 31";

  private WiringReader() {}

  /**
   * The chip's wiring on a board.
   *
   * @throws BadInputException if a signal is unknown, missing or used twice
   */
  public static Wiring read(Board board, List<TopPort> ownPorts) {
    var connections = board.pins().stream().map(pin -> connection(board, pin, ownPorts));
    var wiring = new Wiring(connections.toList(), ownPorts);
    new WiringCheck(board, wiring).run();
    return wiring;
  }

  private static Connection connection(Board board, Pin pin, List<TopPort> ownPorts) {
    Table entry = board.pinTable().table(pin.name()).orElseThrow();
    Wire wire = wire(entry, ownPorts);
    Direction direction = direction(entry, wire);
    if (pin.inverted() && (direction == Direction.INOUT || isClock(wire))) {
      throw entry.error("invert", "clocks and two-way pins cannot be inverted");
    }
    return new Connection(pin, wire, direction);
  }

  private static Wire wire(Table entry, List<TopPort> ownPorts) {
    Optional<String> shown = entry.text("shows");
    if (shown.isPresent()) {
      if (entry.has("signal")) {
        throw entry.error("shows", "a pin takes either signal or shows, not both");
      }
      return new Wire.Copy(shown.get());
    }
    String name = entry.text("signal").orElseThrow(() -> entry.missing("signal"));
    Stream<Wire> own =
        ownPorts.stream()
            .flatMap(port -> Wire.Own.bitsOf(port).stream())
            .filter(bit -> bit.toString().equals(name))
            .map(Wire.class::cast);
    Stream<Wire.Signal> ours =
        Wire.Signal.all().stream().filter(signal -> signal.toString().equalsIgnoreCase(name));
    String known = ownPorts.stream().map(WiringReader::describe).collect(joining()) + SIGNALS;
    return Stream.concat(own, ours)
        .findFirst()
        .orElseThrow(
            () -> entry.error("signal", "unknown signal \"" + name + "\"; there are " + known));
  }

  private static String describe(TopPort port) {
    return port.name() + (port.width() == 1 ? "" : "[0] to [" + (port.width() - 1) + "]") + ", ";
  }

  private static Direction direction(Table entry, Wire wire) {
    Direction natural =
        wire instanceof Wire.Signal signal
            ? signal.kind().direction()
            : wire instanceof Wire.Own own ? own.direction() : Direction.OUT;
    Direction direction = entry.choice("direction", List.of(Direction.values())).orElse(natural);
    if (direction != natural && !wire.is(Kind.GPIO)) {
      throw entry.error("direction", "only a GPIO's direction can be chosen");
    }
    return direction;
  }

  private static boolean isClock(Wire wire) {
    return wire.is(Kind.OSCILLATOR) || wire.is(Kind.JTAG_TCK);
  }
}
