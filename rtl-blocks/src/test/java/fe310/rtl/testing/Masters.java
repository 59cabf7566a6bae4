package fe310.rtl.testing;

import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.Response;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import fe310.sim.internal.tilelink.Channels;
import fe310.sim.internal.tilelink.TileLinkMaster;

/** Bus masters for the links of a block on a bench. */
public final class Masters {
  private Masters() {}

  public static TileLinkMaster of(Bench<?> bench, TileLink link) {
    return of(bench, link, bench::step);
  }

  /** Calls {@code clockEdge} wherever the bench must take one cycle. */
  public static TileLinkMaster of(Bench<?> bench, TileLink link, Runnable clockEdge) {
    Request a = link.request();
    Response d = link.response();
    var channels =
        new Channels(
            link,
            new Channels.A(link.a, a.opcode, a.param, a.size, a.source, a.address, a.mask, a.data),
            new Channels.D(
                link.d, d.opcode, d.param, d.size, d.source, d.denied, d.data, d.corrupt));
    return new TileLinkMaster(bench, channels, clockEdge);
  }
}
