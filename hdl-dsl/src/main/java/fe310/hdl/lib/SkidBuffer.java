package fe310.hdl.lib;

import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Stream;

/** See {@link Streams#skid}. */
final class SkidBuffer<T extends Data> extends Module {
  final Stream<T> in;
  final Stream<T> out;

  SkidBuffer(Stream<T> shape) {
    in = input(wireLike(shape));
    out = output(wireLike(shape));
    describe("Registers ready, and holds the item that arrives meanwhile");
    var full = regNext(out.stalled()).init(false);
    var held = regWhen(in.ready, in.payload);
    in.ready.set(full.not());
    out.valid.set(full.or(in.valid));
    connect(mux(full, held, in.payload), out.payload);
  }
}
