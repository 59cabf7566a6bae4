package fe310.soc.internal.ip;

import static java.util.stream.Collectors.joining;

import fe310.soc.BadInputException;
import fe310.soc.internal.ip.BusKind.Signal;
import fe310.soc.internal.ip.VerilogModule.Port;
import fe310.tools.internal.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Says what each port of a Verilog block is for: as the configuration states, or else as its name
 * shows. Where a name leaves any doubt it refuses, and says which key to add.
 */
public final class PortRoles {
  /** A GPIO pin. */
  public static final String PIN = "pin";

  static final String CLOCK = "clock";
  static final String RESET = "reset";
  static final String RESET_N = "reset_n";
  static final String INTERRUPT = "interrupt";
  static final String TOP = "top";
  static final String UNUSED = "unused";

  private static final List<String> OTHERS =
      List.of(CLOCK, RESET, RESET_N, INTERRUPT, PIN, TOP, UNUSED);
  private static final String CLOCK_WORD = "[a-z]?(clk|clock)";
  private static final String RESET_WORD = "(?!first|burst)[a-z]{0,3}(rst|reset)[a-z]{0,2}";
  private static final String HIGH_RESET_WORD = "([ahps]|sys)?(rst|reset)";
  private static final String LOW_RESET_WORD = "n(rst|reset)|" + HIGH_RESET_WORD + "[nb]";
  private static final Set<String> LOW_WORDS = Set.of("n", "ni", "no", "b", "l");
  private static final Set<String> INTERRUPT_WORDS =
      Set.of("irq", "int", "inta", "intr", "interrupt");

  /** Wishbone's inputs for bursts and locks, which are 0 in a single cycle. */
  private static final List<String> IDLE_WORDS = List.of("cti", "bte", "lock");

  private final String key;
  private final VerilogModule module;
  private final BusKind bus;
  private final SortedMap<String, String> roles = new TreeMap<>();

  private PortRoles(String key, VerilogModule module, BusKind bus) {
    this.key = key;
    this.module = module;
    this.bus = bus;
  }

  /**
   * Gives every port a role: a signal of the bus, one of the words above, or a number.
   *
   * @param key that of the block, with which each complaint begins
   */
  public static SortedMap<String, String> of(
      String key, VerilogModule module, BusKind bus, Map<String, String> stated) {
    var finder = new PortRoles(key, module, bus);
    stated.forEach((port, role) -> finder.assign(finder.named(port), role));
    finder.inferTheRest();
    return Collections.unmodifiableSortedMap(finder.roles);
  }

  private void inferTheRest() {
    PortName stem = findStem();
    bus.signals.forEach(signal -> inferSignal(signal, stem));
    inferClock(stem);
    inferReset();
    for (Port port : free(port -> true)) {
      PortName name = PortName.of(port.name());
      if (!port.isInput() && name.hasAny(INTERRUPT_WORDS) && !name.hasAny(LOW_WORDS)) {
        assign(port, INTERRUPT);
      } else if (port.isInput() && bus == BusKind.WISHBONE && isAny(name, IDLE_WORDS, stem)) {
        assign(port, "0");
      } else if (name.startsWith(stem)) {
        throw error(
            port,
            "its name is like those of the bus, but is no signal of %s. Say what it is: %s"
                .formatted(bus.key(), legalRoles()));
      } else {
        requireUnlikeMissingSignals(port);
        assign(port, TOP);
      }
    }
  }

  /** An address or a wait signal that was taken for a plain port would give wrong data. */
  private void requireUnlikeMissingSignals(Port port) {
    for (Signal signal : bus.signals) {
      if (!roles.containsValue(signal.name())
          && port.width() <= signal.shape().widest
          && stemOf(port, signal).isPresent()) {
        throw error(
            port, "it may be the bus's %1$s. Say what it is: %1$s or top".formatted(signal.name()));
      }
    }
  }

  /** The words that the bus's ports have in common, such as {@code s_axi}. */
  private PortName findStem() {
    Signal first = bus.signals.get(0);
    if (!roles.containsValue(first.name())) {
      choose(first.name(), free(port -> stemOf(port, first).isPresent()));
    }
    return module.ports().stream()
        .filter(port -> first.name().equals(roles.get(port.name())))
        .flatMap(port -> stemOf(port, first).stream())
        .findFirst()
        .orElse(new PortName(List.of()));
  }

  private static Optional<PortName> stemOf(Port port, Signal signal) {
    return wordsFor(signal).stream()
        .filter(word -> port.isInput() == signal.isInput())
        .flatMap(word -> PortName.of(port.name()).without(word).stream())
        .findFirst();
  }

  private void inferSignal(Signal signal, PortName stem) {
    if (!roles.containsValue(signal.name())) {
      choose(
          signal.name(),
          free(
              port ->
                  port.isInput() == signal.isInput()
                      && isAny(PortName.of(port.name()), wordsFor(signal), stem)));
    }
    if (signal.needed()) {
      require(signal.name(), (signal.isInput() ? "input " : "output ") + signal.name());
    }
  }

