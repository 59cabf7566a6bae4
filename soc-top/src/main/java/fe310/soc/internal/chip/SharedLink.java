package fe310.soc.internal.chip;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.Vec;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.core.internal.memory.PermissionMap;
import fe310.rtl.internal.Gatekeeper;
import fe310.rtl.internal.ProbeNames;
import fe310.rtl.tilelink.Arbiter;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.TileLink;
import java.util.List;

/**
 * Lets users' bus masters take turns with the core on its data link. A master's request for an
 * address that does not take it is denied here, as the core's own would have trapped.
 *
 * <p>What lies below must carry one transfer at a time and answer a cycle later at the soonest, as
 * a router does.
 */
final class SharedLink extends Module {
  private static final int SOURCE_BITS = 1;

  final TileLink core = input(new TileLink(CoreBus.ADDRESS_BITS, SOURCE_BITS));
  final Vec<TileLink> masters;
  final TileLink down = output(new TileLink(CoreBus.ADDRESS_BITS, SOURCE_BITS));

  /** The core is between an atomic's read and its write, so no master may start. */
  final Bit exclusive = input();

  /** The regions are those that the masters can reach. */
  SharedLink(int count, List<MemoryRegion> regions) {
    describe("Lets other bus masters take turns with the core's loads and stores");
    masters = input(vec(count, () -> new TileLink(CoreBus.ADDRESS_BITS)));
    var arbiter = child(new Arbiter(1 + masters.size(), CoreBus.ADDRESS_BITS, SOURCE_BITS));
    connect(core, arbiter.up.get(0));
    var mayStart = exclusive.not();
    for (int master = 0; master < masters.size(); master++) {
      var gate =
          child(
              "gate" + master,
              new Gatekeeper(
                  CoreBus.ADDRESS_BITS,
                  TileLink.SOURCE_BITS,
                  SOURCE_BITS,
                  request -> isAllowed(request, regions)));
      TileLink turn = arbiter.up.get(1 + master);
      connect(masters.get(master), gate.up);
      connect(gate.down, turn);
      turn.a.valid.set(gate.down.a.valid.and(mayStart));
      gate.down.a.ready.set(turn.a.ready.and(mayStart));
    }
    passDown(arbiter.down);
  }

  private static Bit isAllowed(Request request, List<MemoryRegion> regions) {
    var writable = regions.stream().filter(region -> region.access().writable()).toList();
    var puts =
        request.opcode.le(Opcode.PUT_PARTIAL).and(PermissionMap.within(request.address, writable));
    var gets = request.opcode.eq(Opcode.GET).and(PermissionMap.within(request.address, regions));
    return puts.or(gets).and(request.size.le(TileLink.WORD_SIZE));
  }

  /** The arbiter's wider source stays here, since only one transfer is under way below. */
  private void passDown(TileLink chosen) {
    var source = regWhen(down.a.fire(), chosen.request().source).init(0);
    var owner = source.truncate(source.width() - SOURCE_BITS);
    probe(ProbeNames.LINK_OWNER, owner);

    Request request = chosen.request();
    down.a.valid.set(chosen.a.valid);
    down.request().clear();
    down.request().opcode.set(request.opcode);
    down.request().size.set(request.size);
    down.request().address.set(request.address);
    down.request().mask.set(request.mask);
    down.request().data.set(request.data);
    chosen.a.ready.set(down.a.ready);

    chosen.d.valid.set(down.d.valid);
    chosen.response().opcode.set(down.response().opcode);
    chosen.response().param.set(0);
    chosen.response().size.set(down.response().size);
    chosen.response().source.set(source);
    chosen.response().denied.set(down.response().denied);
    chosen.response().data.set(down.response().data);
    chosen.response().corrupt.set(down.response().corrupt);
    down.d.ready.set(chosen.d.ready);
  }
}
