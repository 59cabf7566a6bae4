package fe310.tools.formal;

import fe310.hdl.internal.SpinalClocks;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.soc.BadInputException;
import fe310.tools.internal.structure.ClockInputs;
import java.util.Objects;
import java.util.stream.Stream;

/** Refuses the designs that a proof's model would get wrong. */
final class Provable {
  private Provable() {}

  static void require(Netlist netlist, ClockInputs clocks) {
    netlist.modules().forEach(Provable::require);
    for (String clock : clocks.inner()) {
      throw new BadInputException(
          "the clock %s is made by logic, and a proof needs each to be an input; use an enable, or prove the module that it clocks"
              .formatted(clock));
    }
  }

  private static void require(ModuleDef module) {
    String place = module.source() + ": " + module.name();
    if (module.ports().stream().anyMatch(port -> port.kind() == Net.Kind.INOUT)
        && !module.name().startsWith("fe310_tristate")) {
      throw new BadInputException(
          place
              + " has an inout, and a proof knows no floating level; prove the logic behind the pad");
    }
    if (module.blackBox() && module.files().isEmpty()) {
      throw new BadInputException(
          place
              + " is a black box with no Verilog; give it a verilogFile, or prove the logic around it");
    }
    if (Stream.concat(
            module.logic().stream().map(Logic::clocking), SpinalClocks.of(module).stream())
        .filter(Objects::nonNull)
        .anyMatch(each -> each.fallingEdge())) {
      throw new BadInputException(
          place + " uses a falling clock edge, and a proof has only rising ones");
    }
  }
}
