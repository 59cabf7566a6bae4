package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@link UInt} and {@link SInt} share. Widths never change silently: both operands must be
 * equally wide, arithmetic wraps at that width, and a Java number must fit it. Only a {@code long}
 * at 64 bits is taken as its bits, so each method has an {@code int} form that tells the two apart.
 *
 * @param <S> the signal's own type
 */
public abstract class Word<S extends Word<S>> extends Signal<S> {
  Word(Node node) {
    super(node);
  }

  abstract boolean signed();

  final S literal(long value) {
    return wrap(Nodes.literal(value, width(), signed(), node));
  }

  final S literal(int value) {
    return wrap(Nodes.literal(value, width(), signed(), node));
  }

  public final void set(long value) {
    set(literal(value));
  }

  public final void set(int value) {
    set(literal(value));
  }

  public final S init(long value) {
    return init(literal(value));
  }

  public final S init(int value) {
    return init(literal(value));
  }

  public final S add(S other) {
    return combine(Op.ADD, other);
  }

  public final S add(long value) {
    return add(literal(value));
  }

  public final S add(int value) {
    return add(literal(value));
  }

  public final S sub(S other) {
    return combine(Op.SUB, other);
  }

  public final S sub(long value) {
    return sub(literal(value));
  }

  public final S sub(int value) {
    return sub(literal(value));
  }

  /** The two's complement. */
  public final S negate() {
    return literal(0).sub(self());
  }

  /** The full product, as wide as both operands together. They may differ in width. */
  public final S mul(S other) {
    Op op = signed() ? Op.MUL_SIGNED : Op.MUL;
    return wrap(Nodes.apply(op, width() + other.width(), List.of(node, other.node)));
  }

  /** The exact sum, one bit wider than the wider operand. They may differ in width. */
  public final S addWide(S other) {
    return inSteps(() -> Arithmetic.addWide(self(), other));
  }

  /** The exact difference, which is signed, and one bit wider than the wider operand. */
  public final SInt subWide(S other) {
    return inSteps(() -> Arithmetic.subWide(self(), other));
  }

  /** The sum, or the nearest number that the operands' width holds. */
  public final S addSaturating(S other) {
    Mistakes.requireSameWidth(Op.ADD, node, other.node);
    return inSteps(() -> addWide(other).saturate(width()));
  }

  public final S addSaturating(int value) {
    return addSaturating(literal(value));
  }

  /** The difference, or the nearest number that the operands' type and width hold. */
  public final S subSaturating(S other) {
    Mistakes.requireSameWidth(Op.SUB, node, other.node);
    return inSteps(() -> Arithmetic.subSaturating(self(), other));
  }

  public final S subSaturating(int value) {
    return subSaturating(literal(value));
  }

  /** The nearest number that fits {@code newWidth} bits, where {@link #truncate} would wrap. */
  public final S saturate(int newWidth) {
    if (Mistakes.requireWidth(newWidth) > width()) {
      throw Mistakes.here(
          "cannot saturate " + Mistakes.withWidth(node) + " to " + Mistakes.bits(newWidth),
          "use extend, since every value fits");
    }
    return inSteps(() -> Arithmetic.saturate(self(), newWidth));
  }

  /**
   * The quotient within the cycle, rounded towards zero as in Java. Dividing by 0 gives all ones.
   * Unless the divisor is a constant power of two, this is large and slow logic.
   */
  public final S div(S divisor) {
    return inSteps(() -> Arithmetic.divide(Op.DIV, self(), divisor));
  }

  public final S div(int divisor) {
    return div(literal(divisor));
  }

  /** What {@link #div} leaves, with this value's sign. Dividing by 0 leaves all of it. */
  public final S rem(S divisor) {
    return inSteps(() -> Arithmetic.divide(Op.REM, self(), divisor));
  }

  public final S rem(int divisor) {
    return rem(literal(divisor));
  }

  public final S not() {
    return wrap(Nodes.apply(Op.NOT, width(), List.of(node)));
  }

  public final S and(S other) {
    return combine(Op.AND, other);
  }

  public final S and(long value) {
    return and(literal(value));
  }

  public final S and(int value) {
    return and(literal(value));
  }

  public final S or(S other) {
    return combine(Op.OR, other);
  }

  public final S or(long value) {
    return or(literal(value));
  }

  public final S or(int value) {
    return or(literal(value));
  }

  public final S xor(S other) {
    return combine(Op.XOR, other);
  }

  public final S xor(long value) {
    return xor(literal(value));
  }

  public final S xor(int value) {
    return xor(literal(value));
  }

  public final Bit eq(long value) {
    return eq(literal(value));
  }

  public final Bit eq(int value) {
    return eq(literal(value));
  }

  public final Bit ne(long value) {
    return ne(literal(value));
  }

  public final Bit ne(int value) {
    return ne(literal(value));
  }

  public final Bit lt(S other) {
    return compare(signed() ? Op.LT_SIGNED : Op.LT, this, other);
  }

