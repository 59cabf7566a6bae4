package fe310.sim.internal.coverage;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.List;

/**
 * A set of values, as a vector whose bits are each 0, 1 or either. An operator's result holds every
 * value that it can have, and may hold more.
 *
 * @param ones the bits that are always 1
 * @param open the bits that can be either
 */
record Ternary(BigInteger ones, BigInteger open, int width) {
  private static final Ternary FALSE = of(ZERO, 1);
  private static final Ternary TRUE = of(ONE, 1);

  static Ternary of(BigInteger value, int width) {
    return of(value, ZERO, width);
  }

  static Ternary any(int width) {
    return of(ZERO, mask(width), width);
  }

  private static Ternary of(BigInteger ones, BigInteger open, int width) {
    return new Ternary(ones.andNot(open).and(mask(width)), open.and(mask(width)), width);
  }

  private static BigInteger mask(int width) {
    return ONE.shiftLeft(width).subtract(ONE);
  }

  static Ternary apply(Op op, List<Ternary> operands, int width) {
    Ternary a = operands.get(0);
    Ternary b = operands.get(operands.size() - 1);
    return switch (op) {
      case NOT -> a.not();
      case AND -> operands.stream().reduce(Ternary::and).orElseThrow();
      case OR -> operands.stream().map(Ternary::not).reduce(Ternary::and).orElseThrow().not();
      case XOR -> operands.stream().reduce(Ternary::xor).orElseThrow();
      case ADD -> operands.stream().reduce(Ternary::add).orElseThrow();
      case SUB -> a.not().add(b).not();
      case EQ -> a.xor(b).anyBit().not();
      case NE -> a.xor(b).anyBit();
      case LT -> a.isBelow(b);
      case LE -> b.isBelow(a).not();
      case SHL -> a.shift(b, 1);
      case SHR -> a.shift(b, -1);
      case INDEX ->
          b.most().compareTo(BigInteger.valueOf(a.width)) < 0 ? a.shift(b, -1).slice(0, 1) : any(1);
      case ANY -> a.anyBit();
      case ALL -> a.not().anyBit().not();
      case MUX -> choose(a, operands.get(1), b);
      case CONCAT -> operands.stream().reduce(Ternary::above).orElseThrow();
      case REPEAT -> a.width == width ? a : a.above(apply(op, operands, width - a.width));
      case MUL, MUL_SIGNED, LT_SIGNED, LE_SIGNED, SHR_SIGNED, PARITY, DIV, REM, DONT_CARE ->
          any(width);
    };
  }

  static Ternary choose(Ternary condition, Ternary whenTrue, Ternary whenFalse) {
    if (condition.equals(TRUE)) {
      return whenTrue;
    }
    return condition.equals(FALSE) ? whenFalse : whenTrue.union(whenFalse);
  }

  Ternary union(Ternary other) {
    return of(ones, open.or(other.open).or(ones.xor(other.ones)), width);
  }

  Ternary slice(int low, int bits) {
    return of(ones.shiftRight(low), open.shiftRight(low), bits);
  }

  /** With the bits from {@code low} upwards replaced. */
  Ternary with(int low, Ternary part) {
    BigInteger hole = mask(part.width).shiftLeft(low);
    return of(
        ones.andNot(hole).or(part.ones.shiftLeft(low)),
        open.andNot(hole).or(part.open.shiftLeft(low)),
        width);
  }

  /** Whether it equals the value in all bits but the ignored ones. */
  Ternary matches(BigInteger value, BigInteger ignored) {
    return xor(of(value, width)).and(of(ignored.not(), width)).anyBit().not();
  }

  private BigInteger most() {
    return ones.or(open);
  }

  private Ternary not() {
    return of(ones.not(), open, width);
  }

  private Ternary and(Ternary other) {
    BigInteger both = ones.and(other.ones);
    return of(both, most().and(other.most()).andNot(both), width);
  }

  private Ternary xor(Ternary other) {
    return of(ones.xor(other.ones), open.or(other.open), width);
  }

  /** A carry is open wherever the least and the greatest sum differ. */
  private Ternary add(Ternary other) {
    BigInteger least = ones.add(other.ones);
    BigInteger carries = least.xor(most().add(other.most()));
    return of(least, carries.or(open).or(other.open), width);
  }

  private Ternary anyBit() {
    return decide(ones.signum() != 0, most().signum() == 0);
  }

  private Ternary isBelow(Ternary other) {
    return decide(most().compareTo(other.ones) < 0, ones.compareTo(other.most()) >= 0);
  }

  private static Ternary decide(boolean always, boolean never) {
    if (always) {
      return TRUE;
    }
    return never ? FALSE : any(1);
  }

  /** Every distance from the width upwards gives 0, so those count as one. */
  private Ternary shift(Ternary distance, int direction) {
    BigInteger limit = BigInteger.valueOf(width);
    int nearest = distance.ones.min(limit).intValue();
    Ternary result = shiftLeft(direction * nearest);
    for (int by = distance.most().min(limit).intValue(); by > nearest; by--) {
      if (by == width || !distance.matches(BigInteger.valueOf(by), ZERO).equals(FALSE)) {
        result = result.union(shiftLeft(direction * by));
      }
    }
    return result;
  }

  private Ternary shiftLeft(int by) {
    return of(ones.shiftLeft(by), open.shiftLeft(by), width);
  }

  private Ternary above(Ternary low) {
    return of(ZERO, width + low.width).with(0, low).with(low.width, this);
  }
}
