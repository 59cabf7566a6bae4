package fe310.soc.internal.chip;

import fe310.hdl.Module;
import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.TileLink;

/** Wires a link to a slave that decodes more addresses than its region has. */
final class AddressWidener extends Module {
  final TileLink up;
  final TileLink down;

  AddressWidener(int upBits, int downBits) {
    describe("Fills the upper bits of an address with zeros");
    up = input(new TileLink(upBits));
    down = output(new TileLink(downBits));

    Request from = up.request();
    Request to = down.request();
    to.opcode.set(from.opcode);
    to.param.set(from.param);
    to.size.set(from.size);
    to.source.set(from.source);
    to.address.set(from.address.extend(downBits));
    to.mask.set(from.mask);
    to.data.set(from.data);
    to.corrupt.set(from.corrupt);
    down.a.valid.set(up.a.valid);
    up.a.ready.set(down.a.ready);
    connect(down.d, up.d);
  }
}
