package fe310.sim.dsl;

import fe310.hdl.Module;
import fe310.hdl.Signal;
import fe310.hdl.UInt;
import fe310.sim.dsl.Interpreter.Cell;
import fe310.sim.dsl.Interpreter.Domain;
import fe310.sim.dsl.Interpreter.Scope;
import fe310.sim.dsl.Interpreter.Strength;
import fe310.sim.dsl.RandomTerms.Term;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** Random designs side by side, so that one build of a simulator serves them all. */
final class RandomBatch extends Module {
  final Stimulus.Controls controls = input(new Stimulus.Controls());
  final UInt data = input(Stimulus.DATA_WIDTH);

  /** The output of each design, by the name of its port. */
  final Map<String, Term> outputs = new LinkedHashMap<>();

  final Interpreter interpreter = new Interpreter(Stimulus.FIRST);

  /** The function gives each design its source of randomness, from its seed. */
  RandomBatch(long firstSeed, int count, LongFunction<Random> randomness) {
    // The clock and the reset are ports even if no design needs them.
    output().named("alive").set(regNext(data.lsb()).init(false));
    var domain =
        new Domain(
            Stimulus.CLOCK, false, () -> interpreter.inputs().testBit(Stimulus.RESET), false);
    for (long seed = firstSeed; seed < firstSeed + count; seed++) {
      var design =
          child(
              "design" + seed,
              new RandomModule(randomness.apply(seed), interpreter, domain, levelsBelow(seed)));
      design.controls.set(controls);
      int low = feed(design.in, design.inCell, 0);
      low = feed(design.request.valid, design.validCell, low);
      for (int i = 0; i < design.payload.cells().size(); i++) {
        low = feed(design.payload.signals().get(i), design.payload.cells().get(i), low);
      }
      UInt port = output(design.out.width()).named("out" + seed);
      port.set(design.out.signal());
      outputs.put("out" + seed, design.out);
    }
  }

  /** Each level about doubles the cost of a design, so few have two. */
  private static int levelsBelow(long seed) {
    return seed % 16 == 0 ? 2 : seed % 4 == 0 ? 1 : 0;
  }

  /** Neighbouring seeds would start alike in {@link Random}. */
  static Random seeded(long seed) {
    return new Random(scrambled(seed));
  }

  static long scrambled(long seed) {
    return new SplittableRandom(seed).nextLong();
  }

  private int feed(Signal<?> input, Cell cell, int low) {
    input.unpack(data.bits(low + cell.width - 1, low));
    cell.set(
        new Scope(null, () -> true),
        0,
        cell.width,
        () -> interpreter.inputs().shiftRight(Stimulus.DATA + low),
        Strength.BULK);
    return low + cell.width;
  }
}
