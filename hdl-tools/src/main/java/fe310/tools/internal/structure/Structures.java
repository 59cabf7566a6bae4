package fe310.tools.internal.structure;

import fe310.hdl.internal.spinal.SpinalBridge;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Clocks;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Property;
import fe310.hdl.netlist.SourceLine;
import fe310.tools.internal.structure.Structure.Child;
import fe310.tools.internal.structure.Structure.Crossing;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Domain;
import fe310.tools.internal.structure.Structure.Memory;
import fe310.tools.internal.structure.Structure.Placement;
import fe310.tools.internal.structure.Structure.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Derives a {@link Structure} from an elaborated netlist. */
public final class Structures {
  private Structures() {}

  /** The structure of any design. */
  public static Structure of(Netlist netlist) {
    return of(netlist, SoftwareView.NONE);
  }

  /** The structure of a chip, with its address map, interrupts and pins. */
  public static Structure of(Netlist netlist, SoftwareView chip) {
    Clocks clocks = netlist.clocks();
    Map<String, Definition> modules = new TreeMap<>();
    Map<String, String> verilog = SpinalBridge.verilog(netlist);
    for (ModuleDef module : netlist.modules()) {
      modules.merge(module.name(), define(module, verilog), Structures::mergeBoxes);
    }
    var hierarchy = new ArrayList<Placement>();
    Map<Clocking, Integer> flipFlops = new LinkedHashMap<>();
    netlist.forEachInstance(
        (prefix, module) -> {
          hierarchy.add(place(prefix, Objects.requireNonNull(modules.get(module.name())), clocks));
          for (Net register : module.registers()) {
            flipFlops.merge(
                traced(register, domainOf(clocks, prefix + register.name())),
                register.width(),
                Integer::sum);
          }
        });
    return new Structure(
        Structure.FORMAT,
        Structure.VERSION,
        netlist.top().name(),
        List.copyOf(modules.values()),
        hierarchy,
        domains(flipFlops),
        clocks.crossings().stream().map(Structures::crossing).toList(),
        chip.regions(),
        chip.interrupts(),
        chip.pins());
  }

  /** A register's clocking, by the nets where its clock and reset originate. */
  private static Clocking traced(Net register, Clocks.Domain origins) {
    Clocking local = Objects.requireNonNull(register.register()).clocking();
    Clocking.Reset reset = local.reset();
    return new Clocking(
        origins.clock(),
        local.fallingEdge(),
        reset == null
            ? null
            : new Clocking.Reset(
                Objects.requireNonNull(origins.reset()), reset.async(), reset.activeLow()));
  }

  /** Uses of one black box may declare different ports of it, and bring different files. */
  private static Definition mergeBoxes(Definition first, Definition next) {
    Map<String, Signal> ports = Structure.index(first.signals(), Signal::name);
    next.signals().forEach(port -> ports.putIfAbsent(port.name(), port));
    Map<String, String> files = new TreeMap<>(first.files());
    files.putAll(next.files());
    return new Definition(
        first.name(),
        first.javaClass(),
        first.description(),
        first.source(),
        true,
        0,
        List.copyOf(ports.values()),
        List.of(),
        List.of(),
        List.of(),
        first.verilog(),
        files);
  }

  private static Definition define(ModuleDef module, Map<String, String> verilog) {
    Map<String, String> files = new TreeMap<>();
    module.files().forEach((name, text) -> files.put(name, VerilogText.ofFile(text)));
    var drivers = new Drivers(module);
    return new Definition(
        module.name(),
        module.javaClass(),
        module.description(),
        source(module.source()),
        module.blackBox(),
        module.registers().stream().mapToInt(Net::width).sum(),
        module.nets().stream().map(net -> signal(net, drivers.of(net.name()))).toList(),
        module.memories().stream().map(ram -> memory(ram, drivers.of(ram.name()))).toList(),
        module.instances().stream().map(Structures::child).toList(),
        module.properties().stream().map(Structures::check).toList(),
        module.blackBox()
            ? VerilogText.ofFile(module.name())
            : VerilogText.ofModule(
                Objects.requireNonNull(verilog.get(module.name() + ".v")),
                module.ports().stream().map(Net::name).toList()),
        files);
  }

  private static Structure.Check check(Property property) {
    String kind =
        property.kind() == Property.Kind.ASSERT
            ? "check"
            : property.kind().name().toLowerCase(Locale.ROOT);
    return new Structure.Check(
        kind, property.message(), source(property.source()), Drivers.fingerprint(property));
  }

