package fe310.rtl.tilelink;

/** A whole request; {@code masks} and {@code data} have an entry for each word of the transfer. */
@SuppressWarnings("ArrayRecordComponent")
public record Message(
    int opcode, int param, int size, int source, long address, int[] masks, int[] data) {
  /** A request for the whole word at an address. */
  public static Message word(int opcode, int param, int source, long address, int data) {
    return new Message(opcode, param, 2, source, address, new int[] {0xF}, new int[] {data});
  }

  static int words(int size) {
    return Math.max(1, (1 << size) / 4);
  }

  static int activeLanes(int size, long address) {
    return size >= 2 ? 0xF : ((1 << (1 << size)) - 1) << (address % 4);
  }

  /** All ones in the bytes that a mask selects. */
  static int laneBits(int mask) {
    int bits = 0;
    for (int lane = 0; lane < 4; lane++) {
      bits |= (mask >> lane & 1) * (0xFF << (8 * lane));
    }
    return bits;
  }

  public boolean hasData() {
    return opcode < Opcode.GET;
  }

  boolean expectsData() {
    return opcode == Opcode.GET || opcode == Opcode.ARITHMETIC || opcode == Opcode.LOGICAL;
  }

  int requestBeats() {
    return hasData() ? words(size) : 1;
  }

  int responseBeats() {
    return expectsData() ? words(size) : 1;
  }

  int responseOpcode() {
    if (opcode == Opcode.INTENT) {
      return Opcode.HINT_ACK;
    }
    return expectsData() ? Opcode.ACCESS_ACK_DATA : Opcode.ACCESS_ACK;
  }

  @Override
  public String toString() {
    return "opcode %d, param %d, size %d, source %d at 0x%x"
        .formatted(opcode, param, size, source, address);
  }
}
