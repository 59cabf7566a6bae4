package fe310.hdl.internal.lowering;

import fe310.hdl.internal.draft.MemoryDraft;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import java.util.Map;

/** Gives the probes of a module, and of all within it, their paths from that module. */
final class ProbeLowering {
  private ProbeLowering() {}

  static void lower(ModuleDraft module, NetNames names) {
    module.probes.forEach(
        (name, target) -> module.probePaths.add(Map.entry(name, path(target, module, names))));
    for (ModuleDraft child : module.children) {
      for (var inner : child.probePaths) {
        module.probePaths.add(Map.entry(inner.getKey(), names.of(child) + "." + inner.getValue()));
      }
    }
  }

  private static String path(Object target, ModuleDraft module, NetNames names) {
    if (target instanceof MemoryDraft memory) {
      return names.of(memory);
    } else if (target instanceof ModuleDraft child) {
      return names.of(child);
    }
    Node node = (Node) target;
    ModuleDraft owner = node.owner;
    // For a child's port it is the child's own net, since this module may need none for it.
    return owner == null || owner == module
        ? names.of(node)
        : names.of(owner) + "." + owner.portNames.get(node);
  }
}
