package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.tools.internal.report.logic.Cell.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The drawings of the logic of a design's modules. Whole schematics and state diagrams are laid out
 * here. A cone is a tree, which the page puts together from symbols when it is asked for.
 */
public final class LogicViews {
  /**
   * A cell for the page.
   *
   * @param symbol -1 for an input, which is only ever named
   * @param inputs the cell behind each of its symbol's pins
   */
  public record Part(int symbol, String kind, String name, int width, List<Integer> inputs) {}

  /** A state machine for the page. */
  public record States(String register, String svg, List<Machine.Move> moves) {}

  /**
   * One module for the page.
   *
   * @param schematic empty if it is too large for one
   * @param ends the cells that are registers, memories and outputs
   * @param cones the cell at the tip of each signal's cone
   */
  public record View(
      String schematic,
      List<Part> cells,
      List<Integer> ends,
      Map<String, Integer> cones,
      List<States> machines) {}

  private final Map<Symbol, Integer> symbols = new LinkedHashMap<>();
  private final Map<String, View> views = new LinkedHashMap<>();
  private final Map<String, String> files = new TreeMap<>();

  public LogicViews(Netlist netlist) {
    netlist.modules().stream()
        .filter(module -> !module.blackBox())
        .forEach(module -> views.put(module.name(), view(module, new Circuit(module, netlist))));
  }

  /** For the page's scripts, as JSON. */
  public Map<String, Object> data() {
    return new TreeMap<>(Map.of("symbols", symbols.keySet(), "modules", views));
  }

  /** The SVG documents, by their names. */
  public Map<String, String> files() {
    return files;
  }

  private View view(ModuleDef module, Circuit circuit) {
    Map<String, Cell> tips = tips(circuit);
    var starts = new ArrayList<>(circuit.ends);
    starts.addAll(tips.values());
    List<Cell> cells = Order.inputsFirst(starts, cell -> Schematic.sources(cell).toList());
    Map<Cell, Integer> numbers = new HashMap<>();
    cells.forEach(cell -> numbers.put(cell, numbers.size()));
    Map<String, Integer> cones = new LinkedHashMap<>();
    tips.forEach((name, tip) -> cones.put(name, Objects.requireNonNull(numbers.get(tip))));

    String schematic = Schematic.of(circuit, module).orElse("");
    if (!schematic.isEmpty()) {
      files.put(module.name() + ".logic.svg", schematic);
    }
    return new View(
        schematic,
        cells.stream().map(cell -> part(cell, numbers)).toList(),
        circuit.ends.stream().map(numbers::get).toList(),
        cones,
        machines(module, circuit));
  }

  /** A wire that has no cell of its own gets a label as its tip. */
  private static Map<String, Cell> tips(Circuit circuit) {
    Map<String, Cell> tips = new LinkedHashMap<>();
    circuit.ends.forEach(end -> tips.putIfAbsent(end.name, end));
    circuit.signals.forEach(
        (name, value) -> {
          if (value.cell().kind == Kind.INPUT && value.isWhole()) {
            return;
          }
          if (!value.cell().name.equals(name)) {
            var label = new Cell(Kind.WIRE, value.width(), name);
            label.pins.add(Cell.Pin.of("", value));
            tips.putIfAbsent(name, label);
          } else {
            tips.putIfAbsent(name, value.cell());
          }
        });
    return tips;
  }

  private Part part(Cell cell, Map<Cell, Integer> numbers) {
    return new Part(
        cell.kind == Kind.INPUT
            ? -1
            : symbols.computeIfAbsent(Symbol.of(cell, tap -> false), unused -> symbols.size()),
        cell.kind.name().toLowerCase(Locale.ROOT),
        cell.name,
        cell.width,
        Schematic.sources(cell).map(numbers::get).toList());
  }

  private List<States> machines(ModuleDef module, Circuit circuit) {
    var machines = new ArrayList<States>();
    for (Net net : module.nets()) {
      Net.Register register = net.register();
      Cell cell =
          register == null ? null : Objects.requireNonNull(circuit.signals.get(net.name())).cell();
      Tap next = circuit.nextValues.get(cell);
      if (register != null && cell != null && next != null) {
        Machine.of(cell, next, register.resetValue())
            .ifPresent(
                machine ->
                    machines.add(
                        new States(net.name(), StateDiagram.of(machine), machine.moves())));
      }
    }
    machines.forEach(
        states -> files.put(module.name() + "." + states.register + ".states.svg", states.svg));
    return machines;
  }
}
