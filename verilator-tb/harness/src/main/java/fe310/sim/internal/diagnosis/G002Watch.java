package fe310.sim.internal.diagnosis;

import fe310.model.internal.diagnosis.DeviceListener;
import fe310.model.internal.hart.Fault;
import fe310.model.internal.hart.TrapListener;
import fe310.model.internal.isa.Instruction;
import fe310.sim.internal.diagnosis.G002Features.Missing;
import fe310.soc.config.ChipConfig;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Warns, once, that a program has used a part of the G002 that the chip lacks, since the program
 * may handle the trap or get none. One thread reports to it; any may take the warning.
 */
final class G002Watch implements TrapListener, DeviceListener {
  private final G002Features features;
  private final AtomicReference<@Nullable String> warning = new AtomicReference<>();
  private boolean hasWarned;

  G002Watch(ChipConfig config) {
    features = new G002Features(config);
  }

  @Override
  public void trapTaken(Fault fault) {
    if (!hasWarned) {
      features.behind(fault).ifPresent(this::warn);
    }
  }

  @Override
  public void csrWritten(Instruction instruction, int rs1Value) {
    features.behindWrite(instruction, rs1Value).ifPresent(this::warn);
  }

  @Override
  public void written(int address, IntUnaryOperator change) {
    features.behindStore(address, change.applyAsInt(0)).ifPresent(this::warn);
  }

  @Override
  public void reset() {}

  private void warn(Missing missing) {
    if (!hasWarned) {
      hasWarned = true;
      warning.set(
          "the program uses %s, which this chip lacks; %s"
              .formatted(missing.what(), features.advice(missing)));
    }
  }

  Optional<String> takeWarning() {
    return Optional.ofNullable(warning.getAndSet(null));
  }
}
