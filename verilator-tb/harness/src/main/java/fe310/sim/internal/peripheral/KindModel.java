package fe310.sim.internal.peripheral;

import fe310.model.device.Device;
import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.soc.config.PeripheralType;
import fe310.soc.internal.peripheral.PeripheralKinds;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Makes the golden model of one kind of peripheral. That of the record {@code Uart} is {@code
 * UartKindModel}, in this package.
 */
public abstract class KindModel<T extends PeripheralType> {
  /** The model of a block's registers, and that of the flash window if it serves it. */
  public record Devices(Device registers, Optional<Device> flashWindow) {
    public static Devices of(Device registers) {
      return new Devices(registers, Optional.empty());
    }
  }

  /** Loaded apart, since loading it makes subclasses. */
  private static final class All {
    static final Map<Class<?>, Object> MODELS =
        PeripheralKinds.companions(KindModel.class, "KindModel");
  }

  @SuppressWarnings("unchecked") // Each is filed under the record that it is named after.
  public static <T extends PeripheralType> KindModel<T> of(T type) {
    return (KindModel<T>) Objects.requireNonNull(All.MODELS.get(type.getClass()));
  }

  /** Empty where only the user can give a model. */
  public abstract Optional<Devices> create(T type, Generation generation, FlashChip flash);

  /** The signals in the order in which the model numbers its pins. */
  public List<String> pinOrder(T type) {
    return type.signals();
  }

  /** The signals that are read while they are driven. */
  public Set<String> twoWaySignals(T type) {
    return Set.of();
  }
}
