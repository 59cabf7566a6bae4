package fe310.tools;

import static fe310.hdl.Hdl.assume;
import static fe310.hdl.Hdl.check;
import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.cover;
import static fe310.hdl.Hdl.domain;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.useDomain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.soc.BadInputException;
import fe310.tools.formal.DesignProof;
import fe310.tools.formal.DesignProof.Verdict;
import fe310.tools.formal.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
@Tag("formal")
class DesignProofTest {
  @TempDir Path folder;

  /** Counts from 0 to 9 while enabled, and takes its claims from the test. */
  static final class Decade extends Module {
    final Bit enable = input();
    final UInt value = output(4);

    Decade(BiConsumer<Bit, UInt> claims) {
      var count = reg(4).init(0);
      when(enable, () -> count.set(mux(count.eq(9), 0, count.add(1))));
      value.set(count);
      claims.accept(enable, count);
    }
  }

  /** Two toggles on unrelated clocks, with one active-low reset. */
  static final class Pair extends Module {
    final Bit left = input();
    final Bit right = input();
    final Bit runs = input();

    Pair(boolean claimsLockstep) {
      UInt one = inDomain(ClockDomain.of(left).withReset(runs).activeLow(), Pair::upToTwo);
      useDomain(ClockDomain.of(right).withReset(runs).activeLow());
      UInt two = upToTwo();
      assume(one.ne(3), "the first is never 3");
      check(claimsLockstep ? one.eq(two) : two.ne(3), "the claim");
    }

    private static UInt upToTwo() {
      var count = reg(2).init(0);
      count.set(mux(count.eq(2), 0, count.add(1)));
      return count;
    }
  }

  /** Its reset passes two registers, before which its count may be anything. */
  static final class LateReset extends Module {
    final Bit clock = input();
    final Bit clear = input();

    LateReset(int largest) {
      useDomain(ClockDomain.of(clock));
      useDomain(ClockDomain.of(clock).withReset(regNext(regNext(clear))));
      check(Pair.upToTwo().le(largest), "the count is small");
    }
  }

  static final class Sum extends Module {
    final UInt a = input(4);
    final UInt b = input(4);

    Sum(boolean wraps) {
      check(
          wraps ? a.add(b).ge(a) : a.extend(5).add(b.extend(5)).ge(a.extend(5)),
          "a sum is no less");
    }
  }

  private DesignProof proof(Supplier<Module> design) {
    return DesignProof.of(Design.of(design));
  }

  private Verdict decade(BiConsumer<Bit, UInt> claims) {
    return proof(() -> new Decade(claims)).run(folder);
  }

  @Test
  void aFailureHasItsLineAndATraceWhichALaterPassRemoves() {
    Verdict failed = decade((enable, count) -> check(count.ne(3), "never three"));
    assertThat(failed.passed()).isFalse();
    assertThat(failed.text())
        .containsPattern("FAILED: DesignProofTest.java:\\d+ never three")
        .containsPattern("count +\\d+ +0 +1 +2 +3\n");
    assertThat(folder.resolve("counterexample.vcd")).isNotEmptyFile();

    assertThat(decade((enable, count) -> check(count.le(9), "decimal")).passed()).isTrue();
    assertThat(folder.resolve("counterexample.vcd")).doesNotExist();
  }

  @Test
  void assumptionsThatEndEveryRunAreNoPass() {
    for (int last : new int[] {0, 7}) {
      Verdict verdict =
          decade(
              (enable, count) -> {
                assume(enable, "always enabled");
                assume(count.ne(last), "never gets there");
                check(count.lt(8), "below eight");
              });
      assertThat(verdict.passed()).isFalse();
      assertThat(verdict.text()).contains("VACUOUS").doesNotContain("proved");
    }
  }

  @Test
  void aCoverOutOfReachIsNoPass() {
    Verdict verdict = decade((enable, count) -> cover(count.eq(10), "ten"));
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.text()).containsPattern("NOT REACHED in 80 steps: .* ten");
  }

  @Test
  void aBoundedProofSaysSoAndAnInconclusiveOneIsNoPass() {
    Supplier<Module> design = () -> new Decade((enable, count) -> check(count.ne(8), "not eight"));
    assertThat(proof(design).method(Method.bounded(5)).run(folder).text())
        .contains("proved for 5 steps");

    Verdict verdict = proof(design).method(Method.induction(2)).run(folder);
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.text()).contains("UNDECIDED");
    assertThat(proof(design).timeLimit(Duration.ZERO).run(folder).text()).contains("UNDECIDED");
  }

  @Test
  void clocksAreUnrelated() {
    assertThat(proof(() -> new Pair(false)).run(folder).text()).endsWith("Pair passes.\n");
    assertThat(proof(() -> new Pair(true)).run(folder).text()).startsWith("FAILED");
  }

  @Test
  void nothingCountsUntilTheResetHasArrived() {
    assertThat(proof(() -> new LateReset(2)).run(folder).text()).endsWith("LateReset passes.\n");
    assertThat(proof(() -> new LateReset(1)).run(folder).text()).startsWith("FAILED");
  }

  @Test
  void logicWithNoStateIsProved() {
    assertThat(proof(() -> new Sum(false)).run(folder).text()).endsWith("Sum passes.\n");
    assertThat(proof(() -> new Sum(true)).run(folder).text()).startsWith("FAILED");
  }

  @Test
  void aPromiseToIgnoreCollisionsIsListedAsAnAssumption() {
    Verdict verdict =
        decade(
            (enable, count) -> {
              var ram = memory(16, 4).contents().ignoringCollisions();
              ram.write(count, count);
              check(ram.readAsync(count).le(count), "a word is 0 or its address");
            });
    assertThat(verdict.text())
        .containsPattern("assumed, and not checked: DesignProofTest.java:\\d+ no word of ram ");
  }

  static final class Inverter extends BlackBox {
    final Bit a = input();
    final Bit y = output();

    Inverter() {
      super("inverter");
      verilogFile("inverter.v", "module inverter(input a, output y); assign y = !a; endmodule\n");
    }
  }

  @Test
  void theClockOfABlackBoxIsListedAsAnAssumption() {
    Verdict verdict =
        decade(
            (enable, count) -> {
              var inverter = child(new Inverter());
              inverter.a.set(enable);
              check(inverter.y.xor(enable), "it inverts");
            });
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.text()).contains("assumed, and not checked: any register within inverter ");
  }

  @Test
  void aHarnessKeepsItsOwnReset() {
    assertThat(proof(() -> new ProverTest.Digit(9)).run(folder).passed()).isTrue();
    assertThat(proof(() -> new ProverTest.Digit(10)).run(folder).text()).startsWith("FAILED");
  }

  @Test
  void whatTheModelWouldGetWrongIsRefused() {
    assertThatThrownBy(() -> decade((enable, count) -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nothing to prove");
    assertThatThrownBy(() -> decade((enable, count) -> toggleIn(ClockDomain.of(count.lsb()))))
        .hasMessageContaining("made by logic");
    assertThatThrownBy(() -> decade((enable, count) -> toggleIn(domain().onFallingEdge())))
        .hasMessageContaining("falling");
  }

  private static void toggleIn(ClockDomain domain) {
    useDomain(domain);
    var level = reg();
    level.set(level.not());
    cover(level, "high");
  }
}
