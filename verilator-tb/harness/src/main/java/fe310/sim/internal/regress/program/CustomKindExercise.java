package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.Custom;
import java.util.Optional;

/** Leaves a user's block alone: nothing is known of what is safe to write to it. */
final class CustomKindExercise implements KindExercise<Custom> {
  @Override
  public Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, Custom type) {
    return Optional.empty();
  }
}
