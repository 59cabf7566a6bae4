package fe310.model.internal.device.uart;

import fe310.model.device.Device;

/** The transmit half of a UART. Its bit timer stands still between frames. */
final class UartTransmitter {
  private static final int START_AND_DATA_BITS = 9;

  private int line;
  private int sending;
  private int frame;
  private int bitsToBegin;
  private int countdown;

  /** The length of the last bit begun. It also delays the next start bit, to end a stop bit. */
  private int bitTime;

  void reset() {
    line = 1;
    bitsToBegin = 0;
    bitTime = 1;
  }

  int line() {
    return line;
  }

  /** Returns the byte of the latest frame. */
  int sending() {
    return sending;
  }

  /** Says whether the last stop bit has begun. */
  boolean isFree() {
    return bitsToBegin == 0;
  }

  void start(int data, int stopBits) {
    sending = data;
    frame = -1 << START_AND_DATA_BITS | data << 1;
    bitsToBegin = START_AND_DATA_BITS + stopBits;
    countdown = bitTime;
  }

  /** Takes an edge during a frame. */
  void tick(int currentBitTime) {
    if (--countdown == 0) {
      line = frame & 1;
      frame >>= 1;
      bitsToBegin--;
      bitTime = currentBitTime;
      countdown = bitTime;
    }
  }

  long quietCycles() {
    return isFree() ? Device.FOREVER : countdown;
  }

  void coast(long cycles) {
    if (!isFree()) {
      countdown -= (int) cycles;
    }
  }
}
