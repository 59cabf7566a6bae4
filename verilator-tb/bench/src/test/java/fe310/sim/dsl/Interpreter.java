package fe310.sim.dsl;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import fe310.sim.dsl.RandomTerms.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What a design means, by the rules of the manual alone. It is told of each declaration and set as
 * the Java makes it, and shares no code with the language.
 */
final class Interpreter {
  /** A module's body, or an arm of a when or switch. */
  static final class Scope {
    final Scope outer;
    private final BooleanSupplier taken;

    Scope(Scope outer, BooleanSupplier taken) {
      this.outer = outer;
      this.taken = taken;
    }

    /** Whether every condition holds from here out to another scope. */
    boolean isReachedFrom(Scope start) {
      return this == start || outer == null || (taken.getAsBoolean() && outer.isReachedFrom(start));
    }

    boolean isWithin(Scope other) {
      return this == other || (outer != null && outer.isWithin(other));
    }
  }

  /** The clock is a position in the stimulus. With no reset, {@code inReset} is null. */
  record Domain(int clock, boolean falling, BooleanSupplier inReset, boolean async) {}

  /** How a set was made, which decides what may replace it. */
  enum Strength {
    DEFAULT,
    BULK,
    SINGLE
  }

  private record Change(
      Scope scope, int low, int width, Supplier<BigInteger> value, Strength strength) {
    BigInteger applyTo(BigInteger word) {
      BigInteger mask = ONE.shiftLeft(width).subtract(ONE);
      return word.andNot(mask.shiftLeft(low)).or(value.get().and(mask).shiftLeft(low));
    }
  }

  /** A wire, port or register. */
  final class Cell {
    final int width;
    BigInteger resetValue;
    private final Scope home;
    private final Domain domain;
    private final List<Change> changes = new ArrayList<>();
    private BigInteger value;
    private long knownAt = -1;

    private Cell(int width, Scope home, Domain domain, BigInteger value) {
      this.width = width;
      this.home = home;
      this.domain = domain;
      this.value = value;
    }

    /** Whether the language allows the set, as it does not take all effect from an earlier one. */
    boolean allows(Scope scope, int low, int bits, Strength strength) {
      return changes.stream()
          .filter(
              old ->
                  old.scope.isWithin(scope) && old.low >= low && old.low + old.width <= low + bits)
          .allMatch(
              old ->
                  old.strength == Strength.DEFAULT
                      || (old.scope == scope && old.strength.compareTo(strength) < 0));
    }

    boolean isSet() {
      return !changes.isEmpty();
    }

    void set(Scope scope, int low, int bits, Supplier<BigInteger> newValue, Strength strength) {
      changes.add(new Change(scope, low, bits, newValue, strength));
    }

    BigInteger get() {
      if (domain == null && knownAt != time) {
        value = afterChanges(ZERO);
        knownAt = time;
      }
      return value;
    }

    private BigInteger afterChanges(BigInteger start) {
      BigInteger word = start;
      for (Change change : changes) {
        word = change.scope.isReachedFrom(home) ? change.applyTo(word) : word;
      }
      return word;
    }

    private boolean isBeingReset() {
      return resetValue != null && domain.inReset.getAsBoolean();
    }
  }

  private record Write(Domain domain, List<BigInteger> words, Term address, Change change) {}

  private final List<Cell> registers = new ArrayList<>();
  private final List<Write> writes = new ArrayList<>();
  private BigInteger inputs;
  private long time;

  Interpreter(BigInteger firstInputs) {
    inputs = firstInputs;
  }

  BigInteger inputs() {
    return inputs;
  }

  Cell wire(int width, Scope home) {
    return new Cell(width, home, null, ZERO);
  }

  Cell register(int width, Scope home, Domain domain, BigInteger powerOnValue) {
    registers.add(new Cell(width, home, domain, powerOnValue));
    return registers.get(registers.size() - 1);
  }

  void write(
      Domain domain,
      List<BigInteger> words,
      Scope scope,
      Term address,
      int low,
      int bits,
      Supplier<BigInteger> value) {
    writes.add(
        new Write(domain, words, address, new Change(scope, low, bits, value, Strength.SINGLE)));
  }

  /** A step that changes a clock changes nothing else. */
  void step(BigInteger next) {
    Predicate<Domain> ticks =
        domain ->
            inputs.testBit(domain.clock) == domain.falling
                && next.testBit(domain.clock) != domain.falling;
    var commits = new ArrayList<Runnable>();
    for (Cell register : registers) {
      if (ticks.test(register.domain)) {
        BigInteger value =
            register.isBeingReset() ? register.resetValue : register.afterChanges(register.value);
        commits.add(() -> register.value = value);
      }
    }
    for (Write write : writes) {
      if (ticks.test(write.domain) && write.change.scope.isReachedFrom(null)) {
        int address = write.address.value().get().intValueExact();
        BigInteger value = write.change.value.get();
        var change =
            new Change(null, write.change.low, write.change.width, () -> value, Strength.SINGLE);
        commits.add(() -> write.words.set(address, change.applyTo(write.words.get(address))));
      }
    }
    commits.forEach(Runnable::run);
    inputs = next;
    time++;
    registers.stream()
        .filter(register -> register.domain.async && register.isBeingReset())
        .forEach(register -> register.value = register.resetValue);
    time++;
  }
}
