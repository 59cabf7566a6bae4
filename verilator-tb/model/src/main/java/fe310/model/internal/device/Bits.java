package fe310.model.internal.device;

/** Arithmetic on register fields, each given as the mask of its bits. */
public final class Bits {
  private Bits() {}

  /** Returns the mask of bits {@code high} down to {@code low}. */
  public static int range(int high, int low) {
    return ones(high - low + 1) << low;
  }

  /** Returns the mask of the lowest {@code count} bits, 0 to 32. */
  public static int ones(int count) {
    return (int) ((1L << count) - 1);
  }

  /** Returns the value of a field, moved down to bit 0. */
  public static int get(int word, int field) {
    return (word & field) >>> Integer.numberOfTrailingZeros(field);
  }

  public static boolean any(int word, int field) {
    return (word & field) != 0;
  }

  /** Returns {@code field} if the condition holds, else 0. */
  public static int when(boolean condition, int field) {
    return condition ? field : 0;
  }

  public static int reverseByte(int value) {
    return Integer.reverse(value) >>> (Integer.SIZE - Byte.SIZE);
  }

  public static long withLowWord(long value, int word) {
    return (value & 0xFFFF_FFFF_0000_0000L) | Integer.toUnsignedLong(word);
  }

  public static long withHighWord(long value, int word) {
    return (value & 0xFFFF_FFFFL) | ((long) word << Integer.SIZE);
  }
}
