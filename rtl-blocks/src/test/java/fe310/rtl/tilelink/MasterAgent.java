package fe310.rtl.tilelink;

import fe310.sim.Bench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * An awkward but legal master: it pauses, withdraws offers, stalls responses and uses all its ids.
 */
public final class MasterAgent {
  /** A request, and its response as far as it has come. */
  public static final class Transfer {
    final Message request;
    final List<Integer> data = new ArrayList<>();
    final List<Boolean> corrupt = new ArrayList<>();
    boolean denied;

    Transfer(Message request) {
      this.request = request;
    }
  }

  private final Bench<?> bench;
  private final TileLink link;
  private final Random random;
  private final IntFunction<Message> requests;
  private final Consumer<Transfer> onAnswer;
  private final Map<Integer, Transfer> outstanding = new HashMap<>();
  private Message offered;
  private int beat;
  private boolean stopped;
  private int completed;

  /** The function gives a request for a free source id, or null to leave that id unused. */
  public MasterAgent(
      Bench<?> bench,
      TileLink link,
      Random random,
      IntFunction<Message> requests,
      Consumer<Transfer> onAnswer) {
    this.bench = bench;
    this.link = link;
    this.random = random;
    this.requests = requests;
    this.onAnswer = onAnswer;
  }

  /** Sets the inputs for the coming edge. */
  public void drive() {
    if (beat == 0 && (offered == null || random.nextInt(8) == 0)) {
      int source = random.nextInt(1 << link.sourceBits());
      offered = stopped || outstanding.containsKey(source) ? null : requests.apply(source);
    }
    bench.poke(link.a.valid, offered != null && random.nextInt(4) != 0);
    bench.poke(link.d.ready, random.nextInt(4) != 0);
    if (offered != null) {
      Request a = link.request();
      bench.poke(a.opcode, offered.opcode());
      bench.poke(a.param, offered.param());
      bench.poke(a.size, offered.size());
      bench.poke(a.source, offered.source());
      bench.poke(a.address, offered.address());
      bench.poke(a.mask, offered.masks()[beat]);
      bench.poke(a.data, offered.data()[beat]);
    }
  }

  /** Notes what the coming edge will move. */
  public void sample() {
    if (bench.peek(link.a.valid) && bench.peek(link.a.ready)) {
      if (beat == 0) {
        outstanding.put(offered.source(), new Transfer(offered));
      }
      beat = (beat + 1) % offered.requestBeats();
      offered = beat == 0 ? null : offered;
    }
    if (bench.peek(link.d.valid) && bench.peek(link.d.ready)) {
      Response d = link.response();
      Transfer transfer = outstanding.get((int) bench.peek(d.source));
      transfer.data.add((int) bench.peek(d.data));
      transfer.corrupt.add(bench.peek(d.corrupt));
      transfer.denied = bench.peek(d.denied);
      if (transfer.data.size() == transfer.request.responseBeats()) {
        outstanding.remove(transfer.request.source());
        completed++;
        onAnswer.accept(transfer);
      }
    }
  }

  /** Starts no further request. */
  void stop() {
    stopped = true;
  }

  /** Forgets everything, as a master in reset does. */
  void reset() {
    outstanding.clear();
    offered = null;
    beat = 0;
    bench.poke(link.a.valid, false);
  }

  int completed() {
    return completed;
  }
}
