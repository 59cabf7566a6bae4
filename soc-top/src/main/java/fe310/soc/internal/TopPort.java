package fe310.soc.internal;

import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.SourceLine;
import fe310.soc.config.BlockShape;
import fe310.soc.config.ChipConfig;
import java.util.List;
import java.util.Map;

/** A port of a user's block that is a port of the chip too. */
public record TopPort(String block, BlockShape.Port port) {
  /** In the order of the blocks' addresses, and then of each block's Verilog. */
  public static List<TopPort> allOf(ChipConfig config) {
    return config.peripherals().stream()
        .flatMap(
            block ->
                block.type().shape().ports().stream().map(port -> new TopPort(block.name(), port)))
        .toList();
  }

  /** Its name on the chip. */
  public String name() {
    return block + "_" + port.name();
  }

  public int width() {
    return port.width();
  }

  public boolean isInput() {
    return port.isInput();
  }

  public Net net() {
    Net.Kind kind = isInput() ? Net.Kind.INPUT : Net.Kind.OUTPUT;
    var source = new SourceLine("", block, 0);
    return new Net(name(), width(), kind, false, true, source, null, null, null, Map.of());
  }

  /** Whether a simulation can drive it and follow it, which it does in 64 bits. */
  public boolean fitsLong() {
    return width() <= Long.SIZE;
  }
}
