package fe310.sim;

import fe310.sim.internal.engine.Wire;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What a stream's source and sink share: a clock to act on, and random stalls. */
abstract class Handshake implements Timeline.Listener {
  private @Nullable Wire clock;
  private double stallChance;
  private SplittableRandom random = new SplittableRandom(0);

  @Override
  public final @Nullable Wire clock() {
    return clock;
  }

  final void useClock(Wire other) {
    clock = other;
  }

  final void useStalls(double chance, long seed) {
    if (!(chance >= 0 && chance <= 1)) {
      throw new IllegalArgumentException("the chance of a stall must be from 0 to 1: " + chance);
    }
    stallChance = chance;
    random = new SplittableRandom(seed);
  }

  final boolean drawStall() {
    return random.nextDouble() < stallChance;
  }
}
