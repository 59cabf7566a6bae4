package fe310.tools.internal.report;

import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.Structure.Child;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Signal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The modules of a structure, indexed. */
final class Library {
  private final Map<String, Definition> modules;
  private final Map<String, Map<String, Signal>> signals = new HashMap<>();
  private final Map<String, Set<String>> clockAndResetInputs = new HashMap<>();

  Library(Structure structure) {
    modules = structure.modulesByName();
    modules.forEach(
        (name, module) -> signals.put(name, Structure.index(module.signals(), Signal::name)));
  }

  Definition module(String name) {
    return Objects.requireNonNull(modules.get(name), name);
  }

  Map<String, Signal> signals(String module) {
    return Objects.requireNonNull(signals.get(module), module);
  }

  /** The nets of a module that clock or reset something in it, at any depth. */
  private Set<String> clocksAndResets(Definition module) {
    Set<String> nets = new HashSet<>();
    for (Signal signal : module.signals()) {
      nets.add(signal.clock());
      nets.add(signal.reset());
    }
    for (var memory : module.memories()) {
      nets.addAll(memory.clocks());
    }
    for (Child child : module.instances()) {
      for (String port : clockAndResetInputs(child.module())) {
        nets.add(child.connections().get(port));
      }
    }

    return nets;
  }

  /** Diagrams show these by colour, since as arrows they would run to every block. */
  Set<String> clockAndResetInputs(String name) {
    Set<String> inputs = clockAndResetInputs.get(name);
    if (inputs == null) {
      Set<String> nets = clocksAndResets(module(name));
      inputs =
          module(name).signals().stream()
              .filter(signal -> signal.hasKind(Signal.INPUT) && nets.contains(signal.name()))
              .map(Signal::name)
              .collect(Collectors.toSet());
      clockAndResetInputs.put(name, inputs);
    }
    return inputs;
  }
}
