package fe310.soc.internal;

import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.peripheral.PeripheralKinds;
import java.util.ArrayList;
import java.util.List;

/** The interrupt lines and pins of users' blocks that a configuration connects to nothing. */
public final class LooseEnds {
  private LooseEnds() {}

  /** A warning for each. */
  public static List<String> of(ChipConfig config) {
    var warnings = new ArrayList<String>();
    for (Peripheral block : PeripheralKinds.usersBlocks(config.peripherals())) {
      if (block.type().interruptLines() > 0 && block.interrupt() == 0) {
        warnings.add(block.name() + " has no interrupt number, so its interrupts go nowhere");
      }
      block.type().signals().stream()
          .filter(signal -> !block.pins().gpio().containsKey(signal))
          .forEach(signal -> warnings.add(block.name() + "'s pin " + signal + " has no GPIO"));
    }
    return warnings;
  }
}
