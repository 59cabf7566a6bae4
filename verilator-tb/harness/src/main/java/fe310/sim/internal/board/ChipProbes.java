package fe310.sim.internal.board;

import fe310.hdl.Design;
import fe310.hdl.Probe;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds a chip's probes by name, and remembers which were asked for. */
final class ChipProbes {
  private final Design<?> design;
  private final String top;
  private final Set<String> used = new TreeSet<>();

  ChipProbes(Design<?> design) {
    this.design = design;
    top = design.netlist().top().name() + ".";
  }

  /** The simulator's names for every probe of that name. */
  List<String> all(String name) {
    return find(name, "");
  }

  String only(String name) {
    return single(name, all(name));
  }

  /** The same within one peripheral. */
  String in(String peripheral, String name) {
    return single(name, find(name, peripheral + "."));
  }

  boolean hasPort(String name) {
    return design.netlist().top().ports().stream().anyMatch(port -> port.name().equals(name));
  }

  /** The paths, below the top module, of those that have been asked for. */
  Set<String> used() {
    return used;
  }

  private List<String> find(String name, String prefix) {
    List<String> paths =
        design.probes().stream()
            .filter(probe -> probe.name().equals(name))
            .map(Probe::path)
            .filter(path -> path.startsWith(prefix))
            .toList();
    used.addAll(paths);
    return paths.stream().map(path -> top + path).toList();
  }

  private static String single(String name, List<String> paths) {
    if (paths.size() != 1) {
      throw new IllegalStateException("the board needs one probe '" + name + "', not " + paths);
    }
    return paths.get(0);
  }
}
