package fe310.sim.dsl;

import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.mux;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import fe310.hdl.Bit;
import fe310.hdl.Hdl;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.UInt;
import fe310.hdl.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Random expression trees, each beside the same tree in BigInteger arithmetic. */
final class RandomTerms {

  static final List<String> OPERATORS =
      List.of(
          "add",
          "sub",
          "and",
          "or",
          "xor",
          "not",
          "negate",
          "mul",
          "shl",
          "shr",
          "shlBy",
          "shrBy",
          "extend",
          "truncate",
          "bits",
          "cat",
          "repeat",
          "reverse",
          "mux",
          "select",
          "eq",
          "ne",
          "lt",
          "le",
          "gt",
          "ge",
          "any",
          "all",
          "parity",
          "bit",
          "bitAt",
          "matches",
          "logic",
          "gates",
          "signExtend",
          "resize",
          "withNumber",
          "addWide",
          "subWide",
          "addSaturating",
          "subSaturating",
          "saturate",
          "div",
          "rem",
          "byNumber",
          "dontCare",
          "shapes");

  /**
   * Draws only the operators up to withNumber, so that a seed gives the design that is on record.
   */
  static final class OnRecord extends Random {
    OnRecord(long seed) {
      super(seed);
    }
  }

  /** Names that a careless Verilog writer would merge with others, or leave illegal. */
  private static final List<String> AWKWARD_NAMES =
      List.of("t", "t_1", "wire", "State_BUSY", "_unused", "clk", "long".repeat(30));

  /** Its value is the bit pattern. */
  record Term(UInt signal, String text, Supplier<BigInteger> value) {
    int width() {
      return signal.width();
    }

    BigInteger number(boolean signed) {
      BigInteger bits = value.get();
      return signed && bits.testBit(width() - 1) ? bits.subtract(ONE.shiftLeft(width())) : bits;
    }

    boolean isTrue() {
      return value.get().testBit(0);
    }
  }

  final Set<String> used = new TreeSet<>();
  private final Random random;
  private final int maxWidth;
  private final IntFunction<Term> variables;

  /** The function gives a signal of about the width asked for. */
  RandomTerms(Random random, int maxWidth, IntFunction<Term> variables) {
    this.random = random;
    this.maxWidth = maxWidth;
    this.variables = variables;
  }

  /** Often a corner: 0, 1, all ones, or either side of the sign bit. */
  static BigInteger value(Random random, int width) {
    return switch (random.nextInt(10)) {
      case 0 -> ZERO;
      case 1 -> ONE;
      case 2 -> ONE.shiftLeft(width).subtract(ONE);
      case 3 -> ONE.shiftLeft(width - 1);
      case 4 -> ONE.shiftLeft(width - 1).subtract(ONE);
      case 5 -> new BigInteger(Math.min(width, 7), random);
      default -> new BigInteger(width, random);
    };
  }

  Term term(int width, int depth) {
    if (depth == 0) {
      return leaf(width);
    }
    int known = random instanceof OnRecord ? OPERATORS.indexOf("withNumber") + 1 : OPERATORS.size();
    String operator = OPERATORS.get(random.nextInt(known));
    boolean signed = random.nextBoolean();
    Term term =
        signed
            ? new Step<>(UInt::asSInt, true, operator, width, depth - 1).build()
            : new Step<UInt>(bits -> bits, false, operator, width, depth - 1).build();
    used.add(operator + (signed ? " signed" : " unsigned"));
    // An operator that cannot give this width is padded, which nests it in a concatenation.
    return term.width() == width ? term : fit(term, width);
  }

  private Term fit(Term term, int width) {
    if (term.width() > width) {
      return made(term.signal.truncate(width), "low(" + term.text + ")", term.value);
    }
    Term front = leaf(width - term.width());
    return made(
        cat(front.signal, term.signal),
        "{" + front.text + ", " + term.text + "}",
        () -> front.value.get().shiftLeft(term.width()).or(term.value.get()));
  }

  private Term leaf(int width) {
    if (random.nextInt(4) == 0) {
      BigInteger constant = value(random, width);
      return new Term(UInt.of(constant, width), width + "'d" + constant, () -> constant);
    }
    Term variable = variables.apply(width);
    if (variable.width() <= width) {
      return variable.width() == width ? variable : fit(variable, width);
    }
    int low = random.nextInt(variable.width() - width + 1);
    return made(
        variable.signal.bits(low + width - 1, low),
        variable.text + ">>" + low,
        () -> variable.value.get().shiftRight(low));
  }

  static Term made(UInt signal, String text, Supplier<BigInteger> exact) {
    return new Term(signal, text, () -> exact.get().mod(ONE.shiftLeft(signal.width())));
  }

