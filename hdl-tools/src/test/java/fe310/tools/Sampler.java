package fe310.tools;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;

/** A design that has nothing to do with the chip, and whose texts are full of markup. */
final class Sampler extends Module {
  static final String MARKUP =
      "</script><img src=x onerror=\"window.hacked=1\"> <!-- & ]]> {{ 1 + 1 }} '</svg>";

  final Bit slowClock = input();
  final Bit trigger = input();
  final Stream<UInt> samples = output(new Stream<>(uint(8)));

  /** Named after a member of every JavaScript object. */
  final Bit constructor = output();

  Sampler() {
    describe("Samples a counter " + MARKUP);
    Bit armed = inDomain(ClockDomain.of(slowClock), () -> regNext(trigger).named("armed"));
    Bit seen = regNext(armed).crossing("a level " + MARKUP);

    var source = child(new Counter());
    source.enable.set(seen);
    var queue = child(new Fifo(4));
    connect(source.values, queue.push);
    connect(queue.pop, samples);

    var vendor = child(new Vendor());
    vendor.in.set(seen);
    constructor.set(vendor.out);
  }

  private static final class Counter extends Module {
    final Bit enable = input();
    final Stream<UInt> values = output(new Stream<>(uint(8)));

    Counter() {
      var count = reg(8).init(5);
      when(values.fire(), () -> count.set(count.add(1)));
      values.valid.set(enable);
      values.payload.set(count);
    }
  }

  /** Passes its port {@code link} on to a child that is called the same. */
  static final class Nest extends Module {
    final Stream<Bit> link = input(new Stream<>(bit()));

    Nest(int depth) {
      if (depth == 0) {
        link.ready.set(true);
      } else {
        connect(link, child("link", new Nest(depth - 1)).link);
      }
    }
  }

  private static final class Vendor extends BlackBox {
    final Bit in = input();
    final Bit out = output();

    Vendor() {
      super("vendor_cell");
      parameter("MODE", MARKUP);
    }
  }
}
