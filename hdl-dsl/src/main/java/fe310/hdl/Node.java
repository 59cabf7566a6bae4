package fe310.hdl;

import fe310.hdl.internal.Exprs;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.SourceLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The untyped thing behind a {@link Signal}. Constants belong to no module. */
final class Node {
  enum Kind {
    CONSTANT,
    OPERATOR,
    SLICE,
    MEMORY_READ,
    WIRE,
    REGISTER,
    INPUT,
    OUTPUT,
    INOUT
  }

  /** A result that could be mistaken for the thing that it reads. */
  enum Reading {
    SELECT,
    MEMORY_PORT
  }

  private static final SourceLine NOWHERE = new SourceLine("", "constant", 0);

  final @Nullable ModuleBuilder owner;
  final int width;
  final Label label;

  Kind kind;
  SourceLine source;
  boolean signed;
  Notes notes = new Notes();

  /** When it stopped being a new wire, by {@link Elaboration#tick}. */
  int firstUse = Integer.MAX_VALUE;

  /** Set if the language made and drives it, on behalf of a call that reads something. */
  @Nullable Reading reading;

  // What a computed node is made of.
  List<Node> operands = List.of();
  Op op = Op.CONCAT;
  int low;
  @Nullable Memory memory;
  private Expr.@Nullable Const constant;
  private Expr.@Nullable Const foldedValue;

  // What drives a declared node. For a closed module's port, these are the parent's.
  Drivers drivers = new Drivers();
  @Nullable Block block;
  @Nullable ClockDomain domain;
  Expr.@Nullable Const resetValue;
  Expr.@Nullable Const powerOnValue;

  private Node(@Nullable ModuleBuilder owner, Kind kind, int width, Caller caller) {
    this.owner = owner;
    this.kind = kind;
    this.width = Mistakes.requireWidth(width);
    source = caller.source();
    label = owner == null ? new Label(null) : new Label(owner, caller);
    if (owner != null) {
      block = owner.block;
      owner.nodes.add(this);
    }
    if (kind != Kind.WIRE) {
      firstUse = label.birth;
    }
  }

  static Node wire(int width) {
    return new Node(ModuleBuilder.current(), Kind.WIRE, width, Caller.find());
  }

  static Node inheritedPort(ModuleBuilder owner, String name) {
    var port = new Node(owner, Kind.INPUT, 1, Caller.at(owner.source));
    port.label.fix(name);
    return port;
  }

  static Node constant(BigInteger value, int width) {
    return constant(new Expr.Const(value, width, null));
  }

  static Node constant(Expr.Const value) {
    var node = new Node(null, Kind.CONSTANT, value.width(), Caller.at(NOWHERE));
    node.constant = value;
    return node;
  }

  /** At 64 bits a long is taken as its bits, since Java has no unsigned one. */
  static Node literal(long value, int width, boolean signed, @Nullable Node partner) {
    return literal(BigInteger.valueOf(value), width, signed || width == Long.SIZE, partner);
  }

  /** An int is a number at every width, so a hex mask that came out negative is refused. */
  static Node literal(int value, int width, boolean signed, @Nullable Node partner) {
    return literal(BigInteger.valueOf(value), width, signed, partner);
  }

  static Node literal(BigInteger value, int width, boolean signed, @Nullable Node partner) {
    Mistakes.requireWidth(width);
    boolean fits =
        signed ? value.bitLength() < width : value.signum() >= 0 && value.bitLength() <= width;
    if (!fits) {
      throw Mistakes.literal(value, width, signed, partner);
    }
    return constant(value.mod(BigInteger.ONE.shiftLeft(width)), width);
  }

  /** Any kind of number, exactly. */
  static Node unsigned(Number value, int width, @Nullable Node partner) {
    if (value instanceof Long bits) {
      return literal(bits.longValue(), width, false, partner);
    }
    try {
      return literal(new BigDecimal(value.toString()).toBigIntegerExact(), width, false, partner);
    } catch (ArithmeticException | NumberFormatException e) {
      throw Mistakes.here(value + " is not a whole number", "give an int, a long or a BigInteger");
    }
  }

  static Node apply(Op op, int width, List<Node> operands) {
    Node node = computed(Kind.OPERATOR, width, operands);
    node.op = op;
    return node;
  }

  static Node memoryRead(Memory memory, Node address) {
    Node node = computed(Kind.MEMORY_READ, memory.width, List.of(address));
    node.memory = memory;
    node.label.offerHint(memory.label, "word");
    return node;
  }

  Node slice(int from, int count) {
    if (from < 0 || count < 1 || count > width - from) {
      throw Mistakes.slice(this, from + count - 1, from);
    }
    if (constant != null) {
      return constant(
          constant.value().shiftRight(from).mod(BigInteger.ONE.shiftLeft(count)), count);
    }
    Node node = computed(Kind.SLICE, count, List.of(this));
    node.low = from;
    return node;
  }

