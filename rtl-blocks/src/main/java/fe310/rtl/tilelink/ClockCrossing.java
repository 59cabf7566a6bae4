package fe310.rtl.tilelink;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.rtl.cdc.AsyncFifo;
import fe310.rtl.stream.Fifo;

/**
 * Takes a TL-UL link from the current clock to a slave in another, one transfer at a time. A
 * transfer takes about five of the slave's cycles and three of the master's.
 *
 * <p>Either side may be reset alone. If the slave's is, a transfer under way is denied, though it
 * may have been performed. If the master's is, the slave's answer to it is thrown away. Both resets
 * act on the crossing asynchronously, so they must come from flip-flops.
 */
public final class ClockCrossing extends Module {
  public final TileLink up;
  public final TileLink down;
  public final Bit downClock = input();

  /** The slave's reset, active high. It may begin at any time, and ends on {@code downClock}. */
  public final Bit downReset = input();

  private final AsyncFifo<Request> requests;
  private final AsyncFifo<Response> responses;

  public ClockCrossing(int addressBits, int sourceBits) {
    describe("Takes TileLink accesses into another clock domain");
    up = input(new TileLink(addressBits, sourceBits));
    down = output(new TileLink(addressBits, sourceBits));
    var downDomain = ClockDomain.of(downClock).withAsyncReset(downReset);
    var eitherReset = domain().inReset().or(downReset);

    requests = child(new AsyncFifo<>(1, () -> new Request(addressBits, sourceBits)));
    requests.popClock.set(downClock);
    requests.flush.set(eitherReset);
    responses =
        inDomain(downDomain, () -> child(new AsyncFifo<>(1, () -> new Response(sourceBits))));
    responses.popClock.set(domain().clock());
    responses.flush.set(eitherReset);

    faceMaster();
    inDomain(downDomain, this::faceSlave);
  }

  private void faceMaster() {
    var asked = reg(new Request(up.addressBits(), up.sourceBits()));
    var waiting = reg().init(false);
    var lost = reg().init(false);

    var mayAsk = responses.popOnline.andNot(waiting);
    requests.push.valid.set(up.a.valid.and(mayAsk));
    requests.push.payload.set(up.request());
    up.a.ready.set(requests.push.ready.and(mayAsk));

    up.d.valid.set(responses.pop.valid.or(lost));
    responses.pop.ready.set(up.d.ready);
    up.response().set(responses.pop.payload);
    when(
        lost,
        () -> {
          up.response().answer(asked);
          up.response().denyIf(Bit.TRUE, asked);
        });

    when(waiting.andNot(requests.pushOnline), () -> lost.set(true));
    when(
        up.d.fire(),
        () -> {
          waiting.set(false);
          lost.set(false);
        });
    when(
        up.a.fire(),
        () -> {
          asked.set(up.request());
          waiting.set(true);
        });
    cover(up.d.fire().andNot(lost), "a transfer crosses and returns");
  }

  private void faceSlave() {
    var answerOwed = reg().init(false);
    var abandoned = reg().init(false);

    // Through a register, so that all the slave's logic is timed by its own clock alone.
    var landing = child(new Fifo<>(1, () -> new Request(up.addressBits(), up.sourceBits())));
    landing.push.valid.set(requests.pop.valid.andNot(answerOwed));
    landing.push.payload.set(requests.pop.payload);
    requests.pop.ready.set(landing.push.ready.andNot(answerOwed));
    connect(landing.pop, down.a);
    unused(landing.count, responses.pushOnline);

    responses.push.valid.set(down.d.valid.andNot(abandoned));
    responses.push.payload.set(down.response());
    down.d.ready.set(responses.push.ready.or(abandoned));

    when(answerOwed.andNot(requests.popOnline), () -> abandoned.set(true));
    when(landing.push.fire(), () -> answerOwed.set(true));
    when(
        down.d.fire(),
        () -> {
          answerOwed.set(false);
          abandoned.set(false);
        });
  }
}
