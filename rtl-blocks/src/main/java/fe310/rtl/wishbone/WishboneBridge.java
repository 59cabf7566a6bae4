package fe310.rtl.wishbone;

import fe310.hdl.Module;
import fe310.rtl.internal.HeldRequest;
import fe310.rtl.tilelink.TileLink;

/**
 * Makes each TL-UL request one single Wishbone cycle. {@code err} denies the request. After {@code
 * rty} the bus is idle for a cycle, and the transfer is tried again.
 *
 * <p>The cycle begins one clock after the request is taken, and the response comes one after {@code
 * ack}. Every output comes from a register.
 */
public final class WishboneBridge extends Module {
  public final TileLink up;
  public final Wishbone down;

  public WishboneBridge(int addressBits, Wishbone.Mode mode) {
    describe("A bridge from TileLink to Wishbone");
    up = input(new TileLink(addressBits));
    down = output(new Wishbone(addressBits));

    var held = new HeldRequest(up);
    var inCycle = reg().init(false);
    var strobing = reg().init(false);
    down.cyc.set(inCycle);
    down.stb.set(strobing);
    down.we.set(held.request.hasData());
    down.adr.set(held.alignedAddress());
    down.sel.set(held.request.mask);
    down.dat_w.set(held.request.data);

    // Some slaves hold ack high all the time, so it counts only within a cycle.
    var ends = inCycle.and(any(down.ack, down.err, down.rty));
    var triesAgain = held.pending.andNot(inCycle);
    if (mode == Wishbone.Mode.PIPELINED) {
      when(down.stall.not(), () -> strobing.set(false));
    }
    when(
        ends,
        () -> {
          inCycle.set(false);
          strobing.set(false);
        });
    when(
        held.starts.or(triesAgain),
        () -> {
          inCycle.set(true);
          strobing.set(true);
        });
    held.finishWhen(inCycle.and(down.ack.or(down.err)), down.err, down.dat_r);
  }
}
