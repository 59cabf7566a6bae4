package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import fe310.soc.internal.peripheral.PeripheralKinds;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * How random programs work one kind of peripheral. That of the record {@code Uart} is {@code
 * UartKindExercise}, in this package.
 */
interface KindExercise<T extends PeripheralType> {
  /** Loaded apart, since loading it makes implementations. */
  final class All {
    private static final Map<Class<?>, Object> EXERCISES =
        PeripheralKinds.companions(KindExercise.class, "KindExercise");

    private All() {}
  }

  @SuppressWarnings("unchecked") // Each is filed under the record that it is named after.
  static <T extends PeripheralType> KindExercise<T> of(T type) {
    return (KindExercise<T>) Objects.requireNonNull(All.EXERCISES.get(type.getClass()));
  }

  Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, T type);

  /** Its weight among a program's pieces. */
  default int share() {
    return 800;
  }
}
