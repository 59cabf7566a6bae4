package fe310.hdl.lib;

import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.Vec;

/** See {@link Streams#fork}. */
final class StreamFork<T extends Data> extends Module {
  final Stream<T> in;
  final Vec<Stream<T>> out;

  StreamFork(Stream<T> shape, int ways) {
    in = input(wireLike(shape));
    out = output(vec(ways, () -> wireLike(shape)));
    describe("Gives each item to " + ways + " streams, which may take it in different cycles");
    var served = reg(ways).init(0).comment("The outputs that have taken the present item");
    var done = served.or(tabulate(ways, i -> out.get(i).ready.asUInt()).pack());
    in.ready.set(done.all());
    served.set(mux(in.stalled(), done, 0));
    for (int i = 0; i < ways; i++) {
      out.get(i).valid.set(in.valid.andNot(served.bit(i)));
      connect(in.payload, out.get(i).payload);
    }
    check(
        served.any().implies(in.valid),
        "an item is withdrawn from a fork when some outputs have it");
  }
}
