package fe310.sim.internal.regress;

import java.util.Optional;

/**
 * How one trial went.
 *
 * @param failure empty if it passed
 */
public record Outcome(Trial trial, Optional<Failure> failure, Tally tally) {
  public boolean failed() {
    return failure.isPresent();
  }
}
