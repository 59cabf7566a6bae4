package fe310.rtl.tilelink;

import fe310.sim.Bench;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * An awkward but legal slave in front of a {@link Store}. It answers in order, stalls, withdraws
 * responses, and often acknowledges in the very cycle of the request.
 */
public final class SlaveAgent {
  private record Owed(Message request, Store.Answer answer) {}

  /** Every request that arrived, at its address in the store. */
  final List<Message> log = new ArrayList<>();

  private final Bench<?> bench;
  private final TileLink link;
  private final Random random;
  private final Store store;
  private final long base;
  private final Deque<Owed> owed = new ArrayDeque<>();
  private Message arriving;
  private int requestBeat;
  private int responseBeat;

  public SlaveAgent(Bench<?> bench, TileLink link, Random random, Store store, long base) {
    this.bench = bench;
    this.link = link;
    this.random = random;
    this.store = store;
    this.base = base;
  }

  /** Sets the inputs for the coming edge; call it after the masters'. */
  public void drive() {
    boolean mayAnswerAtOnce = owed.isEmpty() && requestBeat == 0 && bench.peek(link.a.valid);
    if (mayAnswerAtOnce && random.nextBoolean() && peekRequest().requestBeats() == 1) {
      Message request = peekRequest();
      offer(new Owed(request, store.preview(request)));
      bench.poke(link.a.ready, bench.peek(link.d.ready));
      return;
    }
    bench.poke(link.a.ready, random.nextInt(3) != 0);
    if (!owed.isEmpty() && random.nextInt(3) != 0) {
      offer(owed.peek());
    } else {
      bench.poke(link.d.valid, false);
      bench.poke(link.response().data, random.nextInt());
      bench.poke(link.response().denied, random.nextBoolean());
    }
  }

  /** Notes what the coming edge will move. */
  public void sample() {
    if (bench.peek(link.a.valid) && bench.peek(link.a.ready)) {
      arriving = requestBeat == 0 ? peekRequest() : arriving;
      arriving.masks()[requestBeat] = (int) bench.peek(link.request().mask);
      arriving.data()[requestBeat] = (int) bench.peek(link.request().data);
      requestBeat = (requestBeat + 1) % arriving.requestBeats();
      if (requestBeat == 0) {
        log.add(arriving);
        owed.add(new Owed(arriving, store.perform(arriving)));
      }
    }
    if (bench.peek(link.d.valid) && bench.peek(link.d.ready)) {
      responseBeat = (responseBeat + 1) % owed.element().request().responseBeats();
      if (responseBeat == 0) {
        owed.remove();
      }
    }
  }

  /** Forgets what it owes, as a slave in reset does. */
  void reset() {
    owed.clear();
    requestBeat = 0;
    responseBeat = 0;
    bench.poke(link.d.valid, false);
  }

  private void offer(Owed response) {
    Response d = link.response();
    Message request = response.request();
    bench.poke(d.opcode, request.responseOpcode());
    bench.poke(d.size, request.size());
    bench.poke(d.source, request.source());
    bench.poke(d.denied, response.answer().denied());
    bench.poke(d.corrupt, response.answer().denied() && request.expectsData());
    bench.poke(d.data, response.answer().data()[responseBeat]);
    bench.poke(link.d.valid, true);
  }

  private Message peekRequest() {
    Request a = link.request();
    int size = (int) bench.peek(a.size);
    int[] masks = new int[Message.words(size)];
    int[] data = new int[masks.length];
    Arrays.fill(masks, (int) bench.peek(a.mask));
    return new Message(
        (int) bench.peek(a.opcode),
        (int) bench.peek(a.param),
        size,
        (int) bench.peek(a.source),
        base + bench.peek(a.address),
        masks,
        data);
  }
}
