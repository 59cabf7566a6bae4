package fe310.tools.internal.report.logic;

import fe310.hdl.internal.Reads;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import fe310.tools.internal.report.logic.Cell.Kind;
import fe310.tools.internal.report.logic.Cell.Pin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One module's own logic as cells. */
final class Circuit {
  /** The value of each net and memory. */
  final Map<String, Tap> signals = new LinkedHashMap<>();

  /** The registers, memories and outputs: where the logic ends. */
  final List<Cell> ends = new ArrayList<>();

  /** What each register takes at an edge, before its enable is split off. */
  final Map<Cell, Tap> nextValues = new LinkedHashMap<>();

  private final Cells cells = new Cells();
  private final Map<String, Net> nets = new HashMap<>();
  private final Map<String, Tap> held = new HashMap<>();
  private final Set<String> readByLogic = new HashSet<>();

  Circuit(ModuleDef module, Netlist netlist) {
    module.nets().forEach(net -> nets.put(net.name(), net));
    module.logic().forEach(block -> readByLogic.addAll(reads(block)));
    addSources(module, netlist);
    for (Logic block : wiresInOrder(module)) {
      BlockValues values = evaluate(block);
      values.targets().forEach(net -> nameWire(net(net), values.valueOf(net)));
    }
    for (Logic block : module.logic()) {
      if (block.clocking() != null) {
        BlockValues values = evaluate(block);
        values.targets().forEach(net -> feedRegister(net, values.valueOf(net)));
        values.writes.forEach(this::addWritePort);
      }
    }
    addOutputs(module, netlist);
  }

  private void addSources(ModuleDef module, Netlist netlist) {
    boolean severalClocks =
        module.logic().stream()
                .map(Logic::clocking)
                .filter(Objects::nonNull)
                .map(Clocking::clock)
                .distinct()
                .count()
            > 1;
    for (Net net : module.nets()) {
      Net.Register register = net.register();
      if (register != null) {
        addState(Kind.REGISTER, net.name(), net.width(), describe(net, register, severalClocks));
        held.put(net.name(), Tap.of(new Cell(Kind.HELD, net.width(), net.name())));
      } else if (net.kind() == Net.Kind.INPUT) {
        signals.put(net.name(), Tap.of(new Cell(Kind.INPUT, net.width(), net.name())));
      }
    }
    for (MemoryDef memory : module.memories()) {
      addState(Kind.MEMORY, memory.name(), memory.width(), memory.depth() + " × " + memory.width());
    }
    for (Instance child : module.instances()) {
      for (Net port : netlist.module(child.module()).ports()) {
        if (port.kind() == Net.Kind.OUTPUT
            && child.connections().get(port.name()) instanceof Expr.Ref ref) {
          signals.put(
              ref.net(),
              Tap.of(new Cell(Kind.INPUT, port.width(), child.name() + "." + port.name())));
        }
      }
    }
  }

  private static String describe(Net net, Net.Register register, boolean severalClocks) {
    Expr.Const reset = register.resetValue();
    Clocking clocking = register.clocking();
    var facts = new ArrayList<String>();
    if (reset != null) {
      facts.add("reset " + Words.of(reset, net.signed()));
    }
    if (severalClocks || clocking.fallingEdge()) {
      facts.add((clocking.fallingEdge() ? "falling " : "on ") + clocking.clock());
    }
    return String.join(", ", facts);
  }

  private void addState(Kind kind, String name, int width, String detail) {
    var cell = new Cell(kind, width, name);
    cell.detail = detail;
    signals.put(name, Tap.of(cell));
    ends.add(cell);
  }

