package fe310.sim.own;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.model.device.Device;
import fe310.model.device.HasModel;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.TileLink;
import fe310.soc.PeripheralBlock;

/** A bus master that reads, adds 1 and writes, and is slow to take every other answer. */
final class Mover extends PeripheralBlock implements HasModel {
  final TileLink master = output(new TileLink(32));
  final Bit irq = interruptLine();

  Mover() {
    super("Moves words or bytes");
    UInt from = registers.word(0x0, "from", 32, "Next to read").readWrite();
    UInt to = registers.word(0x4, "to", 32, "Next to write").readWrite();
    var mode = registers.at(0x8, "mode", "How");
    Bit steps = mode.flag(0, "step", "The addresses rise").readWrite();
    Bit bytes = mode.flag(1, "bytes", "A byte at a time").readWrite();
    Bit adds = mode.flag(2, "add", "Adds 1").readWrite();
    UInt left = registers.word(0xC, "left", 16, "Moves to go").readWrite();
    UInt errors = registers.word(0x10, "errors", 8, "Denied accesses").readWrite();

    var writing = reg().init(false);
    var waiting = reg().init(false);
    var value = reg(32).init(0);
    var address = mux(writing, to, from);
    var request = master.request();
    master.a.valid.set(waiting.not().and(writing.or(left.any())));
    request.clear();
    request.opcode.set(mux(writing, Opcode.PUT_FULL, UInt.of(Opcode.GET, 3)));
    request.size.set(mux(bytes, 0, UInt.of(2, 3)));
    request.address.set(address);
    request.mask.set(mux(bytes, UInt.of(1, 4).shl(address.truncate(2)), 0xF));
    request.data.set(value.shl(cat(address.truncate(2), UInt.of(0, 3))));
    master.d.ready.set(writing.implies(regNext(master.d.valid).init(false)));
    when(master.a.fire(), () -> waiting.set(true));

    var step = mux(steps, mux(bytes, 1, UInt.of(4, 32)), 0);
    var word = master.response().data.shr(cat(from.truncate(2), UInt.of(0, 3)));
    when(
        master.d.fire(),
        () -> {
          waiting.set(false);
          writing.set(writing.not());
          when(master.response().denied, () -> errors.set(errors.add(1)));
          when(
                  writing,
                  () -> {
                    from.set(from.add(step));
                    to.set(to.add(step));
                    left.set(left.sub(1));
                  })
              .otherwise(() -> value.set(word.add(adds.asUInt().extend(32))));
        });
    irq.set(left.eq(0));
  }

  @Override
  public Device newModel() {
    return new MoverModel();
  }
}
