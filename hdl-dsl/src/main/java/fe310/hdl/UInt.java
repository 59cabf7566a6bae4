package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** An unsigned number, or just a row of bits. */
public final class UInt extends Word<UInt> {
  UInt(Node node) {
    super(node);
  }

  /** A constant, which must fit the width. At 64 bits, a negative long stands for its bits. */
  public static UInt of(long value, int width) {
    return new UInt(Nodes.literal(value, width, false, null));
  }

  public static UInt of(int value, int width) {
    return new UInt(Nodes.literal(value, width, false, null));
  }

  public static UInt of(BigInteger value, int width) {
    return new UInt(Nodes.literal(value, width, false, null));
  }

  /** A constant with every bit 1. */
  public static UInt ones(int width) {
    return of(
        BigInteger.ONE.shiftLeft(Mistakes.requireWidth(width)).subtract(BigInteger.ONE), width);
  }

  @Override
  UInt wrap(Node other) {
    return new UInt(other);
  }

  @Override
  UInt self() {
    return this;
  }

  @Override
  boolean signed() {
    return false;
  }

  /** The same bits, read as two's complement. */
  public SInt asSInt() {
    return new SInt(Nodes.slice(node, 0, width()));
  }

  /** Widens by copying the top bit. */
  public UInt signExtend(int newWidth) {
    return inSteps(() -> asSInt().extend(newWidth).asUInt());
  }

  /** These bits {@code count} times over. */
  public UInt repeat(int count) {
    return new UInt(
        Nodes.apply(Op.REPEAT, Mistakes.requireWidth((long) width() * count), List.of(node)));
  }

  /** The bits in the opposite order. */
  public UInt reverse() {
    return inSteps(() -> Hdl.cat(IntStream.range(0, width()).mapToObj(this::bit).toList()));
  }

  /** Whether the bits fit a pattern such as {@code "10-- 0001"}, where {@code -} is either. */
  public Bit matches(String pattern) {
    Statement.Key key = Switch.parsePattern(node, pattern);
    return inSteps(
        () -> and(of(key.ignored(), width()).not()).eq(of(key.value().value(), width())));
  }
}
