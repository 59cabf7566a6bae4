package fe310.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Design;
import fe310.tools.formal.Harness;
import fe310.tools.formal.Method;
import fe310.tools.formal.Prover;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proves a design from outside the prover's package, as a user would. */
@Tag("long")
@Tag("formal")
class ProverTest {
  @TempDir Path folder;

  static final class Digit extends Harness {
    Digit(int last) {
      var advance = input();
      var digit = reg(4).init(0);
      when(
          advance,
          () -> when(digit.eq(last), () -> digit.set(0)).otherwise(() -> digit.set(digit.add(1))));
      check(digit.le(9), "the digit is not decimal");
      cover(digit.eq(9), "it counts to nine");
    }
  }

  @Test
  void aSoundDesignIsProved() {
    var prover = new Prover(Design.of(() -> new Digit(9)), folder);
    assertThat(prover.brokenAssertions(Method.REACHABILITY)).isEmpty();
    assertThat(prover.reachAllCovers()).singleElement().asString().contains("it counts to nine");
  }

  @Test
  void aBrokenAssertionIsNamedAndHasAWaveform() {
    var prover = new Prover(Design.of(() -> new Digit(10)), folder);
    assertThat(prover.brokenAssertions(Method.bounded(5))).isEmpty();
    assertThat(prover.brokenAssertions(Method.REACHABILITY))
        .singleElement()
        .asString()
        .contains("ProverTest.java", "the digit is not decimal");
    assertThat(prover.counterexample()).isNotEmptyFile();
  }

  @Test
  void aCoverThatIsNeverReachedIsNamed() {
    var prover = new Prover(Design.of(() -> new Digit(8)), folder);
    assertThatThrownBy(prover::reachAllCovers).hasMessageContaining("it counts to nine");
  }
}
