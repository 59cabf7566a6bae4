package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.UInt;
import fe310.hdl.internal.fault.Faults;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.dsl.RandomTerms.Term;
import fe310.tools.internal.process.Tool;
import fe310.tools.internal.structure.StructureDiff;
import fe310.tools.internal.structure.Structures;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the language means, in two simulators against plain Java, on seeded random designs. */
class SemanticsTest {
  private static final RandomDesigns DESIGNS = new RandomDesigns(0, 100);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void expressionsAgreeWithBigInteger(long seed) throws IOException {
    var design = Design.of(() -> new RandomExpressions(seed, 6));
    RandomExpressions module = design.top();
    assertThat(module.terms.used).hasSize(2 * RandomTerms.OPERATORS.size());
    assertLintClean(design);
    var random = new Random(seed);
    try (Bench<RandomExpressions> bench = Simulator.of(design).start()) {
      for (int round = 0; round < 200; round++) {
        module.inputs.forEach(
            (name, input) -> {
              BigInteger bits = RandomTerms.value(random, input.width());
              module.values.put(name, bits);
              boolean negative = input instanceof SInt && bits.testBit(input.width() - 1);
              bench.poke(
                  input, negative ? bits.subtract(BigInteger.ONE.shiftLeft(input.width())) : bits);
            });
        for (Term result : module.results) {
          assertThat(bench.peekBig(result.signal()))
              .as(result::text)
              .isEqualTo(result.value().get());
        }
      }
    }
  }

  @Test
  void wholeDesignsAgreeWithTheInterpreterInVerilator() throws IOException {
    assertLintClean(DESIGNS.design());
    assertThat(DESIGNS.inVerilator(DESIGNS.design())).isEmpty();
  }

  @Test
  void aDesignThatVerilatorsDataFlowPassGetsWrongIsRight() {
    var batch =
        new RandomDesigns(
            1_000_950, 50, seed -> new RandomTerms.OnRecord(RandomBatch.scrambled(seed)));
    assertThat(batch.inVerilator(batch.design())).isEmpty();
  }

  @Test
  void wholeDesignsAgreeWithTheInterpreterInIcarus() throws IOException {
    assertThat(DESIGNS.inIcarus(DESIGNS.design(), folder)).isEmpty();
  }

  /** On both sides of the widths at which simulators, and the language, change their method. */
  static final class Divisions extends Module {
    static final List<Integer> WIDTHS = List.of(32, 63, 64, 65);

    final UInt a = input(96);
    final UInt b = input(96);
    final List<UInt> results = WIDTHS.stream().map(width -> output(2 * width)).toList();

    Divisions() {
      for (UInt result : results) {
        int width = result.width() / 2;
        result.set(
            cat(
                a.truncate(width).div(b.truncate(width)),
                a.truncate(width).rem(b.truncate(width))));
      }
    }
  }

  @Test
  void longDivisionsAgreeWithBigIntegerInBothEngines() {
    var simulator = Simulator.of(Divisions::new);
    for (var engine : List.of(simulator, simulator.icarus())) {
      var random = new Random(1);
      try (var bench = engine.start()) {
        for (int round = 0; round < 100; round++) {
          BigInteger a = inCornerWords(random, 3);
          BigInteger b = inCornerWords(random, 1 + random.nextInt(3));
          bench.poke(bench.dut().a, a);
          bench.poke(bench.dut().b, b);
          for (UInt result : bench.dut().results) {
            int width = result.width() / 2;
            BigInteger ones = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
            BigInteger x = a.and(ones);
            BigInteger y = b.and(ones);
            BigInteger expected =
                y.signum() == 0
                    ? ones.shiftLeft(width).or(x)
                    : x.divide(y).shiftLeft(width).or(x.mod(y));
            assertThat(bench.peekBig(result))
                .as(
                    "%s: %x / %x in %d bits",
                    engine == simulator ? "Verilator" : "Icarus", x, y, width)
                .isEqualTo(expected);
          }
        }
      }
    }
  }