  private static Signal signal(Net net, Drivers.Driver driver) {
    Net.Group bundle = net.bundle();
    Net.Register register = net.register();
    Clocking.Reset reset = register == null ? null : register.clocking().reset();
    Expr.Const resetValue = register == null ? null : register.resetValue();
    Expr.Const powerOnValue = register == null ? null : register.powerOnValue();
    return new Signal(
        net.name(),
        net.kind().name().toLowerCase(Locale.ROOT),
        net.width(),
        bundle == null ? "" : bundle.name(),
        bundle == null ? "" : bundle.type(),
        driver.clock(),
        reset == null ? "" : reset.net(),
        resetValue == null ? "" : text(resetValue),
        source(net.source()),
        driver.sources(),
        driver.reads(),
        driver.fingerprint(),
        powerOnValue == null ? "" : text(powerOnValue),
        net.attributes(),
        net.comment());
  }

  private static Memory memory(MemoryDef memory, Drivers.Driver driver) {
    var contents = new Fingerprint();
    memory.contents().forEach(word -> contents.add(word.toString(16)));
    return new Memory(
        memory.name(),
        memory.depth(),
        memory.width(),
        driver.clock(),
        contents.toString(),
        source(memory.source()),
        driver.sources(),
        driver.reads(),
        driver.fingerprint(),
        driver.otherClocks(),
        memory.attributes());
  }

  private static Child child(Instance instance) {
    Map<String, String> connections = new LinkedHashMap<>();
    instance.connections().forEach((port, value) -> connections.put(port, text(value)));
    Map<String, String> parameters = new LinkedHashMap<>();
    instance.parameters().forEach((name, value) -> parameters.put(name, text(value)));
    return new Child(
        instance.name(),
        instance.module(),
        source(instance.source()),
        connections,
        parameters,
        instance.attributes());
  }

  private static Placement place(String prefix, Definition module, Clocks clocks) {
    Map<String, String> origins = new TreeMap<>();
    for (Signal signal : module.signals()) {
      if (signal.hasKind(Signal.REGISTER)) {
        Clocks.Domain domain = domainOf(clocks, prefix + signal.name());
        origins.put(signal.clock(), domain.clock());
        if (domain.reset() != null) {
          origins.put(signal.reset(), domain.reset());
        }
      }
    }
    for (Memory memory : module.memories()) {
      if (!memory.clock().isEmpty()) {
        origins.put(memory.clock(), domainOf(clocks, prefix + memory.name()).clock());
      }
      for (String clock : memory.otherClocks()) {
        origins.put(clock, domainOf(clocks, prefix + memory.name() + "@" + clock).clock());
      }
    }
    String path = prefix.substring(0, Math.max(0, prefix.length() - 1));
    return new Placement(path, module.name(), origins);
  }

  private static Clocks.Domain domainOf(Clocks clocks, String state) {
    return Objects.requireNonNull(clocks.domains().get(state), state);
  }

  /** The largest first. */
  private static List<Domain> domains(Map<Clocking, Integer> flipFlops) {
    var domains = new ArrayList<Domain>();
    flipFlops.forEach(
        (clocking, count) -> {
          Clocking.Reset reset = clocking.reset();
          domains.add(
              new Domain(
                  clocking.clock(),
                  reset == null ? "" : reset.net(),
                  count,
                  clocking.fallingEdge() ? "falling" : "rising",
                  reset == null ? "" : reset.async() ? "asynchronous" : "synchronous",
                  reset == null ? "" : reset.activeLow() ? "low" : "high"));
        });

    domains.sort(Comparator.comparingInt(Domain::flipFlops).reversed());
    return domains;
  }

  private static Crossing crossing(Clocks.Crossing path) {
    return new Crossing(
        path.from(),
        path.fromClock(),
        path.through(),
        path.toClock(),
        path.reason(),
        source(path.source()));
  }

  private static String text(Object value) {
    if (value instanceof Expr.Const constant) {
      return "0x" + constant.value().toString(16).toUpperCase(Locale.ROOT);
    }
    if (value instanceof Expr.Slice part) {
      return part.net()
          + "["
          + (part.width() == 1 ? "" : (part.low() + part.width() - 1) + ":")
          + part.low()
          + "]";
    }
    if (value instanceof Expr.Apply parts) {
      return parts.operands().stream().map(Structures::text).collect(Collectors.joining(" "));
    }
    return value instanceof Expr.Ref ref ? ref.net() : value.toString();
  }

  static String source(SourceLine line) {
    return line.path() + ":" + line.line();
  }
}
