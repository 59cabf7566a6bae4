package fe310.model.internal.device;

import java.util.List;

/** The executable regions of a chip, as an instruction cache may hold them. */
public final class Windows {
  private final Attachment[] places;
  private final Window[] windows;

  public Windows(List<Attachment> attachments) {
    places =
        attachments.stream()
            .filter(place -> place.device() instanceof Window)
            .toArray(Attachment[]::new);
    windows = new Window[places.length];
    for (int i = 0; i < places.length; i++) {
      windows[i] = (Window) places[i].device();
    }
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