  private void inferClock(PortName stem) {
    if (!roles.containsValue(CLOCK)) {
      List<Port> clocks = freeInputs(name -> name.has(CLOCK_WORD));
      List<Port> ofBus = freeInputs(name -> name.has(CLOCK_WORD) && name.startsWith(stem));
      choose(CLOCK, ofBus.size() == 1 ? ofBus : clocks);
    }
    require(CLOCK, CLOCK);
  }

  /** A reset that was taken for a plain port might hold the block in reset for ever. */
  private void inferReset() {
    List<Port> resets = freeInputs(name -> name.has(RESET_WORD));
    if (resets.isEmpty()) {
      return;
    }
    PortName name = PortName.of(resets.get(0).name());
    boolean isOnlyOne =
        resets.size() == 1 && !roles.containsValue(RESET) && !roles.containsValue(RESET_N);
    if (!isOnlyOne || !(name.has(HIGH_RESET_WORD) || name.has(LOW_RESET_WORD))) {
      throw error(
          resets.get(0), "it may be a reset. Say what it is: reset, reset_n, top or a number");
    }
    assign(resets.get(0), name.has(LOW_RESET_WORD) || name.hasAny(LOW_WORDS) ? RESET_N : RESET);
  }

  private static List<String> wordsFor(Signal signal) {
    return Stream.concat(Stream.of(signal.name()), signal.synonyms().stream()).toList();
  }

  private static boolean isAny(PortName name, List<String> words, PortName stem) {
    return words.stream().anyMatch(word -> name.without(word).filter(stem::equals).isPresent());
  }

  private List<Port> free(Predicate<Port> wanted) {
    return module.ports().stream()
        .filter(port -> !roles.containsKey(port.name()) && wanted.test(port))
        .toList();
  }

  private List<Port> freeInputs(Predicate<PortName> wanted) {
    return free(
        port -> port.isInput() && port.width() == 1 && wanted.test(PortName.of(port.name())));
  }

  private void choose(String role, List<Port> candidates) {
    if (candidates.size() > 1) {
      throw new BadInputException(
          "%s: any of %s could be %s; say which, as in ports.%s = \"%s\""
              .formatted(key, names(candidates), role, candidates.get(0).name(), role));
    }
    candidates.forEach(port -> assign(port, role));
  }

  private void require(String role, String what) {
    if (!roles.containsValue(role)) {
      throw new BadInputException(
          "%s: %s has no port that looks like %s's %s. Name it, as in ports.NAME = \"%s\", or check the key bus. The ports that are left are: %s"
              .formatted(key, module.name(), bus.key(), what, role, names(free(port -> true))));
    }
  }

  private Port named(String name) {
    List<String> names = module.ports().stream().map(Port::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "%s.ports.%s: %s has no such port%s"
              .formatted(
                  key,
                  name,
                  module.name(),
                  Spelling.nearest(name, names)
                      .map(near -> "; the nearest is " + near)
                      .orElse("")));
    }
    return module.ports().get(names.indexOf(name));
  }

  private void assign(Port port, String role) {
    Optional<Signal> signal = bus.signal(role);
    if (signal.isPresent()) {
      BusKind.Shape shape = signal.get().shape();
      requireFit(port, role, signal.get().isInput(), shape.narrowest, shape.widest);
      if (roles.containsValue(role)) {
        throw error(port, "another port is " + role + " already");
      }
    } else {
      switch (role) {
        case CLOCK, RESET, RESET_N -> requireFit(port, role, true, 1, 1);
        case INTERRUPT -> requireFit(port, role, false, 1, Integer.SIZE);
        case PIN -> requireFit(port, role, port.isInput(), 1, 1);
        case UNUSED -> requireFit(port, role, false, 1, Integer.MAX_VALUE);
        case TOP -> {}
        default -> requireConstant(port, role);
      }
    }
    roles.put(port.name(), role);
  }

  private void requireConstant(Port port, String role) {
    long value =
        VerilogModule.numberOf(role)
            .orElseThrow(() -> error(port, "\"" + role + "\" is not one of " + legalRoles()));
    requireFit(port, "a number", true, 1, Integer.MAX_VALUE);
    if (value < 0 || Long.SIZE - Long.numberOfLeadingZeros(value) > port.width()) {
      throw error(port, "%s does not fit its %d bits".formatted(role, port.width()));
    }
  }

  private void requireFit(Port port, String role, boolean isInput, int narrowest, int widest) {
    if (port.isInput() != isInput) {
      throw error(
          port,
          "it is an %s, and only an %s can be %s"
              .formatted(direction(port.isInput()), direction(isInput), role));
    }
    if (port.width() < narrowest || port.width() > widest) {
      String legal = narrowest == widest ? "" + widest : "at most " + widest;
      throw error(
          port, "its width is %d, and that of %s is %s".formatted(port.width(), role, legal));
    }
  }

  private String legalRoles() {
    return Stream.concat(bus.signals.stream().map(Signal::name), OTHERS.stream())
        .collect(joining(", ", "", " or a number"));
  }

  private BadInputException error(Port port, String problem) {
    return new BadInputException(key + ".ports." + port.name() + ": " + problem);
  }

  private static String direction(boolean isInput) {
    return isInput ? "input" : "output";
  }

  private static String names(List<Port> ports) {
    return ports.stream().map(Port::name).collect(joining(", "));
  }
}
