package fe310.hdl.internal.lowering;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.draft.Domain;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns nodes into expressions, and decides which of them get a wire of their own. */
final class ValueLowering {
  /** An unnamed value that is used twice is written out twice up to this size. */
  private static final int LARGEST_REPEATED = 4;

  private static final int LARGEST_CONDITION = 12;
  private static final int LARGEST_UNBROKEN = 160;

  private final Uses uses;
  private final NetNames names;
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<Node, Expr> values = new HashMap<>();

  /** One bit of a bus of clocks is one clock, however often the Java picks it. */
  private final Map<Expr.Slice, Expr.Ref> wiresOfBits = new HashMap<>();

  /** The computed nodes that became wires, with what drives them. */
  final Map<Node, Logic> wires = new LinkedHashMap<>();

  ValueLowering(ModuleDraft module, Uses uses, NetNames names) {
    this.uses = uses;
    this.names = names;
    module.nodes.stream()
        .map(node -> node.label.name())
        .filter(Objects::nonNull)
        .forEach(name -> namesakes.merge(name, 1, Integer::sum));
    for (Node node : module.nodes) {
      if (node.isComputed() && uses.count(node) > 0) {
        Expr value = compute(node);
        values.put(node, value);
        if (wantsWire(node, value)) {
          makeWire(node);
        }
      }
    }
  }

  Expr of(Node node) {
    if (node.kind == Node.Kind.CONSTANT) {
      return Objects.requireNonNull(node.constant);
    }
    return node.isComputed()
        ? Objects.requireNonNull(values.get(node))
        : new Expr.Ref(names.of(node), node.width);
  }

  /** The value as the name of a net. */
  Expr.Ref asNet(Node node) {
    if (of(node) instanceof Expr.Slice bit && bit.width() == 1) {
      return wiresOfBits.computeIfAbsent(bit, unused -> makeWire(node));
    }
    return of(node) instanceof Expr.Ref ref ? ref : makeWire(node);
  }

  /** The value with no arithmetic in it, for places where Verilog tools disagree on its width. */
  Expr asOperand(Node node) {
    Expr value = of(node);
    return isWiring(value) ? value : asNet(node);
  }

  Expr slice(Node node, int low, int width) {
    Expr part = Exprs.slice(of(node), low, width);
    return part != null ? part : new Expr.Slice(asNet(node).net(), low, width);
  }

  Clocking clocking(Domain domain, boolean withReset) {
    Domain.Reset reset = withReset ? domain.reset() : null;
    return new Clocking(
        asNet(domain.clock()).net(),
        domain.fallingEdge(),
        reset == null
            ? null
            : new Clocking.Reset(asNet(reset.node()).net(), reset.async(), reset.activeLow()));
  }

  private Expr compute(Node node) {
    Node first = node.operands.get(0);
    if (node.kind == Node.Kind.SLICE) {
      return slice(first, node.low, node.width);
    }
    if (node.memory != null) {
      return new Expr.MemoryRead(names.of(node.memory), asOperand(first), node.width);
    }
    var operands = new ArrayList<Expr>();
    for (Node operand : node.operands) {
      boolean plain = node.op == Op.MUL || node.op == Op.MUL_SIGNED || node.op == Op.INDEX;
      operands.add(plain ? asOperand(operand) : of(operand));
    }
    Expr value = Exprs.apply(node.op, node.width, operands);
    if (node.op == Op.INDEX && value instanceof Expr.Apply apply && apply.op() == Op.INDEX) {
      return new Expr.Apply(Op.INDEX, List.of(asNet(first), operands.get(1)), 1);
    }
    return value;
  }

  private boolean wantsWire(Node node, Expr value) {
    if (node.notes.needWire()) {
      return true;
    }
    if (value instanceof Expr.Const || value instanceof Expr.Ref) {
      return false;
    }
    String name = node.label.name();
    if (name != null && value instanceof Expr.Slice && namesakes.getOrDefault(name, 0) > 1) {
      // low, low_1 and low_2 from a helper say less than the slices themselves.
      return false;
    }
    if (name != null || standsAlone(value)) {
      return true;
    }
    int size = Exprs.size(value);
    boolean repeated =
        uses.count(node) > 1 && (size > LARGEST_REPEATED || value instanceof Expr.MemoryRead);
    return repeated || size > (uses.isCondition(node) ? LARGEST_CONDITION : LARGEST_UNBROKEN);
  }

  /** Inside a larger expression, Verilog would give these another width or drop their sign. */
  private static boolean standsAlone(Expr value) {
    return value instanceof Expr.Apply apply
        && (apply.op() == Op.MUL || apply.op() == Op.MUL_SIGNED || apply.op() == Op.SHR_SIGNED);
  }

  private static boolean isWiring(Expr value) {
    if (value instanceof Expr.Apply apply) {
      return (apply.op() == Op.CONCAT || apply.op() == Op.REPEAT)
          && apply.operands().stream().allMatch(ValueLowering::isWiring);
    }
    return !(value instanceof Expr.MemoryRead);
  }

  private Expr.Ref makeWire(Node node) {
    var ref = new Expr.Ref(names.of(node), node.width);
    wires.put(
        node,
        new Logic(null, List.of(new Statement.Assign(ref.net(), null, 0, of(node), node.source))));
    values.put(node, ref);
    return ref;
  }
}
