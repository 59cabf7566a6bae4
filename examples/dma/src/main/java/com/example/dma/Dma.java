package com.example.dma;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.model.device.Device;
import fe310.model.device.HasModel;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.TileLink;
import fe310.soc.PeripheralBlock;

/** Copies words from one address to another, a read and then a write for each. */
public final class Dma extends PeripheralBlock implements HasModel {
  public final TileLink master = output(new TileLink(32));
  public final Bit irq = interruptLine();

  /** A port of the chip, for an LED or a logic analyser. */
  public final Bit busy = output();

  public Dma() {
    super("Copies words");
    UInt source = address(0x0, "source", "The next word to read");
    UInt target = address(0x4, "target", "The next word to write");

    var control = registers.at(0x8, "control", "How to copy. Writes are ignored while it is busy");
    Bit fills = control.flag(0, "fill", "Keep the source").guardedBy(busy.not()).readWrite();
    Bit interrupting =
        control.flag(1, "ie", "Interrupt while status.done is 1").guardedBy(busy.not()).readWrite();
    UInt count =
        registers
            .word(0xC, "count", 16, "Words to go. Writing it while it is 0 starts a copy")
            .changesByItself()
            .guardedBy(busy.not())
            .readWrite();
    busy.set(count.any());

    var writing = reg().init(false);
    var waiting = reg().init(false);
    var word = regWhen(master.d.fire(), master.response().data);

    var request = master.request();
    request.clear();
    request.opcode.set(mux(writing, Opcode.PUT_FULL, UInt.of(Opcode.GET, 3)));
    request.size.set(TileLink.WORD_SIZE);
    request.address.set(cat(mux(writing, target, source), UInt.of(0, 2)));
    request.mask.set(0xF);
    request.data.set(word);
    master.a.valid.set(busy.andNot(waiting));
    master.d.ready.set(true);

    var fails = master.d.fire().and(master.response().denied);
    var copied = master.d.fire().and(writing).andNot(fails);
    when(master.a.fire(), () -> waiting.set(true));
    when(
        master.d.fire(),
        () -> {
          waiting.set(false);
          writing.set(writing.or(fails).not());
        });
    when(copied.andNot(fills), () -> source.set(source.add(1)));
    when(copied, () -> target.set(target.add(1)));
    when(copied, () -> count.set(count.sub(1)));
    when(fails, () -> count.set(0));

    var status = registers.at(0x10, "status", "How the last copy ended");
    var ends = fails.or(copied.and(count.eq(1)));
    Bit done = status.flag(0, "done", "It has ended").writeOneToClear(ends);
    status.flag(1, "error", "An access was denied, which ended it").writeOneToClear(fails);
    irq.set(done.and(interrupting));
  }

  private UInt address(int offset, String name, String meaning) {
    var register = registers.at(offset, name, meaning);
    return register
        .field(31, 2, "word", meaning)
        .changesByItself()
        .guardedBy(busy.not())
        .readWrite();
  }

  @Override
  public Device newModel() {
    return new DmaModel();
  }
}