  private static BigInteger inCornerWords(Random random, int words) {
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < words; i++) {
      value = value.shiftLeft(Integer.SIZE).or(RandomTerms.value(random, Integer.SIZE));
    }
    return value;
  }

  /** Verilator 5.006 gets both outputs wrong unless two of its passes are off. */
  static final class Misfolded extends Module {
    final UInt a = input(4);
    final UInt b = input(4);
    final UInt besideWideTest = output(5);
    final Bit eitherWay = output();

    Misfolded() {
      besideWideTest.set(cat(a, cat(UInt.ones(64), a).ne(1L << 62)));
      eitherWay.set(a.bit(1).or(b.bit(1)).not().or(a.bit(1)));
    }
  }

  @Test
  void aBenchIsSparedVerilatorsWrongFolding() {
    try (var bench = Bench.of(Misfolded::new)) {
      bench.poke(bench.dut().a, 0b0100);
      bench.poke(bench.dut().b, 0b0010);
      assertThat(bench.peek(bench.dut().besideWideTest)).isEqualTo(0b01001);
      assertThat(bench.peek(bench.dut().eitherWay)).isFalse();
    }
  }

  @Test
  void theComparisonNoticesOtherHardware() throws IOException {
    var few = new RandomDesigns(1, 3);
    Design<?> faulty = Faults.stuckAt(few.design(), "RandomModule", "out", 0, true);

    assertThat(few.inIcarus(faulty, folder)).first().asString().startsWith("Icarus: out");
    assertThat(few.inVerilator(faulty)).first().asString().startsWith("Verilator: out");
  }

  /**
   * One changed draw of the generator gives a design that differs a little, a lot or not at all.
   */
  @Test
  void whateverChangesTheVerilogIsADifference() {
    var random = new Random(1);
    int changed = 0;
    for (long draw = 0; draw < 12; draw++) {
      long seed = draw + 1;
      Design<?> before = Design.of(() -> new RandomBatch(seed, 1, unused -> new Nudged(seed, -1)));
      for (int round = 0; round < 10; round++) {
        int nudged = random.nextInt(400);
        Design<?> after =
            Design.of(() -> new RandomBatch(seed, 1, unused -> new Nudged(seed, nudged)));
        boolean same = code(before).equals(code(after));
        changed += same ? 0 : 1;

        var diff =
            new StructureDiff(Structures.of(before.netlist()), Structures.of(after.netlist()));
        assertThat(diff.isEmpty()).as("seed %d, draw %d: %s", seed, nudged, diff).isEqualTo(same);
      }
    }
    assertThat(changed).isBetween(20, 100);
  }

  private static String code(Design<?> design) {
    return String.join("", design.verilog().values())
        .replaceAll("//.*", "")
        .replaceAll("\\s+", " ");
  }

  private static final class Nudged extends Random {
    private int drawsBeforeNudge;

    Nudged(long seed, int drawsBeforeNudge) {
      super(RandomBatch.seeded(seed).nextLong());
      this.drawsBeforeNudge = drawsBeforeNudge;
    }

    @Override
    protected int next(int bits) {
      return super.next(bits) ^ (drawsBeforeNudge-- == 0 ? 1 | (1 << (bits - 1)) : 0);
    }
  }

  /** Random logic may well compare to no effect, leave things unread, and reset by any signal. */
  private void assertLintClean(Design<?> design) throws IOException {
    List<String> files = Icarus.write(design, folder);
    List<String> allowed =
        List.of("-Wno-CMPCONST", "-Wno-UNSIGNED", "-Wno-UNUSED", "-Wno-SYNCASYNCNET");

    assertThat(
            Tool.VERILATOR.command("--lint-only", "-Wall", allowed, files).in(folder).run().log())
        .isEmpty();
    assertThat(Tool.IVERILOG.command("-g2005", "-tnull", files).in(folder).run().log()).isEmpty();
  }
}
