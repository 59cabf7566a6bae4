package fe310.soc.internal.board.wiring;

import fe310.soc.internal.board.wiring.Wire.Kind;
import fe310.tools.internal.fpga.Pin;
import java.util.List;
import java.util.Optional;

/** How the chip is wired to a board's pins, in the order of the board's file. */
public record Wiring(List<Connection> connections) {
  public Wiring {
    connections = List.copyOf(connections);
  }

  /** Every connection of a signal. */
  public List<Connection> of(Wire wire) {
    return connections.stream().filter(connection -> connection.wire().equals(wire)).toList();
  }

  /** The pin of a signal that can have only one. */
  public Optional<Pin> pinOf(Wire wire) {
    return pinsOf(wire).stream().findFirst();
  }

  public List<Pin> pinsOf(Wire wire) {
    return of(wire).stream().map(Connection::pin).toList();
  }

  public List<Pin> flashPins() {
    var kinds = List.of(Kind.FLASH_CS, Kind.FLASH_SCK, Kind.FLASH_DQ);
    return connections.stream()
        .filter(connection -> kinds.stream().anyMatch(connection.wire()::is))
        .map(Connection::pin)
        .toList();
  }
}
