package fe310.sim.internal.lockstep;

import fe310.model.internal.checker.Disagreement;
import fe310.model.internal.diagnosis.Wording;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The RTL did something that the model does not allow. */
final class Mismatch extends RuntimeException {
  private final String values;
  private @Nullable RtlEvent event;

  Mismatch(String what) {
    super(what);
    values = "";
  }

  Mismatch(String what, String rtl, String model) {
    super(what);
    values = bothSides(rtl, model);
  }

  Mismatch(String what, int rtl, int model) {
    this(what, Wording.hex(rtl), Wording.hex(model));
  }

  private Mismatch(Disagreement cause) {
    super(cause.getMessage(), cause);
    values = (cause.rtl().isEmpty() ? "" : bothSides(cause.rtl(), cause.model())) + cause.history();
  }

  /** Takes a mismatch as it is, and makes one of a {@link Disagreement}. */
  static Mismatch of(RuntimeException difference) {
    return difference instanceof Disagreement outside
        ? new Mismatch(outside)
        : (Mismatch) difference;
  }

  private static String bothSides(String rtl, String model) {
    return "  RTL:   " + rtl + "\n  model: " + model + "\n";
  }

  /** The cycle to report: that of a device's difference, else that of the blamed event. */
  long cycle(long otherwise) {
    if (getCause() instanceof Disagreement disagreement) {
      return disagreement.cycle();
    }
    return event == null ? otherwise : event.cycle;
  }

  /** Blames an event. */
  Mismatch at(RtlEvent culprit) {
    event = culprit;
    return this;
  }

  Optional<RtlEvent> event() {
    return Optional.ofNullable(event);
  }

  /** Whole lines that show both sides; empty if the message says it all. */
  String values() {
    return values;
  }
}
