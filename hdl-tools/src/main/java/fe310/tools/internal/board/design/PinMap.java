package fe310.tools.internal.board.design;

import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.soc.BadInputException;
import fe310.tools.internal.board.Board;
import fe310.tools.internal.fpga.Pin;
import fe310.tools.internal.structure.ClockInputs;
import fe310.tools.internal.structure.ResetInputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Where every bit of every port of a design goes on a board. No port is left to chance. */
final class PinMap {
  final ModuleDef design;
  final BoardPins pins;
  final ClockInputs clocks;
  final ResetInputs resets;

  private final Map<PortBit, End> ends = new HashMap<>();

  /**
   * Takes the words after each {@code --pin}, and maps the other ports by their roles and names.
   */
  PinMap(Netlist netlist, Board board, List<String> options) {
    design = netlist.top();
    pins = new BoardPins(board);
    clocks = ClockInputs.of(netlist);
    resets = new ResetInputs(netlist);
    for (String option : options) {
      new PinOption(option, design, pins).read().forEach(this::addOnce);
    }
    design.ports().forEach(this::addByName);
    design.ports().forEach(this::addByRole);
    requireComplete(board);
    Map<String, PortBit> users = new HashMap<>();
    forEachBit(
        (bit, end) -> {
          check(bit, end);
          if (end instanceof End.AtPin at) {
            requireShareable(at.pin(), bit, users.put(at.pin().name(), bit));
          }
        });
  }

  End endOf(PortBit bit) {
    return Objects.requireNonNull(ends.get(bit));
  }

  /** In the order of the ports. */
  void forEachBit(BiConsumer<PortBit, End> action) {
    design.ports().forEach(port -> PortBit.of(port).forEach(bit -> action.accept(bit, endOf(bit))));
  }

  /** The pins in use, each with a bit that uses it. */
  Map<Pin, PortBit> usedPins() {
    Map<Pin, PortBit> used = new LinkedHashMap<>();
    forEachBit(
        (bit, end) -> {
          if (end instanceof End.AtPin at) {
            used.putIfAbsent(pins.named(at.pin().name()).orElseThrow(), bit);
          }
        });
    return used;
  }

  boolean isBoardClock(End end) {
    return end instanceof End.AtPin at && pins.isOscillator(at.pin());
  }

  boolean isReset(PortBit bit) {
    return resets.levels().containsKey(bit.port().name());
  }

  private boolean isClock(PortBit bit) {
    String name = bit.toString();
    return bit.isInput() && (name.equals(ClockInputs.MAIN) || clocks.ports().contains(name));
  }

  private void addOnce(PortBit bit, End end) {
    if (ends.put(bit, end) != null) {
      throw new BadInputException("--pin maps " + bit + " twice");
    }
  }

  /** All of a port's remaining bits or none, since half a match is more likely chance. */
  private void addByName(Net port) {
    Map<PortBit, End> found = new HashMap<>();
    for (PortBit bit : PortBit.of(port)) {
      if (!ends.containsKey(bit)) {
        Optional<Pin> pin = pins.meantFor(bit).filter(this::isFree);
        if (pin.isEmpty()) {
          return;
        }
        found.put(bit, new End.AtPin(pins.usedFor(pin.get(), bit, false), OptionalLong.empty()));
      }
    }
    ends.putAll(found);
  }

  private boolean isFree(Pin pin) {
    return ends.values().stream()
        .noneMatch(end -> end instanceof End.AtPin at && at.pin().name().equals(pin.name()));
  }

  private void addByRole(Net port) {
    var bit = new PortBit(port, 0);
    if (isReset(bit)) {
      ends.putIfAbsent(bit, End.OPEN);
    } else if (isClock(bit)
        && (port.name().equals(ClockInputs.MAIN) || clocks.ports().size() == 1)) {
      ends.putIfAbsent(bit, new End.AtPin(pins.oscillator(), OptionalLong.empty()));
    }
  }

  private void requireComplete(Board board) {
    var missing = new ArrayList<String>();
    for (Net port : design.ports()) {
      List<PortBit> open = PortBit.of(port).stream().filter(bit -> !ends.containsKey(bit)).toList();
      if (open.size() == port.width()) {
        missing.add("  %s (%s): %s".formatted(port.name(), port.source(), advice(open.get(0))));
      } else {
        open.forEach(bit -> missing.add("  %s: --pin '%s=PIN'".formatted(bit, bit)));
      }
    }
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "these ports of %s have no pin on the %s:\n%s\nIts pins: %s"
              .formatted(
                  design.name(),
                  board.title(),
                  String.join("\n", missing),
                  String.join(" ", pins.names())));
    }
  }

  private String advice(PortBit bit) {
    Net port = bit.port();
    String option = "--pin " + port.name() + "=";
    if (isClock(bit)) {
      return "%s%s for the board's clock, or %sPIN@MHZ"
          .formatted(option, pins.oscillator().name(), option);
    }
    return option
        + (port.width() == 1 ? "PIN" : "PIN,PIN,... for " + port.width() + " bits")
        + (bit.isInput() ? ", or a number to tie it to" : ", or none to leave it open");
  }

  private void check(PortBit bit, End end) {
    if (end instanceof End.AtPin at) {
      checkPin(bit, at);
    } else if (end instanceof End.Tied && !bit.isInput()) {
      throw error(bit, "only an input can be tied to a number; give a pin, or none");
    } else if (end instanceof End.Open && bit.isInput() && !isReset(bit)) {
      throw error(bit, "an input cannot be left open; give a pin, or a number");
    }
  }

  private void checkPin(PortBit bit, End.AtPin at) {
    Pin pin = at.pin();
    if (pins.isOnlyInput(pin) && !bit.isInput()) {
      throw error(bit, "the design would drive " + pin.name() + ", which the board drives");
    }
    if (pins.isOnlyOutput(pin) && bit.isInput()) {
      throw error(bit, "it is an input, and nothing on the board drives " + pin.name());
    }
    if (pin.inverted()
        && (bit.port().kind() == Net.Kind.INOUT || isClock(bit) || isBoardClock(at))) {
      throw error(bit, "clocks and two-way pins cannot be inverted");
    }
    if (at.hertz().isPresent() && (isBoardClock(at) || !bit.isInput())) {
      throw error(
          bit, "@MHZ is for a clock on an ordinary pin; --clock-mhz sets the board's clock");
    }
    if (at.hertz().isEmpty() && isClock(bit) && !isBoardClock(at)) {
      throw error(
          bit, "a clock needs its frequency, as in --pin %s=%s@12".formatted(bit, pin.name()));
    }
  }

  private static void requireShareable(Pin pin, PortBit bit, @Nullable PortBit other) {
    if (other != null && !(bit.isInput() && other.isInput())) {
      throw error(bit, "the pin " + pin.name() + " is taken by " + other);
    }
  }

  private static BadInputException error(PortBit bit, String problem) {
    return new BadInputException(
        "the port %s (%s): %s".formatted(bit, bit.port().source(), problem));
  }
}
