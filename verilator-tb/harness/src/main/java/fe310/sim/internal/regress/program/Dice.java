package fe310.sim.internal.regress.program;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Random choices that are the same for a seed on every JDK. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    // Random's first outputs are alike for neighbouring seeds, unless the seed is mixed first.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** From 0 up to, but without, {@code bound}. */
  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** Both ends are included. */
  public int between(int low, int high) {
    return low + below(high - low + 1);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public int word() {
    return random.nextInt();
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public int oneOf(int... choices) {
    return choices[below(choices.length)];
  }

  /** An operand, often one at which arithmetic has a corner. */
  int operand() {
    return switch (below(6)) {
      case 0 -> oneOf(0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case 1 -> (1 << below(32)) + between(-1, 1);
      case 2 -> word() >> below(32);
      default -> word();
    };
  }

  /** A number of up to so many bits, each length as likely as any other. */
  public int upToBits(int most) {
    return below(1 << between(1, most));
  }

  /** A word with no bit set, or one in eight, or one in four. */
  public int fewBits() {
    return sparseWord() & oneOf(0, word(), word(), -1);
  }

  /** A word with one bit in four set. */
  public int sparseWord() {
    int half = word();
    return half & word();
  }

  /** A word with three bits in four set. */
  int denseWord() {
    int half = word();
    return half | word();
  }

  /** A value for a counter that is about to carry through many bits. */
  int nearCarry() {
    return (int) ((long) word() << between(1, Integer.SIZE)) - between(1, 8);
  }

  /** The value, now and then with random bits where the register has none. */
  int withJunk(int value, int implemented) {
    return percent(20) ? value | (word() & ~implemented) : value;
  }

  /** A 12-bit immediate, often small enough for a 16-bit instruction. */
  int immediate() {
    return switch (below(8)) {
      case 0 -> oneOf(0, -1, -2048, 2047);
      case 1, 2, 3 -> between(-32, 31);
      default -> between(-2048, 2047);
    };
  }
}