  /** Each block after those that it reads. */
  private static List<Logic> wiresInOrder(ModuleDef module) {
    List<Logic> blocks = module.logic().stream().filter(block -> block.clocking() == null).toList();
    Map<String, Integer> drivers = new HashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      int index = i;
      Statement.forEachAssign(
          blocks.get(i).body(), (assign, guards) -> drivers.put(assign.target(), index));
    }
    return Order.inputsFirst(
            IntStream.range(0, blocks.size()).boxed().toList(),
            index ->
                reads(blocks.get(index)).stream()
                    .filter(drivers::containsKey)
                    .map(drivers::get)
                    .toList())
        .stream()
        .map(blocks::get)
        .toList();
  }

  private static List<String> reads(Logic block) {
    var names = new ArrayList<String>();
    Reads.forEachValue(block.body(), value -> value.forEachRead(names::add));
    return names;
  }

  private BlockValues evaluate(Logic block) {
    return new BlockValues(
        block.body(), cells, this::valueOf, net -> Optional.ofNullable(held.get(net)));
  }

  private Tap valueOf(Expr value) {
    if (value instanceof Expr.Const constant) {
      return cells.constant(constant);
    } else if (value instanceof Expr.Ref ref) {
      return signal(ref.net());
    } else if (value instanceof Expr.Slice slice) {
      return cells.slice(signal(slice.net()), slice.low(), slice.width());
    } else if (value instanceof Expr.MemoryRead read) {
      List<Pin> pins =
          List.of(
              Pin.of("words", signal(read.memory())), Pin.of("address", valueOf(read.address())));
      return cells.cell(Kind.READ, null, read.width(), pins);
    }
    var apply = (Expr.Apply) value;
    return cells.apply(
        apply.op(), apply.width(), apply.operands().stream().map(this::valueOf).toList());
  }

  /** A pad, or a wire whose bits depend on each other, is known only by its name. */
  private Tap signal(String name) {
    return signals.computeIfAbsent(
        name, key -> Tap.of(new Cell(Kind.INPUT, net(key).width(), key)));
  }

  private Net net(String name) {
    return Objects.requireNonNull(nets.get(name), name);
  }

  private void nameWire(Net net, Tap value) {
    boolean deservesName =
        net.named() && readByLogic.contains(net.name()) && value.constant() == null;
    Tap carrier = deservesName && !value.isWhole() ? cells.wire(value) : value;
    if (deservesName && carrier.isAnonymous()) {
      carrier.cell().name = net.name();
    }
    signals.put(net.name(), carrier);
  }

  private void feedRegister(String name, Tap next) {
    Cell register = signal(name).cell();
    nextValues.put(register, next);
    var enables = new ArrayList<Tap>();
    Tap data = next;
    while (Cells.isTwoWay(data)
        && (keeps(data.cell().input(0), register) || keeps(data.cell().input(1), register))) {
      Cell mux = data.cell();
      boolean loadsIfTrue = keeps(mux.input(1), register);
      enables.add(loadsIfTrue ? mux.selector() : cells.not(mux.selector()));
      data = mux.input(loadsIfTrue ? 0 : 1);
    }
    register.pins.add(Pin.of("D", data));
    if (!enables.isEmpty()) {
      register.pins.add(Pin.of("EN", cells.gate(Op.AND, enables)));
    }
  }

  private boolean keeps(Tap value, Cell register) {
    return value.equals(held.get(register.name)) || value.equals(Tap.of(register));
  }

  private void addWritePort(BlockValues.Write write) {
    Statement.Assign assign = write.assign();
    Cell memory = signal(assign.target()).cell();
    Tap data = valueOf(assign.value());
    String lane = new Tap(memory, assign.low(), data.width(), data.width(), false, false).range();
    memory.pins.add(Pin.of("address", valueOf(Objects.requireNonNull(assign.address()))));
    memory.pins.add(Pin.of("data" + lane, data));
    if (!write.conditions().isEmpty()) {
      memory.pins.add(Pin.of("write", cells.gate(Op.AND, write.conditions())));
    }
  }

  private void addOutputs(ModuleDef module, Netlist netlist) {
    for (Net port : module.ports()) {
      if (port.kind() == Net.Kind.OUTPUT) {
        addOutput(port.name(), signal(port.name()), module);
      }
    }
    for (Instance child : module.instances()) {
      for (Net port : netlist.module(child.module()).ports()) {
        Expr connected = child.connections().get(port.name());
        if (port.kind() == Net.Kind.INPUT && connected != null) {
          addOutput(child.name() + "." + port.name(), valueOf(connected), module);
        }
      }
    }
  }

  /** Mere wiring between children is left to the block diagram. */
  private void addOutput(String name, Tap value, ModuleDef module) {
    if (module.instances().isEmpty()
        || !(value.cell().kind == Kind.INPUT || value.cell().isText())) {
      var output = new Cell(Kind.OUTPUT, value.width(), name);
      output.pins.add(Pin.of("", value));
      ends.add(output);
    }
  }
}
