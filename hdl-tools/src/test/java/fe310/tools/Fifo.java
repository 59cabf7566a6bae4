package fe310.tools;

import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;

/** A queue of bytes: a child with streams, a memory and a parameter, for the tools to look at. */
public final class Fifo extends Module {
  public final Stream<UInt> push = input(new Stream<>(uint(8)));
  public final Stream<UInt> pop = output(new Stream<>(uint(8)));

  public Fifo(int depth) {
    var entries = memory(depth, 8);
    var tail = reg(entries.addressWidth()).init(0);
    var head = reg(entries.addressWidth()).init(0);
    push.ready.set(tail.add(1).ne(head));
    pop.valid.set(tail.ne(head));
    pop.payload.set(entries.readAsync(head));
    when(
        push.fire(),
        () -> {
          entries.write(tail, push.payload);
          tail.set(tail.add(1));
        });
    when(pop.fire(), () -> head.set(head.add(1)));
  }
}
