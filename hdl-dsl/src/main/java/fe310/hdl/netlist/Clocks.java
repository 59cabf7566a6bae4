package fe310.hdl.netlist;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The clock and reset domains of a whole design. All names are full names, as {@link
 * Netlist#forEachInstance} makes them; a clock or reset goes by the net where it originates.
 *
 * @param domains the domain of each register, and of each written memory; one that is written on
 *     further clocks has an entry {@code memory@clock} for each, by the net in its own module. A
 *     SpinalHDL component has one for each of its clock inputs.
 */
public record Clocks(Map<String, Domain> domains, List<Crossing> crossings) {
  /** A clock, and the reset if the register has one. */
  public record Domain(String clock, @Nullable String reset) {}

  /**
   * A path from a register on one clock to a register on another.
   *
   * @param through the net that was declared safe: a synchroniser's first stage or guarded data
   */
  public record Crossing(
      String from,
      String fromClock,
      String through,
      String toClock,
      String reason,
      SourceLine source) {}
}
