package fe310.sim;

import fe310.hdl.Bit;
import fe310.hdl.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the items of an output stream while the test steps; see {@link Bench#sink}.
 *
 * @param <V> an item, in Java
 */
public final class StreamSink<V> {
  private final Bench<?> bench;
  private final Stream<?> stream;
  private final String name;
  private final Supplier<V> peek;
  private final List<V> received = new ArrayList<>();
  private boolean requiresSteady;
  private @Nullable V refused;

  final Handshake handshake =
      new Handshake() {
        @Override
        public void beforeRise() {
          sample();
        }

        @Override
        public void afterRise() {
          bench.poke(stream.ready, !drawStall());
        }

        @Override
        public void reset() {
          refused = null;
        }
      };

  StreamSink(Bench<?> bench, Stream<?> stream, String name, Supplier<V> peek) {
    this.bench = bench;
    this.stream = stream;
    this.name = name;
    this.peek = peek;
    bench.poke(stream.ready, true);
  }

  /** Is not ready in a cycle with that chance. */
  public StreamSink<V> stalls(double chance, long seed) {
    handshake.useStalls(chance, seed);
    handshake.afterRise();
    return this;
  }

  /** Acts on a clock that {@link Bench#clock} started, in place of the main one. */
  public StreamSink<V> clockedBy(Bit clock) {
    handshake.useClock(bench.runningClock(clock));
    return this;
  }

  /**
   * Fails the test if an item that was offered is withdrawn, or is not equal, before it is taken.
   */
  public StreamSink<V> requiringSteady() {
    requiresSteady = true;
    return this;
  }

  /**
   * Steps until there are that many items, and hands over the oldest.
   *
   * @throws AssertionError if it takes more than {@code limit} cycles
   */
  public List<V> take(int count, int limit) {
    bench.stepUntil(
        () -> received.size() >= count,
        limit,
        () -> name + " has given " + received.size() + " of " + count + " items");
    return remove(count);
  }

  /** Hands over the items that there are, with no step. */
  public List<V> takeAll() {
    return remove(received.size());
  }

  private List<V> remove(int count) {
    List<V> oldest = List.copyOf(received.subList(0, count));
    received.subList(0, count).clear();
    return oldest;
  }

  private void sample() {
    V offered = bench.peek(stream.valid) ? peek.get() : null;
    if (requiresSteady && refused != null && !Objects.deepEquals(refused, offered)) {
      throw new AssertionError(
          name
              + " offered "
              + refused
              + ", and in cycle "
              + bench.cycle()
              + " has "
              + (offered == null ? "withdrawn it" : offered + " in its place")
              + ", though it was not taken");
    }
    boolean ready = bench.peek(stream.ready);
    if (offered != null && ready) {
      received.add(offered);
    }
    refused = ready ? null : offered;
  }
}
