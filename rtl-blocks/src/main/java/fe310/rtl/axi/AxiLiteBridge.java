package fe310.rtl.axi;

import fe310.hdl.Module;
import fe310.rtl.internal.HeldRequest;
import fe310.rtl.tilelink.TileLink;

/**
 * Makes each TL-UL request one AXI4-Lite read or write, one at a time. SLVERR and DECERR deny the
 * request, and {@code prot} is always 0.
 *
 * <p>A write's address and data are offered together, a cycle after the request is taken, and the
 * slave may take them in either order. The response comes one cycle after the slave's. No
 * combinational path crosses the bridge.
 */
public final class AxiLiteBridge extends Module {
  public final TileLink up;
  public final AxiLite down;

  public AxiLiteBridge(int addressBits) {
    describe("A bridge from TileLink to AXI4-Lite");
    up = input(new TileLink(addressBits));
    down = output(new AxiLite(addressBits));

    var held = new HeldRequest(up);
    var offersWriteAddress = reg().init(false);
    var offersWriteData = reg().init(false);
    var offersReadAddress = reg().init(false);
    when(down.awready, () -> offersWriteAddress.set(false));
    when(down.wready, () -> offersWriteData.set(false));
    when(down.arready, () -> offersReadAddress.set(false));
    when(
        held.starts,
        () -> {
          var startsWrite = up.request().hasData();
          offersWriteAddress.set(startsWrite);
          offersWriteData.set(startsWrite);
          offersReadAddress.set(startsWrite.not());
        });

    var address = held.alignedAddress();
    down.awvalid.set(offersWriteAddress);
    down.awaddr.set(address);
    down.awprot.set(0);
    down.wvalid.set(offersWriteData);
    down.wdata.set(held.request.data);
    down.wstrb.set(held.request.mask);
    down.arvalid.set(offersReadAddress);
    down.araddr.set(address);
    down.arprot.set(0);

    var writes = held.request.hasData();
    down.bready.set(held.pending.and(writes));
    down.rready.set(held.pending.andNot(writes));
    // SLVERR is 10 and DECERR is 11.
    var failed = mux(writes, down.bresp.msb(), down.rresp.msb());
    held.finishWhen(mux(writes, down.bvalid, down.rvalid), failed, down.rdata);
  }
}
