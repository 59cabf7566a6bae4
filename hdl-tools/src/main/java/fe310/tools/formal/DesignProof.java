package fe310.tools.formal;

import fe310.hdl.Design;
import fe310.soc.BadInputException;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Proves the {@code check}s of any design, and reaches its {@code cover}s. The design starts in
 * reset with all other state arbitrary, and its inputs take any value that each {@code assume}
 * allows.
 *
 * <pre>{@code
 * var verdict = DesignProof.of(Design.of(Credits::new)).run(Path.of("build/formal"));
 * assertTrue(verdict.passed(), verdict.text());
 * }</pre>
 */
public final class DesignProof {
  /**
   * What came of a proof.
   *
   * @param passed whether all checks hold, all covers are reached and the assumptions can be met
   * @param text the reasons, with Java lines, and the last cycles of any counterexample
   */
  public record Verdict(boolean passed, String text) {}

  private final Design<?> design;
  private Method method = Method.REACHABILITY;
  private int coverSteps = Prover.COVER_STEPS;
  private Duration timeLimit = Prover.PATIENCE;

  private DesignProof(Design<?> design) {
    this.design = design;
  }

  public static DesignProof of(Design<?> design) {
    return new DesignProof(design);
  }

  /** The default is {@link Method#REACHABILITY}. */
  public DesignProof method(Method chosen) {
    method = chosen;
    return this;
  }

  /** How far to look for each cover, and how long the assumptions must allow a run: 80 at first. */
  public DesignProof coverSteps(int steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("a cover needs at least 1 step, not " + steps);
    }
    coverSteps = steps;
    return this;
  }

  /** How long each tool may take, 30 minutes at first. A proof that runs out of time fails. */
  public DesignProof timeLimit(Duration limit) {
    timeLimit = limit;
    return this;
  }

  /**
   * Runs the tools, and leaves the Verilog, the Yosys script and any {@code counterexample.vcd} in
   * a folder.
   *
   * @throws BadInputException if a tool is missing, or the design has nothing to prove or is of a
   *     kind that cannot be proved
   */
  public Verdict run(Path folder) {
    var run = new ProofRun(design, method, coverSteps, timeLimit);
    return new Verdict(run.into(folder), run.text());
  }
}
