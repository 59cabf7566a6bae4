package fe310.hdl;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Assignment.Strength;
import fe310.hdl.internal.draft.Assignment.Write;
import fe310.hdl.internal.draft.MemoryDraft;
import fe310.hdl.internal.draft.Node;
import java.util.List;
import java.util.Objects;

/** Records each {@code set} and memory write, by the rules on who may drive what. */
final class Assignments {
  private Assignments() {}

  static void record(Node part, Node value, Strength strength) {
    ModuleBuilder module = ModuleBuilder.current();
    module.requireVisible(part);
    module.requireReadable(value);
    Node target = part.whole();

    requireDrivable(module, target);
    if (part.width != value.width) {
      throw Mistakes.assignedWidth(
          part.label.name() == null ? target.label : part.label, part.width, value);
    }
    var assignment =
        new Assignment(target, null, part.offset(), value, strength, module.block, Caller.line());
    for (Assignment earlier : target.drivers.add(assignment)) {
      requireReplaceable(earlier, assignment);
    }
    Nodes.noteUse(target);
    module.domains.noteChange(target);

    // A signal set outside the block that declared it belongs to a block that holds both places.
    while (target.block != null
        && target.block.branching != null
        && !target.block.encloses(assignment.block)) {
      target.block = target.block.branching.outer;
    }
    module.assignments.add(assignment);
  }

  static void recordWrite(MemoryDraft memory, Node address, int low, Node value) {
    ModuleBuilder module = ModuleBuilder.current();
    module.requireReadable(address);
    module.requireReadable(value);
    module.assignments.add(
        new Assignment(
            null,
            new Write(memory, address, module.domains.use().draft),
            low,
            value,
            Strength.SINGLE,
            module.block,
            Caller.line()));
  }

  static void connect(Data from, Data to) {
    List<Data.Leaf> sources = from.allLeaves();
    List<Data.Leaf> sinks = to.allLeaves();
    if (!shape(sources).equals(shape(sinks))) {
      throw Mistakes.here(
          Mistakes.describe(from.label())
              + " "
              + shape(sources)
              + " and "
              + Mistakes.describe(to.label())
              + " "
              + shape(sinks)
              + " have different members",
          "connect data of one type, or set the members one by one");
    }
    for (int i = 0; i < sources.size(); i++) {
      Node source = sources.get(i).signal().node;
      Node sink = sinks.get(i).signal().node;
      boolean flipped = sources.get(i).flipped();
      Mistakes.requireSameType(sources.get(i).signal(), sinks.get(i).signal());
      record(flipped ? source : sink, flipped ? sink : source, Strength.BULK);
    }
  }

  private static List<String> shape(List<Data.Leaf> leaves) {
    return leaves.stream().map(leaf -> (leaf.flipped() ? "flipped " : "") + leaf.path()).toList();
  }

  private static void requireDrivable(ModuleBuilder module, Node target) {
    boolean own = target.owner == module;
    boolean drivable =
        switch (target.kind) {
          case WIRE, REGISTER, OUTPUT -> own;
          case INPUT -> !own;
          default -> false;
        };
    if (!drivable || target.reading == Node.Reading.SELECT) {
      throw Mistakes.notDrivable(target, own);
    }
    if (target.reading == Node.Reading.MEMORY_PORT) {
      Warnings.here(
          () ->
              "this sets "
                  + Mistakes.describe(target)
                  + ", the register of a read port, and not the memory",
          "use write(address, data), or set a wireOf(...) the port");
    }
  }

  /** Only a default, or a weaker set in the same block, may be left without effect. */
  private static void requireReplaceable(Assignment earlier, Assignment next) {
    boolean overrides =
        earlier.block == next.block && earlier.strength.compareTo(next.strength) < 0;
    if (!overrides && earlier.strength != Strength.DEFAULT) {
      throw Mistakes.here(
          Mistakes.describe(Objects.requireNonNull(next.target))
              + " is driven twice: this set always replaces the one at "
              + earlier.source,
          earlier.block == next.block
              ? "remove one, or put this one under a when"
              : "set the default first, and the conditional values after it");
    }
  }
}
