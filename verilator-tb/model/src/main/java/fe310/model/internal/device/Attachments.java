package fe310.model.internal.device;

import fe310.model.device.Device;
import java.util.List;

/** What the model engine and lockstep both need from a chip's list of devices. */
public final class Attachments {
  // The lines of the CLINT and the PLIC, as mip shows them.
  public static final int MSIP = 1 << 3;
  public static final int MTIP = 1 << 7;
  public static final int MEIP = 1 << 11;

  private Attachments() {}

  public static <T extends Device> T find(List<Attachment> attachments, Class<T> kind) {
    return attachments.stream()
        .map(Attachment::device)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Returns how far the value of a narrow access at {@code address} lies from bit 0 on the bus. */
  public static int laneShift(int address) {
    return Byte.SIZE * (address & 3);
  }
}
