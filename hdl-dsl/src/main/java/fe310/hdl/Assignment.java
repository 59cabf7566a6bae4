package fe310.hdl;

import fe310.hdl.netlist.SourceLine;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One {@code set} or memory write, and the rules on who may drive what. */
final class Assignment {
  /** An assignment may be wholly replaced by one of a greater strength, or if it is a default. */
  enum Strength {
    DEFAULT,
    BULK,
    SINGLE
  }

  /** The word of a memory that a write goes to. */
  record Write(Memory memory, Node address, ClockDomain domain) {}

  final @Nullable Node target;
  final @Nullable Write write;
  final int low;
  final Node value;
  final Block block = ModuleBuilder.current().block;
  final SourceLine source = Caller.line();
  private final Strength strength;

  /** Set once a later assignment leaves this one no effect. */
  boolean replaced;

  private Assignment(
      @Nullable Node target, @Nullable Write write, int low, Node value, Strength strength) {
    this.target = target;
    this.write = write;
    this.low = low;
    this.value = value;
    this.strength = strength;
  }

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
    var assignment = new Assignment(target, null, part.offset(), value, strength);
    target.drivers.add(assignment);
    target.noteUse();
    module.domains.noteChange(target);

    // A signal set outside the block that declared it belongs to a block that holds both places.
    while (target.block != null
        && target.block.branching != null
        && !target.block.encloses(assignment.block)) {
      target.block = target.block.branching.outer;
    }
    module.assignments.add(assignment);
  }

  static void recordWrite(Memory memory, Node address, int low, Node value) {
    ModuleBuilder module = ModuleBuilder.current();
    module.requireReadable(address);
    module.requireReadable(value);
    module.assignments.add(
        new Assignment(
            null, new Write(memory, address, module.domains.use()), low, value, Strength.SINGLE));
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

  int high() {
    return low + value.width - 1;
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

  /** Takes the place of an assignment that can no longer have an effect. */
  void replace(Assignment earlier) {

    boolean overrides = earlier.block == block && earlier.strength.compareTo(strength) < 0;
    if (!overrides && earlier.strength != Strength.DEFAULT) {
      throw Mistakes.here(
          Mistakes.describe(Objects.requireNonNull(target))
              + " is driven twice: this set always replaces the one at "
              + earlier.source,
          earlier.block == block
              ? "remove one, or put this one under a when"
              : "set the default first, and the conditional values after it");
    }
    earlier.replaced = true;
  }
}
