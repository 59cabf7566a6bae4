package fe310.model.internal.device;

import fe310.model.device.Access;
import fe310.model.device.Device;

/** Stands for a block that has no model, and predicts nothing. */
public final class NoModel implements Device {
  private final Runnable onAccess;

  /** {@code onAccess} runs at each read and write, and may refuse it by throwing. */
  public NoModel(Runnable onAccess) {
    this.onAccess = onAccess;
  }

  @Override
  public void reset() {}

  @Override
  public int read(Access access) {
    onAccess.run();
    return 0;
  }

  @Override
  public void write(Access access, int data) {
    onAccess.run();
  }

  @Override
  public int timedBits(int offset) {
    return -1;
  }
}
