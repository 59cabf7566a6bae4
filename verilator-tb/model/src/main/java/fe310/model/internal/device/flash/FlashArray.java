package fe310.model.internal.device.flash;

import fe310.model.internal.device.Bits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** What an IS25LP keeps without power: its cells and six status bits. */
public final class FlashArray {
  static final int PAGE = 256;
  static final byte ERASED = (byte) 0xFF;

  private static final int BLOCK = 64 << 10;
  private static final int STATUS_KEPT = Bits.range(7, 2);
  private static final int BLOCK_PROTECT = Bits.range(5, 2);
  private static final int QUAD_ENABLE = 1 << 6;

  private final byte[] cells;
  private final ByteBuffer words;
  private int status;

  FlashArray(byte[] image, int size) {
    if (image.length > size) {
      throw new IllegalArgumentException("this flash holds at most " + size + " bytes");
    }
    cells = new byte[size];
    words = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
    System.arraycopy(image, 0, cells, 0, image.length);
    Arrays.fill(cells, image.length, size, ERASED);
  }

  int size() {
    return cells.length;
  }

  byte[] contents() {
    return cells.clone();
  }

  int byteAt(int address) {
    return cells[wrap(address)] & 0xFF;
  }

  public int wordAt(int alignedAddress) {
    return words.getInt(wrap(alignedAddress));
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
    int start = wrap(address) & -PAGE;
    if (start < firstProtected()) {
      for (int i = 0; i < PAGE; i++) {
        cells[start + i] &= page[i];
      }
    }
  }

  /** Erases the aligned {@code length} bytes that hold {@code address}. */
  void erase(int address, int length) {
    int start = wrap(address) & -length;
    int end = Math.min(start + length, firstProtected());
    Arrays.fill(cells, start, Math.max(start, end), ERASED);
  }

  private int wrap(int address) {
    return address & (cells.length - 1);
  }

  private int firstProtected() {
    int level = Bits.get(status, BLOCK_PROTECT);
    return level == 0 ? size() : Math.max(0, size() - (BLOCK << (level - 1)));
  }
}
