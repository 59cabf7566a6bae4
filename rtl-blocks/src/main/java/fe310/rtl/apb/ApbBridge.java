package fe310.rtl.apb;

import fe310.hdl.Module;
import fe310.rtl.internal.HeldRequest;
import fe310.rtl.tilelink.TileLink;

/**
 * Makes each TL-UL request one APB transfer. {@code pslverr} denies the request, and {@code pprot}
 * is always 0.
 *
 * <p>The setup phase is the cycle after the request is taken, and the response comes one cycle
 * after {@code pready}. No combinational path crosses the bridge.
 */
public final class ApbBridge extends Module {
  public final TileLink up;
  public final Apb down;

  public ApbBridge(int addressBits) {
    describe("A bridge from TileLink to APB");
    up = input(new TileLink(addressBits));
    down = output(new Apb(addressBits));

    var held = new HeldRequest(up);
    var writes = held.request.hasData();
    var accessing = reg().init(false);
    var completes = accessing.and(down.pready);
    accessing.set(held.pending.andNot(completes));

    down.psel.set(held.pending);
    down.penable.set(accessing);
    down.pwrite.set(writes);
    down.paddr.set(held.alignedAddress());
    down.pprot.set(0);
    down.pwdata.set(held.request.data);
    down.pstrb.set(mux(writes, held.request.mask, 0));
    held.finishWhen(completes, down.pslverr, down.prdata);
  }
}
