package fe310.model.internal.device.flash;

import fe310.model.internal.device.Bits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** What an IS25LP128 keeps without power: 16 MiB of cells and six status bits. */
public final class FlashArray {
  static final int SIZE = 16 << 20;
  static final int PAGE = 256;
  static final byte ERASED = (byte) 0xFF;

  private static final int BLOCK = 64 << 10;
  private static final int STATUS_KEPT = Bits.range(7, 2);
  private static final int BLOCK_PROTECT = Bits.range(5, 2);
  private static final int QUAD_ENABLE = 1 << 6;

  private final byte[] cells = new byte[SIZE];
  private final ByteBuffer words = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
  private int status;

  FlashArray(byte[] image) {
    if (image.length > SIZE) {
      throw new IllegalArgumentException("a flash image holds at most 16 MiB");
    }
    System.arraycopy(image, 0, cells, 0, image.length);
    Arrays.fill(cells, image.length, SIZE, ERASED);
  }

  byte[] contents() {
    return cells.clone();
  }

  int byteAt(int address) {
    return cells[address & (SIZE - 1)] & 0xFF;
  }

  public int wordAt(int alignedAddress) {
    return words.getInt(alignedAddress & (SIZE - 1));
  }

  int status() {
    return status;
  }

  void setStatus(int value) {
    status = value & STATUS_KEPT;
  }

  boolean hasProtection() {
    return Bits.any(status, BLOCK_PROTECT);
  }

  boolean allowsQuad() {
    return Bits.any(status, QUAD_ENABLE);
  }

  /** Clears the bits that are 0 in {@code page}, in the page that holds {@code address}. */
  void program(int address, byte[] page) {
    int start = address & -PAGE;
    if (start < firstProtected()) {
      for (int i = 0; i < PAGE; i++) {
        cells[start + i] &= page[i];
      }
    }
  }

  /** Erases the aligned {@code length} bytes that hold {@code address}. */
  void erase(int address, int length) {
    int start = address & -length;
    int end = Math.min(start + length, firstProtected());
    Arrays.fill(cells, start, Math.max(start, end), ERASED);
  }

  private int firstProtected() {
    int level = Bits.get(status, BLOCK_PROTECT);
    return level == 0 ? SIZE : Math.max(0, SIZE - (BLOCK << (level - 1)));
  }
}
