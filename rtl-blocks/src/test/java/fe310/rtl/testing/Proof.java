package fe310.rtl.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import fe310.hdl.Design;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.tools.formal.Harness;
import fe310.tools.formal.Method;
import fe310.tools.formal.Prover;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;

/**
 * Three checks that make a proof worth having: every assertion holds, every cover is reached, and a
 * planted fault is caught.
 *
 * @param name names the tests, and the folder under {@code build/formal}
 * @param flaw what the same proof must catch
 */
public record Proof(String name, Supplier<? extends Harness> harness, Flaw flaw, Method method) {
  private static final Path FOLDER = Path.of("build/formal");

  public Proof(String name, Supplier<? extends Harness> harness, Flaw flaw) {
    this(name, harness, flaw, Method.REACHABILITY);
  }

  /** A fault at the last fitting place in the assignments to a net. */
  public record Flaw(String module, String net, Fault.Kind kind) {
    <T extends Harness> Design<T> plantIn(Design<T> design) {
      List<Fault.Site> sites = Faults.find(design, module, net, kind);
      return Faults.plant(design, List.of(new Fault(sites.get(sites.size() - 1), 0, false)));
    }
  }

  public List<DynamicTest> tests() {
    return List.of(
        dynamicTest(name + " holds and is not vacuous", this::prove),
        dynamicTest(name + " catches a fault in " + flaw.net(), this::refute));
  }

  private void prove() {
    var prover = new Prover(Design.of(harness), FOLDER.resolve(name));
    assertThat(prover.brokenAssertions(method))
        .as("%s: see %s", name, prover.counterexample())
        .isEmpty();
    List<String> covers = prover.reachAllCovers();
    assertThat(covers).as("%s: covers", name).isNotEmpty();
    System.out.printf("%s: proved %s; %d covers reached%n", name, method.extent(), covers.size());
  }

  private void refute() {
    var prover = new Prover(flaw.plantIn(Design.of(harness)), FOLDER.resolve(name + "-faulty"));
    List<String> broken = prover.brokenAssertions(method);
    assertThat(broken).as("%s with a fault", name).isNotEmpty();
    System.out.printf("%s: a fault in %s breaks %s%n", name, flaw.net(), broken.get(0));
  }
}
