package fe310.hdl;

import fe310.hdl.internal.draft.Domain;
import fe310.hdl.internal.draft.Domain.Reset;
import fe310.hdl.internal.draft.Node;
import org.jspecify.annotations.Nullable;

/**
 * A clock and, optionally, a reset, made from signals of the current module. Registers, memory
 * ports, assertions and children belong to the domain that is current where they are declared; see
 * {@link Hdl#inDomain(ClockDomain, Runnable)} and {@link Hdl#useDomain}.
 *
 * <p>A module that names no domain gets the ports {@code clk} and {@code reset} ({@code reset_n} if
 * active low) as far as it needs them, wired to its parent's domain. At the top, that reset is
 * synchronous and active high.
 */
public final class ClockDomain {
  final Domain draft;

  ClockDomain(Node clock, boolean fallingEdge, @Nullable Reset reset) {
    draft = new Domain(clock, fallingEdge, reset);
  }

  /** The rising edge of a clock, with no reset. */
  public static ClockDomain of(Bit clock) {
    return new ClockDomain(clock.node, false, null);
  }

  /** With a reset that acts at clock edges while the signal is 1. */
  public ClockDomain withReset(Bit signal) {
    return changed(draft.fallingEdge(), new Reset(signal.node, false, false));
  }

  /** With a reset that acts at once while the signal is 1. */
  public ClockDomain withAsyncReset(Bit signal) {
    return changed(draft.fallingEdge(), new Reset(signal.node, true, false));
  }

  /** With the same reset acting while its signal is 0. */
  public ClockDomain activeLow() {
    Reset reset = draft.reset();
    if (reset == null) {
      throw Mistakes.here(
          "this clock domain has no reset to make active low",
          "call withReset or withAsyncReset first");
    }
    return changed(draft.fallingEdge(), new Reset(reset.node(), reset.async(), true));
  }

  public ClockDomain onFallingEdge() {
    return changed(true, draft.reset());
  }

  private ClockDomain changed(boolean falling, @Nullable Reset newReset) {
    Warnings.ifDropped(Caller.find());
    return new ClockDomain(draft.clock(), falling, newReset);
  }

  public Bit clock() {
    return new Bit(draft.clock());
  }

  /** 1 while the domain is in reset, whatever the polarity; always 0 if it has no reset. */
  public Bit inReset() {
    Reset reset = draft.reset();
    if (reset == null) {
      return Bit.FALSE;
    }
    return reset.activeLow() ? new Bit(reset.node()).not() : new Bit(reset.node());
  }
}
