package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.List;

/** One bit, and the only type that {@code when} and {@code mux} take as a condition. */
public final class Bit extends Signal<Bit> {
  public static final Bit FALSE = new Bit(Nodes.constant(BigInteger.ZERO, 1));
  public static final Bit TRUE = new Bit(Nodes.constant(BigInteger.ONE, 1));

  Bit(Node node) {
    super(node);
  }

  /** A constant. Logic on constants folds away, so an option that is off leaves no gates. */
  public static Bit of(boolean value) {
    return value ? TRUE : FALSE;
  }

  @Override
  Bit wrap(Node other) {
    return new Bit(other);
  }

  @Override
  Bit self() {
    return this;
  }

  public void set(boolean value) {
    set(of(value));
  }

  public Bit init(boolean value) {
    return init(of(value));
  }

  public Bit not() {
    return new Bit(Nodes.apply(Op.NOT, 1, List.of(node)));
  }

  public Bit and(Bit other) {
    return combine(Op.AND, other);
  }

  /** {@code this && !other}. */
  public Bit andNot(Bit other) {
    return inSteps(() -> and(other.not()));
  }

  public Bit or(Bit other) {
    return combine(Op.OR, other);
  }

  public Bit xor(Bit other) {
    return combine(Op.XOR, other);
  }

  /** {@code !this || other}. */
  public Bit implies(Bit other) {
    return inSteps(() -> not().or(other));
  }

  /** This bit {@code count} times over: {@code {count{bit}}}. */
  public UInt repeat(int count) {
    return new UInt(Nodes.apply(Op.REPEAT, count, List.of(node)));
  }

  /** This bit as a number one bit wide. */
  public UInt asUInt() {
    return new UInt(Nodes.slice(node, 0, 1));
  }
}
