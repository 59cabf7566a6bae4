package fe310.rtl.internal;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.TileLink;
import java.util.function.Function;

/**
 * Passes on one TL-UL request at a time if a rule allows it, and denies it otherwise. It takes an
 * answer at once and keeps it, so a slow master holds up nobody else. It adds a cycle each way.
 */
public final class Gatekeeper extends Module {
  public final TileLink up;
  public final TileLink down;

  /** The two source widths are independent, since every request goes down as source 0. */
  public Gatekeeper(
      int addressBits, int upSourceBits, int downSourceBits, Function<Request, Bit> rule) {
    describe("Passes on the TileLink requests that are allowed, and denies the others");
    up = input(new TileLink(addressBits, upSourceBits));
    down = output(new TileLink(addressBits, downSourceBits));

    var held = new HeldRequest(up);
    var allowed = rule.apply(held.request);
    var sent = reg().init(false);
    when(down.a.fire(), () -> sent.set(true));
    when(down.d.fire(), () -> sent.set(false));

    down.a.valid.set(all(held.pending, allowed, sent.not()));
    Request request = down.request();
    request.clear();
    request.opcode.set(held.request.opcode);
    request.size.set(held.request.size);
    request.address.set(held.request.address);
    request.mask.set(held.request.mask);
    request.data.set(held.request.data);
    down.d.ready.set(true);

    var failed = any(allowed.not(), down.response().denied, down.response().corrupt);
    held.finishWhen(allowed.implies(down.d.valid), failed, down.response().data);
  }
}
