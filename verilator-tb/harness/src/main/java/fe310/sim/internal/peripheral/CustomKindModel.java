package fe310.sim.internal.peripheral;

import fe310.hdl.Design;
import fe310.model.device.HasModel;
import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.soc.config.PeripheralType.Custom;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** How the model that a user gives for their own block is wired. */
final class CustomKindModel extends KindModel<Custom> {
  @Override
  public Optional<Devices> create(Custom type, Generation generation, FlashChip flash) {
    return Design.of(type.constructor()).top() instanceof HasModel block
        ? Optional.of(Devices.of(block.newModel()))
        : Optional.empty();
  }

  /** A two-way pin is a bundle, so no port has its bare name. */
  @Override
  public Set<String> twoWaySignals(Custom type) {
    var signals = new HashSet<>(type.signals());
    if (!signals.isEmpty()) {
      Design.of(type.constructor())
          .netlist()
          .top()
          .ports()
          .forEach(port -> signals.remove(port.name()));
    }
    return signals;
  }
}
