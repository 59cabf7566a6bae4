package fe310.hdl.lib;

import fe310.hdl.Bit;
import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.Vec;

/** See {@link Streams#roundRobin} and {@link Streams#byPriority}. */
final class StreamArbiter<T extends Data> extends Module {
  final Vec<Stream<T>> in;
  final Stream<T> out;

  StreamArbiter(Stream<T> shape, int ways, boolean inTurn) {
    in = input(vec(ways, () -> wireLike(shape)));
    out = output(wireLike(shape));
    describe("Merges " + ways + " streams " + (inTurn ? "in turn" : "by priority"));
    var favoured = reg(ways).init(0).comment("The inputs that come before the others");
    var requests = tabulate(ways, i -> in.get(i).valid.asUInt()).pack();
    var urgent = requests.and(favoured);
    var granted = Coders.lowestOne(mux(urgent.any(), urgent, requests));

    // Favouring a stalled input keeps its item on offer. The negation is all bits from its own up.
    if (inTurn) {
      when(
          out.valid, () -> favoured.set(mux(out.ready, granted.negate().shl(1), granted.negate())));
    } else {
      favoured.set(mux(out.ready, 0, granted));
    }

    out.valid.set(requests.any());
    connect(in.get(0).payload, out.payload);
    for (int i = 0; i < ways; i++) {
      Stream<T> input = in.get(i);
      input.ready.set(granted.bit(i).and(out.ready));
      when(i == 0 ? Bit.FALSE : granted.bit(i), () -> connect(input.payload, out.payload));
    }
  }
}
