package fe310.model.internal.device.aon;

import fe310.model.internal.device.Misuse;

/** A lock of the always-on block, which opens for one write. */
final class Key {
  private static final int PASSWORD = 0x0051_F15E;

  private boolean open;

  int read() {
    return open ? 1 : 0;
  }

  void write(int data) {
    open = data == PASSWORD;
  }

  void close() {
    open = false;
  }

  /** Closes the lock, and says whether it was open. */
  boolean use(Misuse misuse, String name) {
    if (!open) {
      misuse.report("a write was ignored, because " + name + " was not written just before");
    }
    boolean wasOpen = open;
    open = false;
    return wasOpen;
  }
}
