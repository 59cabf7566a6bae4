package fe310.sim.internal.regress;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unwinds a trial from wherever it is, a JTAG scan too. */
final class TrialEnded extends RuntimeException {
  private final @Nullable Failure failure;

  private TrialEnded(@Nullable Failure failure) {
    this.failure = failure;
  }

  static TrialEnded wrong(String report) {
    return new TrialEnded(new Failure(Failure.Kind.WRONG, report));
  }

  static TrialEnded timedOut(String report) {
    return new TrialEnded(new Failure(Failure.Kind.TIMED_OUT, report));
  }

  static TrialEnded withoutFailure() {
    return new TrialEnded(null);
  }

  Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }
}
