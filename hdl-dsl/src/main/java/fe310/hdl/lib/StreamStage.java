package fe310.hdl.lib;

import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Stream;

/** See {@link Streams#stage}. */
final class StreamStage<T extends Data> extends Module {
  final Stream<T> in;
  final Stream<T> out;

  StreamStage(Stream<T> shape) {
    in = input(wireLike(shape));
    out = output(wireLike(shape));
    describe("A pipeline stage that registers valid and the payload");
    var full = regWhen(in.ready, in.valid).init(false);
    var held = regWhen(in.ready, in.payload);
    in.ready.set(full.not().or(out.ready));
    out.valid.set(full);
    connect(held, out.payload);
  }
}
