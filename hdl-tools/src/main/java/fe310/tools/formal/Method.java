package fe310.tools.formal;

/** How the model checker goes about a proof. */
public final class Method {
  /** Saves the counterexample, if there is one. */
  private static final String SAVE = "; write_cex -a counterexample.aiw";

  /** Property-directed reachability, which finds its own invariant. It suits control logic. */
  public static final Method REACHABILITY =
      new Method("with no bound", "scorr; dc2; pdr" + SAVE, "Property proved");

  private final String extent;
  private final String commands;
  private final String success;

  private Method(String extent, String commands, String success) {
    this.extent = extent;
    this.commands = commands;
    this.success = success;
  }

  /** For a data path, which forgets its past within a few steps but has no small invariant. */
  public static Method induction(int steps) {
    String commands = "orpos; dc2; bmc3 -F %d%s; ind -F %d".formatted(steps + 1, SAVE, steps + 1);
    return new Method("with no bound", commands, "Networks are equivalent");
  }

  /** Every run of that many steps, the reset among them. */
  public static Method bounded(int steps) {
    return new Method(
        "for " + steps + " steps",
        "dc2; bmc3 -F " + steps + SAVE,
        "No output asserted in " + steps + " frames");
  }

  /** How far a proof by this method reaches, such as "for 20 steps". */
  public String extent() {
    return extent;
  }

  /** For ABC, once it has read the model. */
  String commands() {
    return commands;
  }

  /** What ABC prints if the assertions hold that far. */
  String success() {
    return success;
  }
}
