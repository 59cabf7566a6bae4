package fe310.sim.internal.lockstep;

import fe310.model.internal.hart.Hart;
import fe310.model.internal.hart.Lanes;
import fe310.model.internal.hart.Region;
import java.util.BitSet;

/**
 * The registers and DTIM bytes whose values the chip does not define, because nothing has written
 * them since power-on or, for a register, since a reset. The model adopts each from the RTL when it
 * is first read, and holds the RTL to that value from then on.
 */
final class UndefinedState {
  private final Hart hart;
  private final Region dtim;
  private final BitSet bytes = new BitSet();
  private int registers;

  /** At power-on the DTIM is undefined but for its first {@code definedBytes}. */
  UndefinedState(Hart hart, int definedBytes) {
    this.hart = hart;
    dtim = hart.config().dtim();
    bytes.set(definedBytes, dtim.size());
  }

  void forgetRegisters() {
    registers = ~1;
  }

  void forgetWord(int address) {
    bytes.set(address - dtim.base(), address - dtim.base() + Integer.BYTES);
  }

  /** How many bytes of the DTIM are undefined. */
  int byteCount() {
    return bytes.cardinality();
  }

  /** The bits of an aligned word of the DTIM that are defined. */
  int definedBits(int address) {
    int bits = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      bits |= covers(address + i) ? 0 : Lanes.bits(address + i, 1);
    }
    return bits;
  }

  /** Gives an undefined register a value, which stands only once {@link #define} is called. */
  void offer(int register, int value) {
    if ((registers & (1 << register)) != 0) {
      hart.setRegister(register, value);
    }
  }

  void define(int register) {
    registers &= ~(1 << register);
  }

  void defineBytes(int address, int size) {
    if (!bytes.isEmpty() && dtim.contains(address)) {
      bytes.clear(address - dtim.base(), address - dtim.base() + size);
    }
  }

  /** Whether the address is that of an undefined byte of the DTIM. */
  boolean covers(int address) {
    return dtim.contains(address) && bytes.get(address - dtim.base());
  }

  /** Gives those of {@code size} bytes that are undefined the values in {@code data}. */
  void adopt(int address, int size, int data) {
    for (int i = 0; i < size && !bytes.isEmpty(); i++) {
      if (covers(address + i)) {
        hart.dtim().store(address + i, 1, data >>> (8 * i));
        defineBytes(address + i, 1);
      }
    }
  }
}
