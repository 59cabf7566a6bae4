package fe310.soc.internal.peripheral;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the descriptors. The one list of kinds is the {@code permits} clause of {@link
 * PeripheralType}: the descriptor of the record {@code Uart} is {@code UartKind}, in this package.
 */
public final class PeripheralKinds {
  private static final Map<Class<?>, Object> KINDS = companions(PeripheralKinds.class, "Kind");

  private PeripheralKinds() {}

  public static PeripheralKind<?> of(PeripheralType type) {
    return (PeripheralKind<?>) Objects.requireNonNull(KINDS.get(type.getClass()));
  }

  /** The kinds that a configuration file can name, by that name. */
  public static Map<String, PeripheralKind<?>> configurable() {
    var byKey = new LinkedHashMap<String, PeripheralKind<?>>();
    for (Object descriptor : KINDS.values()) {
      var kind = (PeripheralKind<?>) descriptor;
      if (kind.isConfigurable()) {
        byKey.put(kind.key(), kind);
      }
    }
    return byKey;
  }

  /** Those of the peripherals that serve the flash window. A legal chip has exactly one. */
  public static List<Peripheral> flashControllers(List<Peripheral> peripherals) {
    return peripherals.stream().filter(each -> of(each.type()).servesFlash()).toList();
  }

  /** Those of the peripherals that are not ours. */
  public static List<Peripheral> usersBlocks(List<Peripheral> peripherals) {
    return peripherals.stream().filter(each -> !of(each.type()).isConfigurable()).toList();
  }

  /**
   * Makes, for every record of {@link PeripheralType}, the class beside {@code neighbour} that is
   * named after the record with that suffix. One that is missing fails at once, used or not.
   */
  public static Map<Class<?>, Object> companions(Class<?> neighbour, String suffix) {
    var companions = new LinkedHashMap<Class<?>, Object>();
    for (Class<?> record : PeripheralType.class.getPermittedSubclasses()) {
      String name = neighbour.getPackageName() + "." + record.getSimpleName() + suffix;
      try {
        var constructor =
            Class.forName(name, true, neighbour.getClassLoader()).getDeclaredConstructor();
        constructor.setAccessible(true);
        companions.put(record, constructor.newInstance());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(record.getSimpleName() + " needs the class " + name, e);
      }
    }
    return companions;
  }
}
