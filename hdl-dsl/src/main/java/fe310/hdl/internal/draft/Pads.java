package fe310.hdl.internal.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which pad of a module each bit of its children's pads is attached to. */
public final class Pads {
  public record Pin(Node pad, int bit) {}

  private final Map<Pin, Pin> outside = new HashMap<>();
  private final Set<Pin> attached = new HashSet<>();

  /** Attaches a child's pin to one of the module's own, and returns what it was attached to. */
  public @Nullable Pin attach(Pin from, Pin to) {
    attached.add(from);
    attached.add(to);
    return outside.put(from, to);
  }

  /** What a child's pin is attached to; itself if it is loose. */
  public Pin outside(Pin pin) {
    return outside.getOrDefault(pin, pin);
  }

  /** The first bit of a pad that is attached to nothing, or -1. */
  public int firstLoose(Node pad) {
    return IntStream.range(0, pad.width)
        .filter(bit -> !attached.contains(new Pin(pad, bit)))
        .findFirst()
        .orElse(-1);
  }
}
