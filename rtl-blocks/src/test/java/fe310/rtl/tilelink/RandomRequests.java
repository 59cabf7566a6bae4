package fe310.rtl.tilelink;

import fe310.rtl.tilelink.LinkContract.Transfers;
import java.util.Random;

/** Draws legal requests of every kind that a slave takes. */
final class RandomRequests {
  static final int LINE = 32;

  private RandomRequests() {}

  /** A request somewhere in the 32-byte line at an address. */
  static Message draw(Random random, Transfers transfers, int source, long line) {
    int opcode = random.nextInt(Opcode.INTENT + 1);
    int largest =
        switch (opcode) {
          case Opcode.GET -> transfers.get();
          case Opcode.INTENT -> transfers.intent();
          case Opcode.ARITHMETIC, Opcode.LOGICAL -> transfers.atomic();
          default -> transfers.put();
        };
    if (largest == 0) {
      return draw(random, transfers, source, line);
    }
    int size = random.nextInt(Integer.numberOfTrailingZeros(largest) + 1);
    long address = line + (random.nextInt(LINE) >> size << size);
    int[] masks = new int[Message.words(size)];
    int[] data = new int[masks.length];
    for (int beat = 0; beat < masks.length; beat++) {
      int chosen = opcode == Opcode.PUT_PARTIAL ? random.nextInt(16) : 0xF;
      masks[beat] = Message.activeLanes(size, address) & chosen;
      data[beat] = random.nextInt();
    }
    return new Message(opcode, random.nextInt(params(opcode)), size, source, address, masks, data);
  }

  private static int params(int opcode) {
    return switch (opcode) {
      case Opcode.ARITHMETIC -> Param.ADD + 1;
      case Opcode.LOGICAL -> Param.SWAP + 1;
      case Opcode.INTENT -> Param.PREFETCH_WRITE + 1;
      default -> 1;
    };
  }
}
