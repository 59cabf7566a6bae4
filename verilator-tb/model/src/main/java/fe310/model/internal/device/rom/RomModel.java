package fe310.model.internal.device.rom;

import fe310.model.device.Access;
import fe310.model.internal.device.Window;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A read-only memory. It reads 0 beyond its image. */
public final class RomModel implements Window {
  private final ByteBuffer contents;

  /** Makes a memory that starts with a copy of {@code image}. */
  public RomModel(byte[] image) {
    int wholeWords = (image.length + 3) & ~3;
    contents = ByteBuffer.wrap(Arrays.copyOf(image, wholeWords)).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int read(Access access) {
    return stored(access.offset());
  }

  @Override
  public int stored(int offset) {
    return offset < contents.capacity() ? contents.getInt(offset) : 0;
  }
}
