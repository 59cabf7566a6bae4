package fe310.hdl;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.draft.Notes;
import fe310.hdl.netlist.Op;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A port, wire, register, constant or the result of an operator.
 *
 * @param <S> the signal's own type, so that only like meets like
 */
public abstract class Signal<S extends Signal<S>> extends Data {
  final Node node;

  Signal(Node node) {
    this.node = node;
  }

  /** A signal of this type around another node. */
  abstract S wrap(Node other);

  abstract S self();

  @Override
  final Label label() {
    return node.label;
  }

  @Override
  final void collect(String path, boolean reversed, List<Leaf> leaves) {
    leaves.add(new Leaf(path, this, reversed));
  }

  @Override
  public final int width() {
    return node.width;
  }

  /**
   * Drives this signal while the enclosing {@code when} conditions hold. A register takes the value
   * at the next clock edge. Where several sets apply, the last one wins.
   */
  public final void set(S value) {
    Mistakes.requireSameType(value, this);
    Assignments.record(node, value.node, Assignment.Strength.SINGLE);
  }

  /** Gives a register a constant to take while its domain is in reset. */
  public final S init(S constant) {
    Mistakes.requireSameType(constant, this);
    Nodes.setResetValue(node, constant.node);
    return renamed();
  }

  /** Gives a register the constant that an FPGA configures it with: Verilog's {@code initial}. */
  public final S powerOn(S constant) {
    Mistakes.requireSameType(constant, this);
    Nodes.setPowerOnValue(node, constant.node);
    return renamed();
  }

  public final Bit eq(S other) {
    return compare(Op.EQ, this, other);
  }

  public final Bit ne(S other) {
    return compare(Op.NE, this, other);
  }

  /** Names the signal, where no Java variable does or the Verilog needs another spelling. */
  public final S named(String name) {
    return Hdl.named(name, self());
  }

  /**
   * Lets this register or wire carry a value from another clock domain: the first stage of a
   * synchroniser, or data that a handshake holds still. The reason is listed with the crossing.
   */
  public final S crossing(String reason) {
    Objects.requireNonNull(reason);
    return noting(notes -> notes.crossing = reason);
  }

  /**
   * Adds a synthesis attribute: {@code (* name = "value" *)}. The signal keeps a declaration of its
   * own for it, even if nothing reads it. On a child's port, that is the wire in this module.
   */
  public final S attribute(String name, String value) {
    Objects.requireNonNull(value);
    return noting(notes -> Warnings.putOnce(notes.attributes, "attribute", name, value));
  }

  /** Explains the signal beside its declaration in the Verilog, and in the report. */
  public final S comment(String text) {
    Objects.requireNonNull(text);
    return noting(notes -> notes.comment = text.strip());
  }

  private S noting(Consumer<Notes> change) {
    // A constant may be shared by many designs, so it gets a wire in this one.
    S noted = node.owner == null ? wrap(Nodes.apply(Op.CONCAT, width(), List.of(node))) : self();
    ModuleBuilder module = ModuleBuilder.current();
    module.requireVisible(noted.node);
    if (node.whole().kind == Node.Kind.INOUT && (node.owner != module || node.isComputed())) {
      throw Mistakes.here(
          Mistakes.describe(node)
              + " has no declaration of its own in "
              + module.moduleName
              + " to put this on",
          "put it on the whole inout of this module");
    }
    change.accept(noted.node.notes);
    return ((Signal<S>) noted).renamed();
  }

  /**
   * Joins a child's {@code inout} port to an {@code inout} port of this module. Either may be a
   * part, such as {@code bus.bit(0)}, and several children may share a pad.
   */
  public final void attach(S pad) {
    Attachments.record(node, pad.node);
  }

  /**
   * Drives this {@code inout} with a value while {@code enable} is 1, and lets it float otherwise.
   *
   * @return the level on the pad, whoever drives it
   */
  public final S tristate(Bit enable, S value) {
    return wrap(Tristate.drive(node, enable, value.node));
  }

  /** A chained call ends in the variable that names the signal, so each link looks for one. */
  private S renamed() {
    Labels.offerVariable(node.label);
    return self();
  }

  /** Builds a result in several steps, of which only the result takes the caller's variable. */
  static <S extends Signal<S>> S inSteps(Supplier<S> steps) {
    List<Node> nodes = ModuleBuilder.current().nodes;
    int first = nodes.size();
    S result = steps.get();
    nodes.subList(first, nodes.size()).stream()
        .filter(step -> step != result.node)
        .forEach(step -> step.label.forgetVariable());
    return result;
  }

  final S combine(Op op, S other) {
    Mistakes.requireSameWidth(op, node, other.node);
    return wrap(Nodes.apply(op, width(), List.of(node, other.node)));
  }

  static Bit compare(Op op, Signal<?> left, Signal<?> right) {
    Mistakes.requireSameType(left, right);
    Mistakes.requireSameWidth(op, left.node, right.node);
    return new Bit(Nodes.apply(op, 1, List.of(left.node, right.node)));
  }

  @Override
  public final String toString() {
    return Mistakes.describe(node);
  }
}