  private static Node computed(Kind kind, int width, List<Node> operands) {
    ModuleBuilder owner = ModuleBuilder.current();
    // Part of a pad is a pad.
    operands.forEach(kind == Kind.SLICE ? owner::requireVisible : owner::requireReadable);
    Caller caller = Caller.find();
    Warnings.ifDropped(caller);
    var node = new Node(owner, kind, width, caller);
    node.operands = List.copyOf(operands);
    return node;
  }

  /** The signal that this is part of; itself if it is no slice. */
  Node whole() {
    Node whole = this;
    while (whole.kind == Kind.SLICE) {
      whole = whole.operands.get(0);
    }
    return whole;
  }

  /** The position of its lowest bit within {@link #whole}. */
  int offset() {
    int offset = 0;
    for (Node part = this; part.kind == Kind.SLICE; part = part.operands.get(0)) {
      offset += part.low;
    }
    return offset;
  }

  /** The first declared signal that it is computed from; itself if it is not computed. */
  Node origin() {
    Node origin = this;
    while (origin.isComputed()) {
      List<Node> inputs = origin.operands;
      origin =
          inputs.stream().filter(input -> input.owner != null).findFirst().orElse(inputs.get(0));
    }
    return origin;
  }

  boolean isNewWire() {
    return kind == Kind.WIRE && drivers.isEmpty();
  }

  void noteUse() {
    firstUse = Math.min(firstUse, Elaboration.current().tick());
  }

  /** Turns the new wires of {@code data} into ports or registers. */
  static <T extends Data> T declare(T data, Kind forward, Kind flipped) {
    ModuleBuilder owner = ModuleBuilder.current();
    SourceLine source = Caller.line();
    for (Data.Leaf leaf : data.allLeaves()) {
      Node node = leaf.signal().node;
      if (!node.isNewWire() || node.owner != owner) {
        throw Mistakes.notNew(node, forward);
      }
      node.kind = leaf.flipped() ? flipped : forward;
      node.source = source;
      node.noteUse();
      if (node.isPort()) {
        node.block = null;
        owner.ports.add(node);
      } else {
        node.domain = owner.domains.use();
      }
    }
    data.label().offerVariable();
    return data;
  }

  void becomeChildPort(@Nullable Block blockInParent) {
    drivers = new Drivers();
    // A black box has no Verilog of ours, so what it says of a port goes on the parent's wire.
    notes = owner != null && owner.module instanceof BlackBox ? notes.forParent() : new Notes();
    block = blockInParent;
  }

  boolean isPort() {
    return kind == Kind.INPUT || kind == Kind.OUTPUT || kind == Kind.INOUT;
  }

  boolean isComputed() {
    return kind == Kind.OPERATOR || kind == Kind.SLICE || kind == Kind.MEMORY_READ;
  }

  Expr.Const constantValue() {
    Expr.Const value = folded();
    if (value == null) {
      throw Mistakes.here(
          Mistakes.describe(this) + " is not a constant",
          "give a Java number, or a constant such as UInt.of(5, 8)");
    }
    return value;
  }

  /** The value of a constant, or of logic on constants alone. */
  private Expr.@Nullable Const folded() {
    if (constant != null || (kind != Kind.OPERATOR && kind != Kind.SLICE)) {
      return constant;
    }
    if (foldedValue == null) {
      var values = new ArrayList<Expr>();
      for (Node operand : operands) {
        Expr.Const value = operand.folded();
        if (value == null) {
          return null;
        }
        values.add(value);
      }
      foldedValue =
          (Expr.Const)
              (kind == Kind.SLICE
                  ? Exprs.slice(values.get(0), low, width)
                  : Exprs.apply(op, width, values));
    }
    return foldedValue;
  }

  void setResetValue(Node value) {
    resetValue = startValue(value, "init");
    ModuleBuilder.current().domains.noteChange(this);
    if (domain != null && domain.reset == null) {
      throw Mistakes.here(
          Mistakes.describe(this) + " has a reset value, but its clock domain has no reset",
          "give the domain one with withReset or withAsyncReset, or drop the init");
    }
  }

  void setPowerOnValue(Node value) {
    powerOnValue = startValue(value, "powerOn");
  }

  private Expr.Const startValue(Node value, String method) {
    ModuleBuilder.current().requireVisible(this);
    if (kind != Kind.REGISTER) {
      throw Mistakes.here(
          Mistakes.describe(this) + " is not a register, so " + method + " does not apply",
          "declare it with reg(...)");
    }
    if (value.width != width) {
      throw Mistakes.assignedWidth(label, width, value);
    }
    Warnings.ifConditional(method, this);
    return value.constantValue();
  }
}
