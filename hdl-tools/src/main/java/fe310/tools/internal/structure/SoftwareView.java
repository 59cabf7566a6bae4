package fe310.tools.internal.structure;

import fe310.tools.internal.structure.Structure.Interrupt;
import fe310.tools.internal.structure.Structure.PinFunction;
import fe310.tools.internal.structure.Structure.Region;
import java.util.List;

/** The part of a {@link Structure} that software sees, which a netlist does not tell. */
public record SoftwareView(
    List<Region> regions, List<Interrupt> interrupts, List<PinFunction> pins) {
  static final SoftwareView NONE = new SoftwareView(List.of(), List.of(), List.of());
}
