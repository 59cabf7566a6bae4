package fe310.sim;

import java.util.Arrays;

/**
 * An EEPROM of 256 bytes, like a 24C02 whose writes take no time.
 *
 * <p>The first byte of a write is an offset. The others go there and onward, wrapping within a page
 * of 8 bytes, once a STOP has come. A read goes on from the latest offset through the whole memory.
 */
public final class I2cEeprom extends I2cDevice {
  private static final int BYTES = 256;
  private static final int PAGE = 8;

  private byte[] stored = new byte[BYTES];
  private byte[] afterStop = stored;
  private boolean awaitsOffset;
  private int offset;

  /** Makes one that holds these bytes from offset 0, and is erased to 0xFF behind them. */
  public I2cEeprom(int address, byte... contents) {
    super(address);
    if (contents.length > BYTES) {
      throw new IllegalArgumentException(
          "the EEPROM holds %d bytes, not %d".formatted(BYTES, contents.length));
    }
    Arrays.fill(stored, (byte) 0xFF);
    System.arraycopy(contents, 0, stored, 0, contents.length);
  }

  /** A copy of all its bytes. */
  public byte[] contents() {
    return stored.clone();
  }

  @Override
  protected boolean select(boolean reading) {
    afterStop = stored.clone();
    awaitsOffset = true;
    return true;
  }

  @Override
  protected boolean receive(int value) {
    if (awaitsOffset) {
      awaitsOffset = false;
      offset = value;
    } else {
      afterStop[offset] = (byte) value;
      offset = offset / PAGE * PAGE + (offset + 1) % PAGE;
    }
    return true;
  }

  @Override
  protected int send() {
    int value = Byte.toUnsignedInt(stored[offset]);
    offset = (offset + 1) % BYTES;
    return value;
  }

  @Override
  protected void stop() {
    stored = afterStop;
  }
}
