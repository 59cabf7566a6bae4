package fe310.hdl.internal.draft;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A clock and, optionally, a reset, as nodes of one module. */
public record Domain(Node clock, boolean fallingEdge, @Nullable Reset reset) {
  public record Reset(Node node, boolean async, boolean activeLow) {}

  /** Whether a register would behave alike in both. */
  public boolean actsLike(Domain other, boolean hasResetValue) {
    return clock.whole() == other.clock.whole()
        && clock.offset() == other.clock.offset()
        && fallingEdge == other.fallingEdge
        && (!hasResetValue || Objects.equals(reset, other.reset));
  }
}