  /** One operator, applied to signed or to unsigned operands. */
  private final class Step<S extends Word<S>> {
    private final Function<UInt, S> typed;
    private final boolean signed;
    private final String operator;
    private final int width;
    private final int depth;
    private final List<Term> operands = new ArrayList<>();

    Step(Function<UInt, S> typed, boolean signed, String operator, int width, int depth) {
      this.typed = typed;
      this.signed = signed;
      this.operator = operator;
      this.width = width;
      this.depth = depth;
    }

    Term build() {
      int narrower = 1 + random.nextInt(width);
      int wider = width + random.nextInt(Math.max(0, maxWidth - width) + 1);
      int any = 1 + random.nextInt(random.nextBoolean() ? 4 : maxWidth);
      int position = random.nextInt(wider - width + 1);
      int distance = random.nextInt(width + 3);
      // A longer division is much logic, and has a test of its own.
      int dividing = Math.min(width, Long.SIZE);
      return switch (operator) {
        case "add" -> binary(width, width, S::add, BigInteger::add);
        case "sub" -> binary(width, width, S::sub, BigInteger::subtract);
        case "and" -> binary(width, width, S::and, BigInteger::and);
        case "or" -> binary(width, width, S::or, BigInteger::or);
        case "xor" -> binary(width, width, S::xor, BigInteger::xor);
        case "mul" -> binary(narrower, Math.max(1, width - narrower), S::mul, BigInteger::multiply);
        case "not" -> unary(width, S::not, BigInteger::not);
        case "negate" -> unary(width, S::negate, BigInteger::negate);
        case "shl" -> unary(width, a -> a.shl(distance), a -> a.shiftLeft(distance));
        case "shr" -> unary(width, a -> a.shr(distance), a -> a.shiftRight(distance));
        case "shlBy" -> withAmount(width, any, S::shl, BigInteger::shiftLeft);
        case "shrBy" -> withAmount(width, any, S::shr, BigInteger::shiftRight);
        case "extend" -> unary(narrower, a -> a.extend(width), a -> a);
        case "truncate" -> unary(wider, a -> a.truncate(width), a -> a);
        case "bits" ->
            unary(wider, a -> a.bits(position + width - 1, position), a -> a.shiftRight(position));
        case "bit" -> unary(wider, a -> a.bit(position).asUInt(), a -> a.shiftRight(position));
        case "bitAt" ->
            withAmount(
                any,
                bitsFor(any - 1),
                (a, i) -> a.bit(i).asUInt(),
                (a, i) -> i < any ? a.shiftRight(i) : ZERO);
        case "cat" ->
            binary(
                any,
                narrower,
                (a, b) -> cat(a, b),
                (a, b) -> a.shiftLeft(narrower).or(b.mod(ONE.shiftLeft(narrower))));
        case "repeat" ->
            unary(
                narrower,
                a -> a.pack().repeat(3),
                a -> new BigInteger(digits(a, narrower).repeat(3), 2));
        case "reverse" ->
            unary(
                width,
                a -> a.pack().reverse(),
                a -> new BigInteger(new StringBuilder(digits(a, width)).reverse().toString(), 2));
        case "eq" -> compare(any, S::eq, order -> order == 0);
        case "ne" -> compare(any, S::ne, order -> order != 0);
        case "lt" -> compare(any, S::lt, order -> order < 0);
        case "le" -> compare(any, S::le, order -> order <= 0);
        case "gt" -> compare(any, S::gt, order -> order > 0);
        case "ge" -> compare(any, S::ge, order -> order >= 0);
        case "any" -> unary(any, a -> a.any().asUInt(), a -> truth(digits(a, any).contains("1")));
        case "all" -> unary(any, a -> a.all().asUInt(), a -> truth(!digits(a, any).contains("0")));
        case "parity" ->
            unary(
                any,
                a -> a.parity().asUInt(),
                a -> BigInteger.valueOf(digits(a, any).replace("0", "").length()));
        case "matches" ->
            unary(
                4,
                a -> a.pack().matches("1--0").asUInt(),
                a -> truth(digits(a, 4).matches("1..0")));
        case "logic" ->
            binary(
                2,
                2,
                (a, b) -> a.msb().andNot(b.lsb()).xor(a.lsb().implies(b.msb())).asUInt(),
                (a, b) -> truth((a.testBit(1) && !b.testBit(0)) ^ (!a.testBit(0) || b.testBit(1))));
        case "gates" ->
            unary(
                3,
                a ->
                    Hdl.all(Hdl.any(a.bit(0), a.bit(1).not()), a.bit(2).or(a.bit(0)).and(Bit.TRUE))
                        .repeat(narrower),
                a ->
                    (a.testBit(0) || !a.testBit(1)) && (a.testBit(2) || a.testBit(0))
                        ? ONE.negate()
                        : ZERO);
        case "signExtend" ->
            unary(
                narrower,
                a -> a.pack().signExtend(width),
                a -> a.testBit(narrower - 1) ? a.or(ONE.negate().shiftLeft(narrower)) : a);
        case "resize" -> unary(any, a -> a.resize(width), a -> a);
        case "withNumber" -> withNumber(Math.min(width, Long.SIZE - 1));
        case "addWide" -> binary(narrower, Math.max(1, width - 1), S::addWide, BigInteger::add);
        case "subWide" ->
            binary(narrower, Math.max(1, width - 1), S::subWide, BigInteger::subtract);
        case "addSaturating" ->
            binary(width, width, S::addSaturating, (a, b) -> nearest(a.add(b), width));
        case "subSaturating" ->
            binary(width, width, S::subSaturating, (a, b) -> nearest(a.subtract(b), width));
        case "saturate" -> unary(wider, a -> a.saturate(width), a -> nearest(a, width));
        case "div" ->
            binary(
                dividing,
                dividing,
                (a, b) -> a.div(Hdl.wireOf(b)),
                (a, b) -> b.signum() == 0 ? ONE.negate() : a.divide(b));
        case "rem" ->
            binary(
                dividing,
                dividing,
                (a, b) -> a.rem(Hdl.wireOf(b)),
                (a, b) -> b.signum() == 0 ? a : a.remainder(b));
        case "byNumber" -> byNumber(Math.max(dividing, 6));
        case "dontCare" ->
            unary(
                width,
                a -> mux(a.lsb(), mux(a.lsb(), a, Hdl.dontCare(a)), a.not()).pack(),
                a -> a.testBit(0) ? a : a.not());
        case "shapes" -> shapes();
        case "mux" ->
            choose(2, (index, choices) -> mux(index.lsb(), choices.get(1), choices.get(0)));
        default -> choose(1 + random.nextInt(6), Hdl::select);
      };
    }

