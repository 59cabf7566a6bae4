package fe310.rtl.core.internal.memory;

import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.internal.isa.Control;
import fe310.rtl.core.internal.isa.Field;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.Param;
import fe310.rtl.tilelink.Request;

/** Words a load, store or atomic as a TileLink request, within the cycle. The DTIM uses it too. */
public final class RequestEncoder extends Module {
  public final UInt instruction = input(32);
  public final Control control = input(new Control());
  public final UInt address = input(32);
  public final UInt rs2 = input(32);
  public final Request request = output(new Request(32, 1));

  public RequestEncoder() {
    describe("Turns a memory instruction into a TileLink request.");
    var size = Field.accessSize(instruction);
    unused(instruction); // Only the size and the atomic operation count here.
    request.clear();
    request.size.set(size.extend(3));
    request.address.set(address);

    when(size.bit(1), () -> fillLanes(rs2, UInt.ones(4)))
        .elseWhen(
            size.bit(0),
            () -> fillLanes(rs2.truncate(16), mux(address.bit(1), 0b1100, UInt.of(0b0011, 4))))
        .otherwise(() -> fillLanes(rs2.truncate(8), UInt.of(1, 4).shl(address.truncate(2))));

    when(control.stores.not(), () -> request.opcode.set(Opcode.GET))
        .elseWhen(control.loads, this::encodeAmo)
        .otherwise(() -> request.opcode.set(Opcode.PUT_FULL));
  }

  private void fillLanes(UInt value, UInt mask) {
    request.data.set(value.repeat(32 / value.width()));
    request.mask.set(mask);
  }

  private void encodeAmo() {
    switchOn(Field.funct5(instruction))
        .is("000-0", () -> atomic(Opcode.ARITHMETIC, Param.ADD))
        .is("000-1", () -> atomic(Opcode.LOGICAL, Param.SWAP))
        .is("001--", () -> atomic(Opcode.LOGICAL, Param.XOR))
        .is("010--", () -> atomic(Opcode.LOGICAL, Param.OR))
        .is("011--", () -> atomic(Opcode.LOGICAL, Param.AND))
        .is("100--", () -> atomic(Opcode.ARITHMETIC, Param.MIN))
        .is("101--", () -> atomic(Opcode.ARITHMETIC, Param.MAX))
        .is("110--", () -> atomic(Opcode.ARITHMETIC, Param.MINU))
        .is("111--", () -> atomic(Opcode.ARITHMETIC, Param.MAXU));
  }

  private void atomic(int opcode, int param) {
    request.opcode.set(opcode);
    request.param.set(param);
  }
}
