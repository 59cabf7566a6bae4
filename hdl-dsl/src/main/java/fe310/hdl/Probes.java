package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import java.util.Objects;

/** Checks a declaration of a probe, and adds it to the current module. */
final class Probes {
  private Probes() {}

  static void add(String name, Signal<?> signal) {
    ModuleBuilder module = ModuleBuilder.current();
    Node whole = signal.node.whole();
    // A view of all of a register or port needs no wire of its own.
    Node probed = whole.width == signal.node.width && !whole.isComputed() ? whole : signal.node;
    module.requireReadable(probed);
    if (probed.owner == null) {
      throw Mistakes.here("the probe '" + name + "' is of a constant", "probe a signal");
    }
    probed.notes.isProbed |= probed.owner == module;
    put(name, probed);
  }

  static void add(String name, Memory memory) {
    if (!ModuleBuilder.current().memories.contains(memory.draft)) {
      throw Mistakes.here(
          "the probe '" + name + "' is of another module's memory", "declare it beside the memory");
    }
    put(name, memory.draft);
  }

  static void add(String name, Module child) {
    ModuleBuilder module = ModuleBuilder.current();
    if (!module.children.contains(child.builder)) {
      throw Mistakes.here(
          "the probe '" + name + "' is of a module that is no child of " + module.moduleName,
          "declare it beside the call of child(...)");
    }
    put(name, child.builder);
  }

  private static void put(String name, Object target) {
    ModuleBuilder module = ModuleBuilder.current();
    if (module.probes.putIfAbsent(Objects.requireNonNull(name), target) != null) {
      throw Mistakes.here(
          module.moduleName + " has two probes called '" + name + "'", "rename one");
    }
  }
}
