package fe310.sim;

import fe310.hdl.Bit;
import fe310.hdl.Stream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Offers items to an input stream while the test steps; see {@link Bench#source}. An item that is
 * offered stays, unchanged, until it is taken.
 *
 * @param <V> an item, in Java
 */
public final class StreamSource<V> {
  private final Bench<?> bench;
  private final Stream<?> stream;
  private final Consumer<V> poke;
  private final Deque<V> waiting = new ArrayDeque<>();
  private boolean offering;
  private boolean moves;
  private boolean stalling;

  final Handshake handshake =
      new Handshake() {
        @Override
        public void beforeRise() {
          moves = offering && bench.peek(stream.ready);
        }

        @Override
        public void afterRise() {
          offering &= !moves;
          stalling = drawStall();
          offer();
        }
      };

  StreamSource(Bench<?> bench, Stream<?> stream, Consumer<V> poke) {
    this.bench = bench;
    this.stream = stream;
    this.poke = poke;
    bench.poke(stream.valid, false);
  }

  /** Leaves a cycle empty with that chance, wherever it could offer a new item. */
  public StreamSource<V> stalls(double chance, long seed) {
    handshake.useStalls(chance, seed);
    stalling = handshake.drawStall();
    return this;
  }

  /** Acts on a clock that {@link Bench#clock} started, in place of the main one. */
  public StreamSource<V> clockedBy(Bit clock) {
    handshake.useClock(bench.runningClock(clock));
    return this;
  }

  /** Queues items, and returns at once. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final StreamSource<V> send(V... items) {
    return sendAll(Arrays.asList(items));
  }

  public StreamSource<V> sendAll(Iterable<? extends V> items) {
    items.forEach(waiting::add);
    offer();
    return this;
  }

  /** Whether the design has taken every item. */
  public boolean isDone() {
    return !offering && waiting.isEmpty();
  }

  private void offer() {
    if (!offering && !stalling && !waiting.isEmpty()) {
      poke.accept(waiting.remove());
      offering = true;
    }
    bench.poke(stream.valid, offering);
  }
}
