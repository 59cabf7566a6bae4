package fe310.hdl;

import fe310.hdl.internal.draft.MemoryDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.draft.Node.Kind;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.SourceLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and changes the nodes behind signals, and refuses what the language does not allow. */
final class Nodes {
  private static final SourceLine NOWHERE = new SourceLine("", "constant", 0);

  private Nodes() {}

  static Node wire(int width) {
    return create(ModuleBuilder.current(), Kind.WIRE, width, Caller.find());
  }

  static Node inheritedPort(ModuleBuilder owner, String name) {
    var port = create(owner, Kind.INPUT, 1, Caller.at(owner.source));
    port.label.fix(name);
    return port;
  }

  static Node constant(BigInteger value, int width) {
    return constant(new Expr.Const(value, width, null));
  }

  static Node constant(Expr.Const value) {
    var node = create(null, Kind.CONSTANT, value.width(), Caller.at(NOWHERE));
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

  static Node memoryRead(MemoryDraft memory, Node address) {
    Node node = computed(Kind.MEMORY_READ, memory.width, List.of(address));
    node.memory = memory;
    node.label.offerHint(memory.label, "word");
    return node;
  }

  static Node slice(Node whole, int from, int count) {
    if (from < 0 || count < 1 || count > whole.width - from) {
      throw Mistakes.slice(whole, from + count - 1, from);
    }
    if (whole.constant != null) {
      return constant(
          whole.constant.value().shiftRight(from).mod(BigInteger.ONE.shiftLeft(count)), count);
    }
    Node node = computed(Kind.SLICE, count, List.of(whole));
    node.low = from;
    return node;
  }

  private static Node create(@Nullable ModuleBuilder owner, Kind kind, int width, Caller caller) {
    Mistakes.requireWidth(width);
    return new Node(owner, kind, width, caller.source(), Labels.of(owner, caller.variable()));
  }

  private static Node computed(Kind kind, int width, List<Node> operands) {
    ModuleBuilder owner = ModuleBuilder.current();
    // Part of a pad is a pad.
    operands.forEach(kind == Kind.SLICE ? owner::requireVisible : owner::requireReadable);
    Caller caller = Caller.find();
    Warnings.ifDropped(caller);
    var node = create(owner, kind, width, caller);
    node.operands = List.copyOf(operands);
    return node;
  }

  static void noteUse(Node node) {
    node.firstUse = Math.min(node.firstUse, Elaboration.current().tick());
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
      noteUse(node);
      if (node.isPort()) {
        node.block = null;
        owner.ports.add(node);
      } else {
        node.domain = owner.domains.use().draft;
      }
    }
    Labels.offerVariable(data.label());
    return data;
  }

  static Expr.Const constantValue(Node node) {
    Expr.Const value = node.folded();
    if (value == null) {
      throw Mistakes.here(
          Mistakes.describe(node) + " is not a constant",
          "give a Java number, or a constant such as UInt.of(5, 8)");
    }
    return value;
  }

  static void setResetValue(Node register, Node value) {
    register.resetValue = startValue(register, value, "init");
    ModuleBuilder.current().domains.noteChange(register);
    if (register.domain != null && register.domain.reset() == null) {
      throw Mistakes.here(
          Mistakes.describe(register) + " has a reset value, but its clock domain has no reset",
          "give the domain one with withReset or withAsyncReset, or drop the init");
    }
  }

  static void setPowerOnValue(Node register, Node value) {
    register.powerOnValue = startValue(register, value, "powerOn");
  }

  private static Expr.Const startValue(Node register, Node value, String method) {
    ModuleBuilder.current().requireVisible(register);
    if (register.kind != Kind.REGISTER) {
      throw Mistakes.here(
          Mistakes.describe(register) + " is not a register, so " + method + " does not apply",
          "declare it with reg(...)");
    }
    if (value.width != register.width) {
      throw Mistakes.assignedWidth(register.label, register.width, value);
    }
    Warnings.ifConditional(method, register);
    return constantValue(value);
  }
}
