package fe310.model.internal.checker;

import fe310.model.internal.device.Bits;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value for each {@link Port}, packed into a few words so that they are quick to log and compare.
 */
@SuppressWarnings("EnumOrdinal") // Tables by port, on the path of every change.
public final class Levels {
  /** The ports that hold the PLIC's sources, the lowest ids first. */
  public static final List<Port> PLIC_SOURCES =
      List.of(Port.PLIC_SOURCES0, Port.PLIC_SOURCES1, Port.PLIC_SOURCES2, Port.PLIC_SOURCES3);

  public static final int WORDS;

  private static final Port[] PORTS = Port.values();
  private static final int[] POSITIONS = new int[PORTS.length];

  static {
    int position = 0;
    for (Port port : PORTS) {
      int room = Integer.SIZE - position % Integer.SIZE;
      position += port.width() > room ? room : 0;
      POSITIONS[port.ordinal()] = position;
      position += port.width();
    }
    WORDS = (position + Integer.SIZE - 1) / Integer.SIZE;
  }

  private final int[] words = new int[WORDS];

  /** Returns where a port's lowest bit lies, counted from bit 0 of the first word. */
  public static int position(Port port) {
    return POSITIONS[port.ordinal()];
  }

  /** Returns ones in all the bits of the ports that have a role. */
  public static Levels of(Port.Role role) {
    var mask = new Levels();
    Arrays.stream(PORTS).filter(port -> port.role() == role).forEach(port -> mask.set(port, -1));
    return mask;
  }

  public int get(Port port) {
    int position = position(port);
    return words[position / Integer.SIZE] >>> position & Bits.ones(port.width());
  }

  public boolean isHigh(Port port) {
    return get(port) != 0;
  }

  public void set(Port port, int value) {
    int position = position(port);
    int field = Bits.ones(port.width()) << position;
    int index = position / Integer.SIZE;
    words[index] = (words[index] & ~field) | (value << position & field);
  }

  public void set(Port port, boolean high) {
    set(port, high ? 1 : 0);
  }

  /** Sets only the bits in {@code mask}. */
  public void set(Port port, int value, int mask) {
    set(port, (get(port) & ~mask) | (value & mask));
  }

  public void copy(Levels other) {
    read(other.words, 0);
  }

  /** Takes {@link #WORDS} packed words. */
  public void read(int[] packed, int at) {
    System.arraycopy(packed, at, words, 0, WORDS);
  }

  /** Returns the first port in which the two differ, if any. */
  public @Nullable Port firstDifference(Levels other) {
    if (Arrays.equals(words, other.words)) {
      return null;
    }
    return Arrays.stream(PORTS)
        .filter(port -> get(port) != other.get(port))
        .findFirst()
        .orElseThrow();
  }

  /** Counts the bits of {@code mask} in which the two differ. */
  public int countDifferences(Levels other, Levels mask) {
    int count = 0;
    for (int index = 0; index < WORDS; index++) {
      count += Integer.bitCount((words[index] ^ other.words[index]) & mask.words[index]);
    }
    return count;
  }
}