    private BigInteger nearest(BigInteger exact, int bits) {
      BigInteger limit = ONE.shiftLeft(signed ? bits - 1 : bits);
      return exact.min(limit.subtract(ONE)).max(signed ? limit.negate() : ZERO);
    }

    private Term byNumber(int bits) {
      int n = (1 + random.nextInt(16)) * (signed && random.nextBoolean() ? -1 : 1);
      BigInteger k = BigInteger.valueOf(n);
      return switch (random.nextInt(4)) {
        case 0 -> unary(bits, a -> a.div(n), a -> a.divide(k));
        case 1 -> unary(bits, a -> a.rem(n), a -> a.remainder(k));
        case 2 -> unary(bits, a -> a.addSaturating(n), a -> nearest(a.add(k), bits));
        default -> unary(bits, a -> a.subSaturating(n), a -> nearest(a.subtract(k), bits));
      };
    }

    /** Chooses among bundles, and reads the result through its Java fields. */
    private Term shapes() {
      var first = new RandomShape(random.nextLong(), 1);
      List<RandomShape> choices = List.of(first, Hdl.wireLike(first), Hdl.zero(first));
      List<Term> values = List.of(operand(first.width()), operand(first.width()));
      choices.get(0).unpack(values.get(0).signal);
      choices.get(1).unpack(values.get(1).signal);
      Term index = operand(2);
      RandomShape chosen =
          switch (random.nextInt(3)) {
            case 0 -> Hdl.select(index.signal, choices);
            case 1 -> Hdl.select(index.signal, Hdl.vec(choices));
            default ->
                mux(
                    index.signal.msb(),
                    choices.get(2),
                    Hdl.wireOf(mux(index.signal.lsb(), choices.get(1), first)));
          };
      List<Signal<?>> members = chosen.inOrder();
      Collections.reverse(members);
      return result(
          cat(members),
          () ->
              index.value.get().testBit(1)
                  ? ZERO
                  : values.get(index.value.get().intValue()).value.get());
    }

