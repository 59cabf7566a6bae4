package fe310.soc.internal.chip;

import static fe310.hdl.Hdl.*;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.tilelink.TileLink;
import java.util.List;

/**
 * Shows, after each edge, the request that a block has accepted at that edge. Observation only: it
 * tells lockstep when each access arrives.
 */
final class AccessTap extends Bundle {
  /** A block's own end of its link. A request is shown only while {@code counts} is 1. */
  record Slave(long base, TileLink link, Bit counts) {
    Slave(MemoryRegion region, TileLink link) {
      this(region.base(), link, Bit.TRUE);
    }

    Bit accepts() {
      return link.a.fire().and(counts);
    }
  }

  private static final int ADDRESS_BITS = 32;

  final Bit taken = bit();
  final Bit writes = bit();
  final UInt address = uint(ADDRESS_BITS);
  final UInt size = uint(3);
  final UInt mask = uint(TileLink.WORD_BYTES);
  final UInt data = uint(TileLink.WORD_BITS);

  private AccessTap() {}

  /** Adds outputs of that name, for blocks of the current clock that are never asked together. */
  static void watch(String name, List<Slave> slaves) {
    var seen = named(name + "_seen", reg(new AccessTap()));
    var accepting = cat(slaves.stream().map(slave -> slave.accepts().asUInt()).toList());
    seen.taken.set(accepting.any());
    when(
        accepting.any(),
        () -> {
          check(accepting.and(accepting.sub(1)).eq(0), "an access reaches only one block");
          slaves.forEach(slave -> when(slave.accepts(), () -> seen.capture(slave)));
        });
    named(name, output(new AccessTap())).set(seen);
  }

  /** The same for a window, with two more outputs for each word of its answers. */
  static void watchWindow(String name, Slave window) {
    watch(name, List.of(window));
    Bit answers = window.link().d.fire();
    output().named(name + "_answered").set(regNext(answers));
    output(TileLink.WORD_BITS)
        .named(name + "_answer")
        .set(regWhen(answers, window.link().response().data));
  }

  /** The same for a link of a user's block, on which an answer can be an error. */
  static void watchOwn(String name, Slave end) {
    watchWindow(name, end);
    output().named(name + "_stalled").set(end.link().a.stalled());
    var response = end.link().response();
    output()
        .named(name + "_denied")
        .set(regWhen(end.link().d.fire(), response.denied.or(response.corrupt)));
  }

  private void capture(Slave slave) {
    var request = slave.link().request();
    writes.set(request.hasData());
    address.set(request.address.extend(ADDRESS_BITS).or(slave.base()));
    size.set(request.size);
    mask.set(request.mask);
    data.set(request.data);
  }
}