  public final Bit lt(long value) {
    return lt(literal(value));
  }

  public final Bit lt(int value) {
    return lt(literal(value));
  }

  public final Bit le(S other) {
    return compare(signed() ? Op.LE_SIGNED : Op.LE, this, other);
  }

  public final Bit le(long value) {
    return le(literal(value));
  }

  public final Bit le(int value) {
    return le(literal(value));
  }

  public final Bit gt(S other) {
    return other.lt(self());
  }

  public final Bit gt(long value) {
    return gt(literal(value));
  }

  public final Bit gt(int value) {
    return gt(literal(value));
  }

  public final Bit ge(S other) {
    return other.le(self());
  }

  public final Bit ge(long value) {
    return ge(literal(value));
  }

  public final Bit ge(int value) {
    return ge(literal(value));
  }

  /** Shifts left at the same width; bits fall off the top. */
  public final S shl(UInt distance) {
    return shift(Op.SHL, distance);
  }

  public final S shl(int distance) {
    return shl(distance(distance, "shr"));
  }

  /** Shifts right at the same width, filling with zeros, or with the sign if signed. */
  public final S shr(UInt distance) {
    return shift(signed() ? Op.SHR_SIGNED : Op.SHR, distance);
  }

  public final S shr(int distance) {
    return shr(distance(distance, "shl"));
  }

  private UInt distance(int distance, String otherWay) {
    if (distance < 0) {
      throw Mistakes.here(
          Mistakes.describe(node) + " cannot be shifted by " + distance,
          "write " + otherWay + "(" + -(long) distance + ") to shift the other way");
    }
    return UInt.of(distance, Hdl.bitsFor(distance));
  }

  /** Verilator 5.006 miscomputes a shift by a distance of over 32 bits, so that is capped first. */
  private S shift(Op op, UInt distance) {
    return inSteps(
        () -> {
          UInt capped = distance;
          if (distance.width() > Integer.SIZE) {
            int needed = Hdl.bitsFor(width());
            capped =
                Hdl.mux(
                    distance.bits(distance.width() - 1, needed).any(),
                    width(),
                    distance.truncate(needed));
          }
          return wrap(Nodes.apply(op, width(), List.of(node, capped.node)));
        });
  }

  /** Whether any bit is 1. */
  public final Bit any() {
    return new Bit(Nodes.apply(Op.ANY, 1, List.of(node)));
  }

  /** Whether every bit is 1. */
  public final Bit all() {
    return new Bit(Nodes.apply(Op.ALL, 1, List.of(node)));
  }

  /** Whether an odd number of bits are 1. */
  public final Bit parity() {
    return new Bit(Nodes.apply(Op.PARITY, 1, List.of(node)));
  }

  /** One bit. Part of a wire or register can be set on its own. */
  public final Bit bit(int index) {
    return new Bit(Nodes.slice(node, index, 1));
  }

  /** The bit that a signal chooses; 0 past the top. The index must be just wide enough. */
  public final Bit bit(UInt index) {
    Mistakes.requireIndexWidth(label(), width(), index.node);
    return inSteps(
        () -> {
          UInt padded = bits(width() - 1, 0).extend(1 << index.width());
          return new Bit(Nodes.apply(Op.INDEX, 1, List.of(padded.node, index.node)));
        });
  }

  /** Sets the bit that a signal chooses, and none if it points past the top. */
  public final void setBit(UInt index, Bit value) {
    Mistakes.requireIndexWidth(label(), width(), index.node);
    Switch cases = Hdl.switchOn(index);
    IntStream.range(0, width()).forEach(i -> cases.is(i, () -> bit(i).set(value)));
  }

  /** Bits {@code high} down to {@code low}, both included. */
  public final UInt bits(int high, int low) {
    return new UInt(Nodes.slice(node, low, high - low + 1));
  }

  public final Bit msb() {
    return bit(width() - 1);
  }

  public final Bit lsb() {
    return bit(0);
  }

  /** The same number in at least as many bits: zeros go in front, or the sign if signed. */
  public final S extend(int newWidth) {
    if (newWidth < width()) {
      throw Mistakes.resize(node, "extend", newWidth, "truncate");
    }
    int added = newWidth - width();
    if (added == 0) {
      return wrap(Nodes.slice(node, 0, newWidth));
    }
    return inSteps(
        () -> {
          Node front = signed() ? msb().repeat(added).node : Nodes.constant(BigInteger.ZERO, added);
          return wrap(Nodes.apply(Op.CONCAT, newWidth, List.of(front, node)));
        });
  }

  /** The lowest {@code newWidth} bits. */
  public final S truncate(int newWidth) {
    if (newWidth > width()) {
      throw Mistakes.resize(node, "truncate", newWidth, "extend");
    }
    return wrap(Nodes.slice(node, 0, newWidth));
  }

  /** Extends or truncates, for a width that a parameter decides. */
  public final S resize(int newWidth) {
    return newWidth < width() ? truncate(newWidth) : extend(newWidth);
  }
}