    /** An operator with a Java number, given as an int where it is one. */
    private Term withNumber(int bits) {
      BigInteger k = new Term(UInt.of(0, bits), "", () -> value(random, bits)).number(signed);
      long wide = k.longValueExact();
      int n = k.intValue();
      boolean isInt = n == wide && random.nextBoolean();
      return switch (random.nextInt(13)) {
        case 0 -> unary(bits, a -> isInt ? a.add(n) : a.add(wide), a -> a.add(k));
        case 1 -> unary(bits, a -> isInt ? a.sub(n) : a.sub(wide), a -> a.subtract(k));
        case 2 -> unary(bits, a -> isInt ? a.and(n) : a.and(wide), a -> a.and(k));
        case 3 -> unary(bits, a -> isInt ? a.or(n) : a.or(wide), a -> a.or(k));
        case 4 -> unary(bits, a -> isInt ? a.xor(n) : a.xor(wide), a -> a.xor(k));
        case 5 -> test(bits, a -> isInt ? a.eq(n) : a.eq(wide), a -> a.compareTo(k) == 0);
        case 6 -> test(bits, a -> isInt ? a.ne(n) : a.ne(wide), a -> a.compareTo(k) != 0);
        case 7 -> test(bits, a -> isInt ? a.lt(n) : a.lt(wide), a -> a.compareTo(k) < 0);
        case 8 -> test(bits, a -> isInt ? a.le(n) : a.le(wide), a -> a.compareTo(k) <= 0);
        case 9 -> test(bits, a -> isInt ? a.gt(n) : a.gt(wide), a -> a.compareTo(k) > 0);
        case 10 -> test(bits, a -> isInt ? a.ge(n) : a.ge(wide), a -> a.compareTo(k) >= 0);
        case 11 ->
            unary(
                bits,
                a -> isInt ? mux(a.lsb(), n, a) : mux(a.lsb(), wide, a),
                a -> a.testBit(0) ? k : a);
        default ->
            unary(
                bits,
                a -> isInt ? mux(a.lsb(), a, n) : mux(a.lsb(), a, wide),
                a -> a.testBit(0) ? a : k);
      };
    }

    private Term test(int operandWidth, Function<S, Bit> hardware, Predicate<BigInteger> exact) {
      return unary(operandWidth, a -> hardware.apply(a).asUInt(), a -> truth(exact.test(a)));
    }

    private Term operand(int operandWidth) {
      operands.add(term(operandWidth, random.nextInt(depth + 1)));
      return operands.get(operands.size() - 1);
    }

    private Term result(Word<?> word, Supplier<BigInteger> exact) {
      if (random.nextInt(6) == 0) {
        word.named(AWKWARD_NAMES.get(random.nextInt(AWKWARD_NAMES.size())));
      }
      String text =
          (signed ? "signed " : "") + operator + operands.stream().map(Term::text).toList();
      return made(word instanceof SInt number ? number.asUInt() : (UInt) word, text, exact);
    }

    private Term unary(
        int operandWidth, Function<S, Word<?>> hardware, UnaryOperator<BigInteger> exact) {
      Term a = operand(operandWidth);
      return result(hardware.apply(typed.apply(a.signal)), () -> exact.apply(a.number(signed)));
    }

    private Term binary(
        int leftWidth,
        int rightWidth,
        BiFunction<S, S, Word<?>> hardware,
        BinaryOperator<BigInteger> exact) {
      Term a = operand(leftWidth);
      Term b = operand(rightWidth);
      return result(
          hardware.apply(typed.apply(a.signal), typed.apply(b.signal)),
          () -> exact.apply(a.number(signed), b.number(signed)));
    }

    private Term compare(int operandWidth, BiFunction<S, S, Bit> hardware, IntPredicate exact) {
      return binary(
          operandWidth,
          operandWidth,
          (a, b) -> hardware.apply(a, b).asUInt(),
          (a, b) -> truth(exact.test(a.compareTo(b))));
    }

    private Term withAmount(
        int operandWidth,
        int amountWidth,
        BiFunction<S, UInt, Word<?>> hardware,
        BiFunction<BigInteger, Integer, BigInteger> exact) {
      Term a = operand(operandWidth);
      Term amount = operand(amountWidth);
      BigInteger beyondAnyWidth = BigInteger.valueOf(4L * maxWidth);
      return result(
          hardware.apply(typed.apply(a.signal), amount.signal),
          () -> exact.apply(a.number(signed), amount.value.get().min(beyondAnyWidth).intValue()));
    }

    private Term choose(int count, BiFunction<UInt, List<S>, S> hardware) {
      var choices = new ArrayList<Term>();
      while (choices.size() < count) {
        choices.add(operand(width));
      }
      Term index = operand(bitsFor(count - 1));
      List<S> signals = choices.stream().map(choice -> typed.apply(choice.signal)).toList();
      return result(
          hardware.apply(index.signal, signals),
          () -> choices.get(Math.min(count - 1, index.value.get().intValue())).value.get());
    }
  }

  private static BigInteger truth(boolean value) {
    return value ? ONE : ZERO;
  }

  private static String digits(BigInteger value, int width) {
    return value.mod(ONE.shiftLeft(width)).setBit(width).toString(2).substring(1);
  }
}
