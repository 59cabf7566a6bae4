package fe310.sim;

import fe310.hdl.Design;
import fe310.hdl.Probe;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.Net;
import fe310.sim.internal.engine.Engine;
import fe310.sim.internal.engine.Wire;
import fe310.tools.internal.Spelling;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a bench pokes and peeks: the ports of a design, and whatever is inside it. */
final class Terminals {
  /** Something of the design, and the engine's wires for it, which differ only for a pad. */
  record Terminal(String name, boolean signed, Wire driven, Wire read) {}

  private static final String CLOCK = "clk";
  private static final Pattern WORD = Pattern.compile("(.+)\\[(\\d{1,10})]");

  private final Design<?> design;
  private final Engine engine;
  private final boolean seesInside;
  private final IdentityHashMap<Signal<?>, Terminal> ports = new IdentityHashMap<>();
  private final IdentityHashMap<Signal<?>, Terminal> peeked = new IdentityHashMap<>();

  /** Every net and memory by its path, once one is asked for. */
  private final Map<String, Object> inside = new HashMap<>();

  Terminals(Design<?> design, Engine engine, boolean seesInside) {
    this.design = design;
    this.engine = engine;
    this.seesInside = seesInside;
  }

  @Nullable Wire mainClock() {
    return topNet(CLOCK).filter(net -> net.kind() == Net.Kind.INPUT).isPresent()
        ? engine.driven(CLOCK)
        : null;
  }

  Terminal port(Signal<?> signal) {
    return ports.computeIfAbsent(
        signal, key -> port(design.portOf(key).name(), key instanceof SInt));
  }

  Terminal port(String name) {
    return port(name, topNet(name).filter(Net::signed).isPresent());
  }

  private Terminal port(String name, boolean signed) {
    return new Terminal(name, signed, engine.driven(name), engine.read(name));
  }

  /** A port, or a signal at any depth. */
  Terminal any(Signal<?> signal) {
    return peeked.computeIfAbsent(
        signal,
        key -> {
          Terminal found = at(design.pathOf(key));
          return new Terminal(found.name, key instanceof SInt, found.driven, found.read);
        });
  }

  /** The same by a path or the name of a probe, which for a memory ends in {@code [address]}. */
  Terminal any(String name) {
    Matcher word = WORD.matcher(name);
    return word.matches()
        ? word(resolve(word.group(1)), Long.parseLong(word.group(2)))
        : at(resolve(name));
  }

  Terminal word(String path, long address) {
    if (!(find(path) instanceof MemoryDef memory)) {
      throw new IllegalArgumentException(path + " is no memory");
    }
    if (address < 0 || address >= memory.depth()) {
      throw new IllegalArgumentException(
          path + " has no word " + address + "; it holds " + memory.depth());
    }
    Wire wire = engine.word(path, memory, (int) address);
    return new Terminal(path + "[" + address + "]", false, wire, wire);
  }

  private Terminal at(String path) {
    if (topNet(path).filter(Net::isPort).isPresent()) {
      return port(path);
    }
    if (!(find(path) instanceof Net net)) {
      throw new IllegalArgumentException(
          path + " is a memory; ask for a word, as in " + path + "[0]");
    }
    Wire wire = engine.inner(path, net.width());
    return new Terminal(path, net.signed(), wire, wire);
  }

  private String resolve(String name) {
    List<String> paths =
        design.probes().stream()
            .filter(probe -> probe.name().equals(name))
            .map(Probe::path)
            .toList();
    if (paths.isEmpty() || inside().containsKey(name)) {
      return name;
    }
    if (paths.size() > 1) {
      throw new IllegalArgumentException(
          "several probes are called '" + name + "'; give one of the paths " + paths);
    }
    return paths.get(0);
  }

  private Object find(String path) {
    String top = design.netlist().top().name();
    Object found = inside().get(path);
    if (found == null) {
      throw new IllegalArgumentException(
          top
              + " has no signal or memory '"
              + path
              + "'"
              + Spelling.nearest(path, inside.keySet())
                  .map(near -> "; the nearest is '" + near + "'")
                  .orElse(""));
    }
    if (!seesInside) {
      throw new IllegalArgumentException(
          "'"
              + path
              + "' is not a port of "
              + top
              + "; to see it, add peekInside() to the Simulator");
    }
    return found;
  }

  private Map<String, Object> inside() {
    if (inside.isEmpty()) {
      design
          .netlist()
          .forEachInstance(
              (path, module) -> {
                module.nets().forEach(net -> inside.put(path + net.name(), net));
                module.memories().forEach(memory -> inside.put(path + memory.name(), memory));
              });
    }
    return inside;
  }

  private Optional<Net> topNet(String name) {
    return design.netlist().top().net(name);
  }
}
