package fe310.sim.dsl;

import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.switchOn;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.EnumSignal;
import fe310.hdl.EnumSwitch;
import fe310.hdl.Hdl;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.Switch;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.hdl.When;
import fe310.hdl.Word;
import fe310.sim.dsl.Interpreter.Cell;
import fe310.sim.dsl.Interpreter.Scope;
import fe310.sim.dsl.Interpreter.Strength;
import fe310.sim.dsl.RandomShape.State;
import fe310.sim.dsl.RandomTerms.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Randomly nested whens, switches and sets, each made in the language and told to the interpreter.
 */
final class RandomStatements {
  Scope scope = new Scope(null, () -> true);

  /** What the statements may set. */
  final List<Target> targets = new ArrayList<>();

  private final Random random;
  private final RandomTerms terms;

  /** Declares something inside the current arm, and gives its value. */
  private final Supplier<Term> local;

  RandomStatements(Random random, RandomTerms terms, Supplier<Term> local) {
    this.random = random;
    this.terms = terms;
    this.local = local;
  }

  /** Some arms are held back, and added after later statements. */
  void block(int depth) {
    var lateArms = new ArrayList<Runnable>();
    Consumer<Runnable> later = lateArms::add;
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      switch (depth == 0 ? 0 : random.nextInt(7)) {
        case 0, 1 -> change(pick(targets));
        case 2, 3 -> inTurn(chain(() -> block(depth - 1), false), later);
        case 4 -> inTurn(cases(() -> block(depth - 1), false), later);
        case 5 -> inTurn(enumCases(() -> block(depth - 1), false), later);
        default -> sameEitherWay(pick(targets));
      }
    }
    lateArms.forEach(Runnable::run);
  }

  /** Drives a wire that has no default in every arm of a decision that leaves no case out. */
  void setInEveryCase(Target wire) {
    Runnable body = () -> unpack(wire, term(wire.data().width()));
    int kind = random.nextInt(3);
    (kind == 0 ? chain(body, true) : kind == 1 ? cases(body, true) : enumCases(body, true))
        .forEach(Runnable::run);
  }

  private void inTurn(List<Runnable> arms, Consumer<Runnable> later) {
    int now = random.nextInt(4) == 0 ? 1 : arms.size();
    for (int i = 0; i < arms.size(); i++) {
      if (i < now) {
        arms.get(i).run();
      } else {
        later.accept(arms.get(i));
      }
    }
  }

  /** Runs a body as an arm that applies if it matches and none of the earlier ones does. */
  private Runnable arm(List<BooleanSupplier> earlier, BooleanSupplier matches, Runnable body) {
    List<BooleanSupplier> before = List.copyOf(earlier);
    earlier.add(matches);
    return () ->
        under(
            () ->
                matches.getAsBoolean() && before.stream().noneMatch(BooleanSupplier::getAsBoolean),
            body);
  }

  void under(BooleanSupplier taken, Runnable body) {
    scope = new Scope(scope, taken);
    body.run();
    scope = scope.outer;
  }

  private List<Runnable> chain(Runnable body, boolean complete) {
    var arms = new ArrayList<Runnable>();
    var earlier = new ArrayList<BooleanSupplier>();
    var chain = new AtomicReference<When>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      Term condition = term(1);
      Bit bit = condition.signal().lsb();
      Runnable arm = arm(earlier, condition::isTrue, () -> withProperty(bit, body));
      arms.add(
          () -> chain.set(chain.get() == null ? when(bit, arm) : chain.get().elseWhen(bit, arm)));
    }
    if (complete || random.nextBoolean()) {
      Runnable arm = arm(earlier, () -> true, body);
      arms.add(() -> chain.get().otherwise(arm));
    }
    return arms;
  }

  /** These hold only thanks to the enclosing condition, so one that lost it stops the run. */
  private void withProperty(Bit condition, Runnable body) {
    switch (random.nextInt(24)) {
      case 0 -> Hdl.check(condition, "holds: " + random.nextInt(4), condition, condition);
      case 1 -> Hdl.assume(condition, "100% \"sure\": begin");
      case 2 -> Hdl.cover(condition.not(), "never");
      default -> {}
    }
    body.run();
  }

  private List<Runnable> cases(Runnable body, boolean complete) {
    var arms = new ArrayList<Runnable>();
    var earlier = new ArrayList<BooleanSupplier>();
    Term selector = term(2);
    Switch cases = switchOn(selector.signal());
    boolean exhaustive = true;
    for (String pattern :
        pick(
            List.of(
                List.of("11", "00", "10", "01"), List.of("-1", "00", "10"), List.of("1-", "0-")))) {
      if (random.nextInt(4) == 0) {
        exhaustive = false;
        continue;
      }
      List<Integer> keys =
          IntStream.range(0, 4)
              .filter(
                  key ->
                      Integer.toBinaryString(4 + key)
                          .substring(1)
                          .matches(pattern.replace('-', '.')))
              .boxed()
              .toList();
      Runnable arm = arm(earlier, () -> keys.contains(selector.value().get().intValue()), body);
      List<Runnable> spellings =
          List.of(
              () -> cases.is(pattern, arm),
              () -> cases.is(keys, arm),
              () -> cases.is((int) keys.get(0), arm),
              () -> cases.is((long) keys.get(0), arm));
      arms.add(spellings.get(random.nextInt(keys.size() == 1 ? 4 : 2)));
    }
    if ((complete && !exhaustive) || random.nextBoolean()) {
      Runnable arm = arm(earlier, () -> true, body);
      arms.add(() -> cases.otherwise(arm));
    }
    return arms;
  }

  /**
   * Where a default is there to fall back on, the selector may hold bits that encode no constant.
   */
  private List<Runnable> enumCases(Runnable body, boolean complete) {
    var arms = new ArrayList<Runnable>();
    var earlier = new ArrayList<BooleanSupplier>();
    Term bits = term(2);
    EnumSignal<State> selector =
        complete
            ? Hdl.select(bits.signal(), Arrays.stream(State.values()).map(EnumSignal::of).toList())
            : Hdl.enumOf(State.class);
    if (!complete) {
      selector.unpack(bits.signal());
    }
    IntSupplier position = () -> Math.min(bits.value().get().intValue(), complete ? 2 : 3);
    EnumSwitch<State> cases = switchOn(selector);
    Runnable busy = arm(earlier, () -> position.getAsInt() == 1, body);
    arms.add(() -> cases.is(State.BUSY, busy));
    boolean exhaustive = random.nextBoolean();
    if (exhaustive) {
      Runnable others = arm(earlier, () -> position.getAsInt() != 3, body);
      arms.add(() -> cases.is(List.of(State.DONE, State.IDLE), others));
    }
    if ((complete && !exhaustive) || random.nextInt(3) == 0) {
      Runnable arm = arm(earlier, () -> true, body);
      arms.add(() -> cases.otherwise(arm));
    }
    return arms;
  }

  /** A decision that folds away, unless an arm is missing. */
  private void sameEitherWay(Target target) {
    int width = target.data().width();
    BigInteger value = random.nextBoolean() ? BigInteger.ZERO : RandomTerms.value(random, width);
    chain(() -> unpack(target, new Term(UInt.of(value, width), "same", () -> value)), false)
        .forEach(Runnable::run);
  }

  void change(Target target) {
    int index = random.nextInt(target.cells().size());
    Signal<?> signal = target.signals().get(index);
    Cell cell = target.cells().get(index);
    int kind = random.nextInt(10);
    if (kind == 0) {
      clear(target);
    } else if (kind == 1) {
      unpack(target, term(target.data().width()));
    } else if (kind < 6 && target.data() instanceof Vec<?> vector) {
      setChosenElement(target, vector);
    } else if (kind == 2 && signal instanceof Word<?> word) {
      setChosenBit(word, cell);
    } else if (kind < 6 && signal instanceof Word<?> word) {
      int width = 1 + random.nextInt(cell.width);
      int low = random.nextInt(cell.width - width + 1);
      set(width == 1 ? word.bit(low) : word.bits(low + width - 1, low), cell, low);
    } else {
      set(signal, cell, 0);
    }
  }

  private void setChosenElement(Target target, Vec<?> vector) {
    Term index = term(bitsFor(vector.size() - 1));
    var next = new AtomicInteger();
    vector.at(
        index.signal(),
        element -> {
          int position = next.getAndIncrement();
          under(
              () -> index.value().get().intValue() == position,
              () -> change(target.element(position)));
        });
  }

  private void setChosenBit(Word<?> word, Cell cell) {
    Term index = term(bitsFor(cell.width - 1));
    Term value = term(1);
    word.setBit(index.signal(), value.signal().lsb());
    for (int bit = 0; bit < cell.width; bit++) {
      int position = bit;
      cell.set(
          new Scope(scope, () -> index.value().get().intValue() == position),
          bit,
          1,
          value.value(),
          Strength.SINGLE);
    }
  }

  void set(Signal<?> part, Cell cell, int low) {
    int width = part.width();
    if (!cell.allows(scope, low, width, Strength.SINGLE)) {
      return;
    }
    Term value = random.nextInt(12) == 0 ? fitted(local.get(), width) : term(width);
    int number = random.nextInt(1 << Math.min(width - 1, 20));
    Supplier<BigInteger> result = value.value();
    if (part instanceof EnumSignal<?> signal) {
      result = setConstant(signal);
    } else if (part instanceof Word<?> word && random.nextInt(5) == 0) {
      pick(List.<Runnable>of(() -> word.set(number), () -> word.set((long) number))).run();
      result = () -> BigInteger.valueOf(number);
    } else if (part instanceof UInt word) {
      word.set(value.signal());
    } else if (part instanceof SInt word) {
      word.set(value.signal().asSInt());
    } else {
      ((Bit) part).set(value.signal().lsb());
    }
    cell.set(scope, low, width, result, Strength.SINGLE);
  }

  private <E extends Enum<E>> Supplier<BigInteger> setConstant(EnumSignal<E> signal) {
    int position = random.nextInt(signal.type().getEnumConstants().length);
    signal.set(signal.type().getEnumConstants()[position]);
    return () -> BigInteger.valueOf(position);
  }

  void clear(Target target) {
    bulk(target, () -> BigInteger.ZERO, Strength.DEFAULT, target.data()::clear);
  }

  void unpack(Target target, Term value) {
    bulk(target, value.value(), Strength.BULK, () -> target.data().unpack(value.signal()));
  }

  /** Sets every signal of a target through one call of the language, if that is allowed here. */
  void bulk(Target target, Supplier<BigInteger> packed, Strength strength, Runnable call) {
    if (!target.cells().stream().allMatch(cell -> cell.allows(scope, 0, cell.width, strength))) {
      return;
    }
    call.run();
    int low = 0;
    for (Cell cell : target.cells()) {
      int shift = low;
      cell.set(scope, 0, cell.width, () -> packed.get().shiftRight(shift), strength);
      low += cell.width;
    }
  }

  Term term(int width) {
    return terms.term(width, random.nextInt(5) / 2);
  }

  private static Term fitted(Term term, int width) {
    return RandomTerms.made(term.signal().resize(width), term.text(), term.value());
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
