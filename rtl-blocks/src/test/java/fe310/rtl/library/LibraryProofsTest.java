package fe310.rtl.library;

import static fe310.hdl.internal.fault.Fault.Kind.STUCK_BIT;
import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.Hdl;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.tools.formal.Harness;
import fe310.tools.formal.Method;
import fe310.tools.formal.Prover;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The language's library. It is proved here, beside the scoreboard. */
class LibraryProofsTest {
  private static final class Parts extends Harness {
    Parts(Runnable... claims) {
      for (int i = 0; i < claims.length; i++) {
        scope("p" + i, claims[i]);
      }
    }
  }

  @Test
  void smallSizesOfEveryPartHold(@TempDir Path folder) {
    var design =
        Design.strict(
            () ->
                new Parts(
                    Claims::stage,
                    Claims::skid,
                    () -> Claims.fork(2),
                    Claims::join,
                    () -> Claims.arbiter(3, true),
                    () -> Claims.arbiter(2, false),
                    () -> Claims.counter(3),
                    () -> Claims.coders(5),
                    Claims::stateMachine));
    assertThat(new Prover(design, folder).brokenAssertions(Method.REACHABILITY)).isEmpty();
  }

  /** Yosys must not take the value that would make the check hold. */
  @Test
  void aProofTriesEveryValueOfADontCare(@TempDir Path folder) {
    Runnable claims =
        () -> {
          var known = Hdl.input();
          var chosen = Hdl.wireOf(Hdl.dontCare(known));
          Hdl.when(known, () -> chosen.set(false));
          var muxed = Hdl.mux(known, Bit.TRUE, Hdl.dontCare(known));
          Hdl.check(chosen.not().or(muxed), "relies on a don't-care");
          Hdl.print("%d", chosen);
        };
    assertThat(
            new Prover(Design.strict(() -> new Parts(claims)), folder)
                .brokenAssertions(Method.REACHABILITY))
        .singleElement()
        .asString()
        .endsWith("relies on a don't-care");
  }

  @TestFactory
  @Tag("long")
  @Tag("formal")
  List<DynamicTest> eachPart() {
    return List.of(
            proof("stage", new Flaw("StreamStage", "held", STUCK_BIT), Claims::stage),
            proof("skid", new Flaw("SkidBuffer", "full", SWAPPED_OPERATOR), Claims::skid),
            proof("fork", new Flaw("StreamFork", "served", STUCK_BIT), () -> Claims.fork(4)),
            proof("join", new Flaw("Parts", "p0_pairs_valid", SWAPPED_OPERATOR), Claims::join),
            proof(
                "round-robin",
                new Flaw("StreamArbiter", "favoured", STUCK_BIT),
                () -> Claims.arbiter(4, true),
                () -> Claims.arbiter(5, true)),
            proof(
                "priority",
                new Flaw("StreamArbiter", "urgent", SWAPPED_OPERATOR),
                () -> Claims.arbiter(4, false)),
            proof(
                "counter",
                new Flaw("Parts", "p0_counter_value", SWAPPED_OPERATOR),
                () -> Claims.counter(10),
                () -> Claims.counter(16),
                () -> Claims.counter(1)),
            proof(
                "coders",
                new Flaw("Parts", "p0_ones", SWAPPED_OPERATOR),
                () -> Claims.coders(16),
                () -> Claims.coders(11),
                () -> Claims.coders(1)),
            proof(
                "state-machine",
                new Flaw("Parts", "p0_machine_age", SWAPPED_OPERATOR),
                Claims::stateMachine))
        .stream()
        .flatMap(proof -> proof.tests().stream())
        .toList();
  }

  private static Proof proof(String name, Flaw flaw, Runnable... claims) {
    return new Proof("library-" + name, () -> new Parts(claims), flaw);
  }
}
