package fe310.sim.own;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.device.HasModel;
import fe310.rtl.apb.Apb;
import fe310.rtl.apb.ApbBridge;
import fe310.rtl.core.MemoryRegion;
import fe310.soc.PeripheralBlock;

/** An executable memory behind a bridge. It waits up to 3 cycles, and its last word fails. */
final class SlowRam extends PeripheralBlock implements HasModel {
  static final int BYTES = 0x2000;

  /** Its contents outlast a reset. */
  static class Model implements Device {
    private final int[] words = new int[BYTES / 4];

    @Override
    public void reset() {}

    @Override
    public int read(Access access) {
      return words[access.offset() / 4];
    }

    @Override
    public void write(Access access, int data) {
      if (access.offset() != BYTES - 4) {
        words[access.offset() / 4] = (read(access) & ~access.mask()) | (data & access.mask());
      }
    }
  }

  SlowRam() {
    super("Slow RAM", BYTES, MemoryRegion.Access.READ_WRITE_EXECUTE);
    var bridge = child(new ApbBridge(bus.addressBits()));
    connect(bus, bridge.up);
    Apb apb = bridge.down;

    var words = memory(BYTES / 4, 32).contents();
    var index = apb.paddr.bits(bus.addressBits() - 1, 2);
    var waited = reg(2).init(0);
    waited.set(mux(apb.penable.andNot(apb.pready), waited.add(1), 0));
    apb.pready.set(waited.eq(index.truncate(2)));
    apb.pslverr.set(index.all());
    apb.prdata.set(words.readSync(index, apb.psel));
    when(apb.psel.andNot(apb.pslverr), () -> words.write(index, apb.pwdata, apb.pstrb));
  }

  @Override
  public Device newModel() {
    return new Model();
  }
}
