package fe310.tools.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import fe310.tools.internal.report.Diagram.Block;
import fe310.tools.internal.report.Diagram.Kind;
import fe310.tools.internal.structure.Structure.Child;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Memory;
import fe310.tools.internal.structure.Structure.Signal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Gathers a module's ports, registers, memories and children into few enough boxes to read. */
final class Blocks {
  private static final int MAX_PORT_BLOCKS = 10;
  private static final int MAX_REGISTER_BLOCKS = 24;

  /** In a module that is mostly made of others, they are what the reader came to see. */
  private static final int MAX_REGISTER_BLOCKS_AMONG_CHILDREN = 6;

  private static final int FEW_CHILDREN = 3;

  private Blocks() {}

  /** The blocks, which leave out clock and reset inputs. */
  static List<Block> of(Library library, Definition module) {
    Set<String> hiddenPorts = library.clockAndResetInputs(module.name());
    var blocks = new ArrayList<Block>();
    List<Signal> ports =
        module.signals().stream()
            .filter(signal -> signal.isPort() && !hiddenPorts.contains(signal.name()))
            .toList();
    var outputs = new ArrayList<Block>();
    group(ports, MAX_PORT_BLOCKS)
        .forEach(
            (title, members) -> (isInput(members) ? blocks : outputs).add(port(title, members)));
    for (Child child : module.instances()) {
      Definition inner = library.module(child.module());
      String type = inner.blackBox() ? inner.name() : inner.className();
      blocks.add(new Block(Kind.INSTANCE, child.name(), type, List.of(child.name())));
    }
    for (Memory memory : module.memories()) {
      String shape = memory.depth() + " × " + memory.width();
      blocks.add(new Block(Kind.MEMORY, memory.name(), shape, List.of(memory.name())));
    }
    registerGroups(module).forEach((title, members) -> blocks.add(registers(title, members)));
    blocks.addAll(outputs);
    return blocks;
  }

  private static Map<String, List<Signal>> registerGroups(Definition module) {
    List<Signal> registers =
        module.signals().stream().filter(signal -> signal.hasKind(Signal.REGISTER)).toList();
    int limit =
        module.instances().size() > FEW_CHILDREN
            ? MAX_REGISTER_BLOCKS_AMONG_CHILDREN
            : MAX_REGISTER_BLOCKS;
    Map<String, List<Signal>> groups = group(registers, limit);
    return groups.size() <= limit ? groups : Map.of("registers", registers);
  }

  /** By bundle; and if that leaves too many, by the first word of the name. */
  private static Map<String, List<Signal>> group(List<Signal> signals, int limit) {
    Map<String, List<Signal>> groups = groupBy(signals, Blocks::bundleOrName);
    if (groups.size() <= limit) {
      return groups;
    }
    Map<String, List<Signal>> coarser = new LinkedHashMap<>();
    groupBy(signals, Blocks::firstWord)
        .forEach(
            (word, members) -> {
              Set<String> names = groupBy(members, Blocks::bundleOrName).keySet();
              coarser.put(names.size() == 1 ? names.iterator().next() : word + "*", members);
            });
    return coarser;
  }

  private static Map<String, List<Signal>> groupBy(
      List<Signal> signals, Function<Signal, String> key) {
    return signals.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  private static String bundleOrName(Signal signal) {
    return signal.bundle().isEmpty() ? signal.name() : signal.bundle();
  }

  private static String firstWord(Signal signal) {
    boolean bundledPort = signal.isPort() && !signal.bundle().isEmpty();
    return bundledPort ? signal.bundle() : signal.name().replaceFirst("(?<=.)[_\\d].*", "");
  }

  /** A bundle goes by its first member, unless that is the data input of pads that mostly drive. */
  private static boolean isInput(List<Signal> ports) {
    Signal first = ports.get(0);
    long inputs = ports.stream().filter(port -> port.hasKind(Signal.INPUT)).count();
    return first.hasKind(Signal.INPUT) && (first.width() == 1 || 3 * inputs > ports.size());
  }

  private static Block port(String title, List<Signal> members) {
    return new Block(isInput(members) ? Kind.INPUT : Kind.OUTPUT, title, "", names(members));
  }

  private static Block registers(String title, List<Signal> members) {
    int bits = members.stream().mapToInt(Signal::width).sum();
    return new Block(Kind.REGISTERS, title, bits == 1 ? "1 bit" : bits + " bits", names(members));
  }

  private static List<String> names(List<Signal> signals) {
    return signals.stream().map(Signal::name).toList();
  }
}
