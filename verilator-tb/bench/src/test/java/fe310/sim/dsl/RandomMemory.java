package fe310.sim.dsl;

import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Hdl;
import fe310.hdl.Memory;
import fe310.hdl.UInt;
import fe310.sim.dsl.Interpreter.Cell;
import fe310.sim.dsl.Interpreter.Domain;
import fe310.sim.dsl.Interpreter.Strength;
import fe310.sim.dsl.RandomTerms.Term;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** A memory of a random design. With no write port it is a ROM. */
final class RandomMemory {
  private final Random random;
  private final Interpreter interpreter;
  private final RandomStatements statements;
  private final Memory memory;
  private final BigInteger[] words;
  private final int lanes;

  RandomMemory(Random random, Interpreter interpreter, RandomStatements statements) {
    this.random = random;
    this.interpreter = interpreter;
    this.statements = statements;
    lanes = 1 + random.nextInt(3);
    memory =
        Hdl.memory(
            2 + random.nextInt(5), lanes * (1 + random.nextInt(random.nextInt(4) == 0 ? 24 : 4)));
    words = new BigInteger[memory.depth()];
    int given = random.nextInt(words.length + 1);
    Arrays.setAll(
        words, i -> i < given ? RandomTerms.value(random, memory.width()) : BigInteger.ZERO);
    List<BigInteger> contents = List.of(words).subList(0, given);
    if (memory.width() > Long.SIZE) {
      memory.contents(contents).named("wide");
    } else if (memory.width() >= Integer.SIZE || random.nextBoolean()) {
      memory.contents(contents.stream().mapToLong(BigInteger::longValue).toArray());
    } else {
      memory.contents(contents.stream().mapToInt(BigInteger::intValue).toArray());
    }
    if (random.nextInt(4) == 0) {
      memory.attribute("ram_style", random.nextBoolean() ? "block" : "*) \"odd\"");
    }
  }

  void addWritePort(Domain domain) {
    Term enable =
        random.nextInt(6) == 0
            ? new Term(UInt.of(0, 1), "off", () -> BigInteger.ZERO)
            : fromAnyClock(statements.term(1));
    Term address = fromAnyClock(address());
    Term data = fromAnyClock(statements.term(memory.width()));
    Term mask = random.nextBoolean() ? null : fromAnyClock(statements.term(lanes));
    int laneWidth = memory.width() / lanes;
    when(
        enable.signal().lsb(),
        () -> {
          if (mask == null) {
            memory.write(address.signal(), data.signal());
          } else {
            memory.write(address.signal(), data.signal(), mask.signal());
          }
        });
    for (int i = 0; i < lanes; i++) {
      int lane = i;
      statements.under(
          () -> enable.isTrue() && (mask == null || mask.value().get().testBit(lane)),
          () ->
              interpreter.write(
                  domain,
                  Arrays.asList(words),
                  statements.scope,
                  address,
                  lane * laneWidth,
                  laneWidth,
                  () -> data.value().get().shiftRight(lane * laneWidth)));
    }
  }

  Term addReadPort(Domain domain) {
    Term address = address();
    Supplier<BigInteger> word = () -> words[address.value().get().intValueExact()];
    if (random.nextBoolean()) {
      return new Term(memory.readAsync(address.signal()), "word", word);
    }
    Term enable = statements.term(1);
    UInt port =
        memory
            .readSync(address.signal(), enable.signal().lsb())
            .powerOn(UInt.of(0, memory.width()))
            .crossing("random");
    Cell cell = interpreter.register(memory.width(), statements.scope, domain, BigInteger.ZERO);
    statements.under(
        enable::isTrue, () -> cell.set(statements.scope, 0, cell.width, word, Strength.SINGLE));
    return new Term(port, "port", cell::get);
  }

  private Term address() {
    Term any = statements.term(memory.addressWidth());
    return new Term(
        mux(any.signal().le(words.length - 1), any.signal(), 0),
        "address",
        () -> any.value().get().intValue() < words.length ? any.value().get() : BigInteger.ZERO);
  }

  private static Term fromAnyClock(Term term) {
    return new Term(term.signal().pack().crossing("random"), term.text(), term.value());
  }
}
