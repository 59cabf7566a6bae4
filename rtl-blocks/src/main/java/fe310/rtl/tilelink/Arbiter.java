package fe310.rtl.tilelink;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Joins many masters to one slave, with no delay. Masters take turns, and a burst is never
 * interrupted. The master's number goes into the low bits of the source, and steers the response.
 */
public final class Arbiter extends Module {
  public final Vec<TileLink> up;
  public final TileLink down;

  /** The link downwards has {@code bitsFor(masters - 1)} more source bits than those upwards. */
  public Arbiter(int masters, int addressBits, int sourceBits) {
    moduleName("Arbiter" + addressBits);
    describe("Lets several TileLink masters take turns at one slave");
    int numberBits = bitsFor(masters - 1L);
    up = input(vec(masters, () -> new TileLink(addressBits, sourceBits)));
    down = output(new TileLink(addressBits, sourceBits + numberBits));

    var previous = reg(numberBits).init(0);
    var chosen = wireOf(previous);
    var beats = BeatCounter.ofRequests(down.a);
    when(
        beats.first,
        () -> {
          chooseLowest(chosen, master -> Bit.TRUE);
          chooseLowest(chosen, master -> master == 0 ? Bit.FALSE : previous.lt(master));
        });
    when(down.a.fire(), () -> previous.set(chosen));

    forwardRequest(chosen);

    var addressee = down.response().source.truncate(numberBits);
    for (int master = 0; master < masters; master++) {
      up.get(master).a.ready.set(down.a.ready.and(chosen.eq(master)));
      forwardResponse(up.get(master), addressee.eq(master));
    }
    down.d.ready.set(pick(addressee, link -> link.d.ready));

    cover(
        down.a.fire().and(all(up.asList().stream().map(link -> link.a.valid).toList())),
        "all masters compete");
  }

  /** Chooses the lowest eligible master that has a request, if there is one. */
  private void chooseLowest(UInt chosen, IntFunction<Bit> eligible) {
    for (int master = up.size() - 1; master >= 0; master--) {
      int number = master;
      when(up.get(master).a.valid.and(eligible.apply(master)), () -> chosen.set(number));
    }
  }

  private void forwardRequest(UInt master) {
    Request request = select(master, up.asList().stream().map(TileLink::request).toList());
    down.a.valid.set(pick(master, link -> link.a.valid));
    down.request().forward(request, request.address, cat(request.source, master));
  }

  private Bit pick(UInt master, Function<TileLink, Bit> member) {
    return select(master, up.asList().stream().map(member).toList());
  }

  private void forwardResponse(TileLink to, Bit addressed) {
    UInt source = down.response().source;
    to.d.valid.set(down.d.valid.and(addressed));
    to.response()
        .forward(
            down.response(), source.bits(source.width() - 1, source.width() - to.sourceBits()));
  }
}
