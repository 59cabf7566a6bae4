package fe310.model.internal.checker;

import fe310.model.internal.hart.Lanes;

/**
 * A read or a write of one word or less.
 *
 * @param block the name of the block that has the address
 * @param address that of the word
 * @param lanes a bit for each byte that is covered
 * @param data in its lanes, with the others 0: what was written, or what the model reads
 */
record Transfer(String block, long cycle, boolean writes, int address, int lanes, int data) {
  Transfer {
    address &= ~3;
    data &= Lanes.bits(lanes);
  }

  /** The same read as it is answered. */
  Transfer answeredWith(long when, int word) {
    return new Transfer(block, when, writes, address, lanes, word);
  }

  /** Says whether two reports, of the core and of a block, can be of one access. */
  boolean matches(Transfer other) {
    return writes == other.writes
        && address == other.address
        && lanes == other.lanes
        && (!writes || data == other.data);
  }

  /** Such as {@code write of 0x41 to uart0 txdata}. */
  String describe(Names names) {
    int first = Integer.numberOfTrailingZeros(lanes) & 3;
    String bytes =
        lanes == 0xF
            ? ""
            : ", %d of its bytes from byte %d".formatted(Integer.bitCount(lanes), first);
    String place = block + " " + names.register(address) + bytes;
    return writes ? "write of 0x%08x to %s".formatted(data, place) : "read of " + place;
  }
}
