package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Expr;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A signal that holds one constant of a Java enum, encoded as its position. The Verilog names each
 * constant with a {@code localparam}. {@link #pack} and {@link #unpack} reach the encoding.
 *
 * @param <E> the enum
 */
public final class EnumSignal<E extends Enum<E>> extends Signal<EnumSignal<E>> {
  final Class<E> type;

  EnumSignal(Class<E> type, Node node) {
    super(node);
    this.type = type;
  }

  /** A constant. */
  public static <E extends Enum<E>> EnumSignal<E> of(E value) {
    return new EnumSignal<>(value.getDeclaringClass(), Nodes.constant(encode(value)));
  }

  @SuppressWarnings("EnumOrdinal") // The position is the documented encoding.
  static Expr.Const encode(Enum<?> value) {
    Class<?> type = value.getDeclaringClass();
    String label = type.getSimpleName() + "_" + value.name();
    return new Expr.Const(BigInteger.valueOf(value.ordinal()), widthOf(type), label);
  }

  static int widthOf(Class<?> type) {
    if (type.getEnumConstants().length == 0) {
      throw Mistakes.here("the enum " + type.getSimpleName() + " has no constants", "give it one");
    }
    return Hdl.bitsFor(type.getEnumConstants().length - 1L);
  }

  @Override
  EnumSignal<E> wrap(Node other) {
    return new EnumSignal<>(type, other);
  }

  @Override
  EnumSignal<E> self() {
    return this;
  }

  public Class<E> type() {
    return type;
  }

  public void set(E value) {
    set(of(value));
  }

  public EnumSignal<E> init(E value) {
    return init(of(value));
  }

  /** Whether it holds any of the constants. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Bit is(E... values) {
    return inSteps(() -> Hdl.any(Arrays.stream(values).map(value -> eq(of(value))).toList()));
  }

  public Bit isNot(E value) {
    return ne(of(value));
  }
}
