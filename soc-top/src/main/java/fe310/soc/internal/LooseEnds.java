package fe310.soc.internal;

import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.ip.VerilogIp;
import fe310.soc.internal.peripheral.PeripheralKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a configuration leaves unconnected in users' blocks: interrupts, pins and data files. */
public final class LooseEnds {
  private LooseEnds() {}

  /** A warning for each. */
  public static List<String> of(ChipConfig config) {
    var warnings = new ArrayList<String>();
    for (Peripheral block : PeripheralKinds.usersBlocks(config.peripherals())) {
      if (block.type().interruptLines() > 0 && block.interrupt() == 0) {
        warnings.add(block.name() + " has no interrupt number, so its interrupts go nowhere");
      }
      Optional<VerilogIp> verilog = PeripheralKinds.of(block.type()).verilogOf(block.type());
      if (block.type().interruptLines() == 0 && block.interrupt() != 0) {
        warnings.add(
            "%s has no interrupt line, so interrupt %d never comes; %s"
                .formatted(
                    block.name(),
                    block.interrupt(),
                    verilog.isPresent()
                        ? "name an output that is active high, as in ports.NAME = \"interrupt\""
                        : "declare one with interruptLine()"));
      }
      if (verilog.isPresent() && verilog.get().module().loadsMemory()) {
        warnings.add(
            block.name()
                + " uses $readmemh or $readmemb. That data does not go out with the chip: each"
                + " tool looks for it in the folder where it runs");
      }
      block.type().signals().stream()
          .filter(signal -> !block.pins().gpio().containsKey(signal))
          .forEach(signal -> warnings.add(block.name() + "'s pin " + signal + " has no GPIO"));
    }
    return warnings;
  }
}
