package fe310.sim.dsl;

import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.Word;
import fe310.sim.dsl.RandomTerms.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A module of random expression trees, of every width up to two words and a bit. */
final class RandomExpressions extends Module {
  private static final int MAX_WIDTH = 130;

  final List<Term> results = new ArrayList<>();
  final Map<String, Word<?>> inputs = new TreeMap<>();

  /** The bits of each input, which the results are computed from. */
  final Map<String, BigInteger> values = new HashMap<>();

  final RandomTerms terms;
  private final Random random;

  RandomExpressions(long seed, int perWidth) {
    random = new Random(seed);
    terms = new RandomTerms(random, MAX_WIDTH, this::variable);
    for (int i = 0; i < MAX_WIDTH * perWidth; i++) {
      Term term = terms.term(i % MAX_WIDTH + 1, 1 + random.nextInt(3));
      UInt port = output(term.width()).named("result" + i);
      port.set(term.signal());
      results.add(new Term(port, term.text(), term.value()));
    }
  }

  private Term variable(int width) {
    boolean signed = random.nextBoolean();
    String name = (signed ? "s" : "u") + width;
    Word<?> port =
        inputs.computeIfAbsent(
            name, unused -> signed ? input(sint(width)).named(name) : input(width).named(name));
    return new Term(port.pack(), name, () -> values.get(name));
  }
}
