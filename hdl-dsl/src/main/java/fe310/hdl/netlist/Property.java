package fe310.hdl.netlist;

import java.util.Map;

/**
 * A condition sampled at every clock edge outside reset, for simulation and proofs.
 *
 * @param shown values to print, by name, when it fails in simulation
 */
public record Property(
    Kind kind,
    Expr condition,
    String message,
    Map<String, Expr> shown,
    Clocking clocking,
    SourceLine source) {

  /** What a tool is to do with the condition. */
  public enum Kind {
    /** Must always hold. */
    ASSERT,
    /** Checked in simulation; taken for granted in a proof. */
    ASSUME,
    /** A proof must be able to reach it. */
    COVER,
    /**
     * No claim: a simulation prints a line where the condition is 1. The message is its format,
     * with one of {@code %u}, {@code %d} (signed), {@code %x}, {@code %b}, {@code %c} and {@code
     * %s} (ASCII) for each shown value, and {@code %%} for a percent sign.
     */
    PRINT
  }
}
