package fe310.rtl.internal;

import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.regWhen;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.TileLink;

/**
 * The TL-UL side of a bridge, built into the current module. It holds one request for as long as
 * the other side needs, and then the answer for as long as the master does. So neither side can
 * stall the other in mid-transfer, and no combinational path joins them.
 */
public final class HeldRequest {
  /** A request is taken at the coming edge. */
  public final Bit starts;

  /** From the next cycle until {@link #finishWhen} holds. */
  public final Bit pending;

  /** Steady while it is pending. */
  public final Request request;

  private final TileLink link;
  private final Bit answering;

  public HeldRequest(TileLink link) {
    this.link = link;
    starts = link.a.fire();
    pending = reg().init(false);
    answering = reg().init(false);
    request = reg(new Request(link.addressBits(), link.sourceBits()));

    link.a.ready.set(pending.or(answering).not());
    link.d.valid.set(answering);
    when(link.d.ready, () -> answering.set(false));
    when(
        starts,
        () -> {
          request.set(link.request());
          pending.set(true);
        });
  }

  /** The byte address of the request's word. */
  public UInt alignedAddress() {
    UInt word = request.address.bits(link.addressBits() - 1, TileLink.WORD_SIZE);
    return cat(word, UInt.of(0, TileLink.WORD_SIZE));
  }

  /** Answers from the next cycle. A failed request is denied, with zero data. Call it once. */
  public void finishWhen(Bit done, Bit failed, UInt readData) {
    var finishes = pending.and(done);
    var denied = regWhen(finishes, failed);
    var data = regWhen(finishes, mux(request.hasData().or(failed), 0, readData));
    when(
        finishes,
        () -> {
          pending.set(false);
          answering.set(true);
        });
    link.response().answer(request);
    link.response().data.set(data);
    link.response().denied.set(denied);
    link.response().corrupt.set(denied.and(request.expectsData()));
  }
}
