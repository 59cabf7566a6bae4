package fe310.soc.internal.board.wiring;

import fe310.soc.BadInputException;
import fe310.soc.internal.board.wiring.Wire.Direction;
import fe310.soc.internal.board.wiring.Wire.Kind;
import fe310.soc.internal.board.wiring.Wire.Signal;
import fe310.tools.internal.board.Board;
import fe310.tools.internal.board.Table;
import fe310.tools.internal.fpga.Pin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks that the chip's signals on a board make sense together: none is missing, and none is used
 * twice.
 */
final class WiringCheck {
  private static final List<Kind> JTAG =
      List.of(Kind.JTAG_TCK, Kind.JTAG_TMS, Kind.JTAG_TDI, Kind.JTAG_TDO);

  /** Any button may reset or wake the chip, and any number of LEDs may show an output. */
  private static final Set<Kind> SHAREABLE = Set.of(Kind.RESET, Kind.WAKEUP, Kind.PMU_OUT);

  private final Board board;
  private final Wiring wiring;
  private final Table table;

  WiringCheck(Board board, Wiring wiring) {
    this.board = board;
    this.wiring = wiring;
    table = board.pinTable();
  }

  void run() {
    checkNothingIsUsedTwice();
    if (board.flash().isPresent()) {
      Stream.of(Kind.FLASH_CS.signal(), Kind.FLASH_DQ.signal(0), Kind.FLASH_DQ.signal(1))
          .forEach(signal -> require(signal, "a board with a [flash] table needs it"));
    }
    if (JTAG.stream().anyMatch(kind -> wiring.pinOf(kind.signal()).isPresent())) {
      JTAG.forEach(kind -> require(kind.signal(), "JTAG takes all four pins or none"));
    }
    Kind.GPIO.signals().forEach(this::checkSelection);
    wiring.connections().forEach(this::checkCopy);
  }

  private void checkNothingIsUsedTwice() {
    record Use(Wire wire, Direction direction) {}
    Map<Use, Pin> byUse = new HashMap<>();
    for (Connection use : wiring.connections()) {
      Pin earlier = byUse.put(new Use(use.wire(), use.direction()), use.pin());
      if (earlier != null && !isShareable(use)) {
        throw table.error(use.pin().name(), use.wire() + " is already on " + earlier.name());
      }
    }
  }

  private static boolean isShareable(Connection use) {
    if (use.wire() instanceof Wire.Own) {
      return use.direction() == Direction.OUT;
    }
    return !(use.wire() instanceof Signal signal)
        || SHAREABLE.contains(signal.kind())
        || (signal.kind() == Kind.GPIO && use.direction() == Direction.OUT);
  }

  /** A GPIO with two sources needs a switch between them, and only such a GPIO can have one. */
  private void checkSelection(Signal gpio) {
    List<Pin> sources =
        wiring.of(gpio).stream()
            .filter(use -> use.direction() != Direction.OUT)
            .map(Connection::pin)
            .toList();
    Signal select = Kind.GPIO_SELECT.signal(gpio.index());
    Optional<Pin> selector = wiring.pinOf(select);
    if (sources.size() > 1) {
      require(
          select,
          "%s is read from both %s and %s"
              .formatted(gpio, sources.get(0).name(), sources.get(1).name()));
    } else if (selector.isPresent()) {
      throw table.error(
          selector.get().name(), gpio + " needs a two-way pin and an input pin to choose between");
    }
  }

  private void checkCopy(Connection use) {
    if (use.wire() instanceof Wire.Copy copy
        && wiring.connections().stream().noneMatch(other -> canShow(other, copy))) {
      throw table.error(
          use.pin().name() + ".shows", "there is no input pin named \"" + copy.pinName() + "\"");
    }
  }

  private static boolean canShow(Connection use, Wire.Copy copy) {
    return use.pin().name().equals(copy.pinName()) && use.direction() == Direction.IN;
  }

  private void require(Signal signal, String reason) {
    if (wiring.pinOf(signal).isEmpty()) {
      throw new BadInputException(
          "%s: no pin has signal = \"%s\"; %s".formatted(table.file(), signal, reason));
    }
  }
}
