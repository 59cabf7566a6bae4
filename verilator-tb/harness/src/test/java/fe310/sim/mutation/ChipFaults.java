package fe310.sim.mutation;

import fe310.hdl.Design;
import fe310.hdl.internal.fault.Fault;
import fe310.sim.internal.mutation.FaultSample;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.ConfigFile;
import java.util.List;

/** Faults in the shipped chip. */
final class ChipFaults {
  /** Matches the descriptions of the faults to judge. */
  static final String ONLY = System.getProperty("only", ".*");

  /** The preset that has the faults. Those of another than the G000 lie in what it adds. */
  static final ChipConfig CHIP =
      ConfigFile.fromAssignments(List.of("preset=" + System.getProperty("chip", "g000")));

  private ChipFaults() {}

  static FaultSample draw(long seed, int count) {
    var g000 = Design.of(() -> new Fe310(ChipConfig.g000())).netlist();
    if (CHIP.equals(ChipConfig.g000())) {
      return FaultSample.draw(g000, ChipFaults::area, seed, count);
    }
    var chip = Design.of(() -> new Fe310(CHIP)).netlist();
    return FaultSample.drawFromAdditions(chip, g000, ChipFaults::area, seed, count);
  }

  /** The package below fe310.rtl that a place is in; the chip's own wiring counts as one. */
  private static String area(Fault.Site site) {
    String[] parts = site.javaClass().split("\\.", -1);
    return parts[1].equals("rtl") ? parts[2] : "chip";
  }
}
