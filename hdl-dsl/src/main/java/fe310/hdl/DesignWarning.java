package fe310.hdl;

import fe310.hdl.netlist.SourceLine;

/** Java that gives hardware, though perhaps not the hardware that it seems to describe. */
public record DesignWarning(SourceLine source, String problem, String fix) {
  @Override
  public String toString() {
    return source + ": warning: " + problem + ".\n  Fix: " + fix + ".";
  }
}
