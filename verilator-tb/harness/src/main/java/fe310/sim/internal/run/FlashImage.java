package fe310.sim.internal.run;

import fe310.sim.Program;
import fe310.sim.internal.program.BootStandIn;
import fe310.soc.config.MemoryMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.OptionalInt;

/** A flash's bytes, beyond which all is erased. Addresses are those of the flash window. */
final class FlashImage {
  private static final int BASE = (int) MemoryMap.FLASH.base();
  private static final int SECTOR_BYTES = 4096;
  private static final byte ERASED = (byte) 0xFF;

  private byte[] bytes;

  FlashImage(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** The program's own bytes, without the jump that leads to them from the boot address. */
  static FlashImage of(Program program, int boot, BootStandIn standIn) {
    var image = new FlashImage(program.flash());
    if (program.hasBootJump()) {
      image.write(boot, erased(standIn.bytes()));
    }
    return image;
  }

  byte[] bytes() {
    return bytes;
  }

  /** Like a flash programmer, replaces just the sectors that the other image uses. */
  void program(FlashImage other) {
    for (int sector = BASE; sector - BASE < other.bytes.length; sector += SECTOR_BYTES) {
      if (!other.isErased(sector, SECTOR_BYTES)) {
        write(sector, other.read(sector, SECTOR_BYTES));
      }
    }
  }

  byte[] read(int address, int length) {
    byte[] part = erased(length);
    int offset = address - BASE;
    if (offset < bytes.length) {
      System.arraycopy(bytes, offset, part, 0, Math.min(length, bytes.length - offset));
    }
    return part;
  }

  void write(int address, byte[] part) {
    int offset = address - BASE;
    if (offset + part.length > bytes.length) {
      bytes = read(BASE, offset + part.length);
    }
    System.arraycopy(part, 0, bytes, offset, part.length);
  }

  boolean isErased(int address, int length) {
    return Arrays.equals(read(address, length), erased(length));
  }

  /** Erased, or padded with zeros, which are no instruction either. */
  boolean hasNoCode(int address) {
    long start = words(address).getLong();
    return start == 0 || start == -1;
  }

  /** The target of a lone jump such as we put at the boot address; empty for any other code. */
  OptionalInt loneJump(int address, BootStandIn standIn) {
    OptionalInt target = standIn.target(read(address, standIn.bytes()));
    boolean leavesSector =
        target.stream().anyMatch(to -> to / SECTOR_BYTES != address / SECTOR_BYTES);
    return leavesSector && hasNoCode(address + standIn.bytes()) ? target : OptionalInt.empty();
  }

  /** The bytes up to the last that is not erased, but no fewer than {@code least}. */
  byte[] trimmed(int least) {
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] == ERASED) {
      length--;
    }
    return read(BASE, Math.max(length, least));
  }

  private ByteBuffer words(int address) {
    return ByteBuffer.wrap(read(address, Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] erased(int length) {
    byte[] part = new byte[length];
    Arrays.fill(part, ERASED);
    return part;
  }
}
