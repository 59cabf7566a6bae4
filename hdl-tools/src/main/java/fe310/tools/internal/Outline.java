package fe310.tools.internal;

import fe310.hdl.BlackBox;
import fe310.hdl.UInt;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The ports of a module that is elaborated already, so that a parent leaves its Verilog as it is.
 */
public final class Outline extends BlackBox {
  private final Map<String, UInt> ports = new HashMap<>();

  public Outline(ModuleDef module) {
    super(module.name());
    for (Net port : module.ports()) {
      UInt signal =
          switch (port.kind()) {
            case INPUT -> input(port.width());
            case INOUT -> inout(uint(port.width()));
            default -> output(port.width());
          };
      ports.put(port.name(), signal.named(port.name()));
    }
  }

  public UInt port(String name) {
    return Objects.requireNonNull(ports.get(name), name);
  }
}
