package fe310.model.internal.device;

import fe310.model.device.Access;
import fe310.model.device.Device;
import java.util.List;

/** The executable regions of a chip, as an instruction cache may hold them. */
public final class Windows {
  private final Attachment[] places;
  private final Window[] windows;

  public Windows(List<Attachment> attachments) {
    places =
        attachments.stream()
            .filter(place -> place.device() instanceof Window || place.own().isExecutable())
            .toArray(Attachment[]::new);
    windows = new Window[places.length];
    for (int i = 0; i < places.length; i++) {
      windows[i] =
          places[i].device() instanceof Window window ? window : overOwn(places[i].device());
    }
  }

  /** A read of a user's executable memory has no side effect. */
  private static Window overOwn(Device memory) {
    return new Window() {
      @Override
      public int stored(int offset) {
        return read(Access.word(offset));
      }

      @Override
      public int read(Access access) {
        return memory.read(access);
      }
    };
  }

  /** Returns the stored word that holds {@code address}, with no side effect; 0 outside them. */
  public int fetch(int address) {
    int i = indexOf(address);
    return i < 0 ? 0 : windows[i].stored((address - places[i].base()) & ~3);
  }

  public boolean contains(int address) {
    return indexOf(address) >= 0;
  }

  private int indexOf(int address) {
    int i = places.length - 1;
    while (i >= 0 && !places[i].contains(address)) {
      i--;
    }
    return i;
  }
}
