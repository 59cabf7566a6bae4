package fe310.hdl.lib;

import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.cat;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import java.math.BigInteger;
import java.util.ArrayList;

/** Between rows of bits and numbers, within the cycle. A count or index is just wide enough. */
public final class Coders {
  private Coders() {}

  /** How many bits are 1. */
  public static UInt popCount(UInt bits) {
    return sum(bits, 0, bits.width());
  }

  private static UInt sum(UInt bits, int low, int count) {
    if (count == 1) {
      return bits.bits(low, low);
    }
    int half = count / 2;
    int width = bitsFor(count);
    return sum(bits, low, half)
        .extend(width)
        .add(sum(bits, low + half, count - half).extend(width));
  }

  /** Only the lowest bit that is 1; none if there is none. */
  public static UInt lowestOne(UInt bits) {
    return bits.and(bits.negate());
  }

  /** The position of the lowest bit that is 1; 0 if there is none. */
  public static UInt indexOfLowest(UInt bits) {
    return fromOneHot(lowestOne(bits));
  }

  /** The position of the highest bit that is 1; 0 if there is none. */
  public static UInt indexOfHighest(UInt bits) {
    return fromOneHot(lowestOne(bits.reverse()).reverse());
  }

  /** That many bits, of which the one at {@code index} is 1; none if it is past the top. */
  public static UInt toOneHot(UInt index, int width) {
    return UInt.of(1, width).shl(index);
  }

  /**
   * The position of the one bit that is 1; 0 for none. Of several, it is the OR of their positions.
   */
  public static UInt fromOneHot(UInt bits) {
    var digits = new ArrayList<Bit>();
    for (int digit = bitsFor(bits.width() - 1) - 1; digit >= 0; digit--) {
      BigInteger positions = BigInteger.ZERO;
      for (int position = 0; position < bits.width(); position++) {
        positions = (position >> digit & 1) == 1 ? positions.setBit(position) : positions;
      }
      digits.add(bits.and(UInt.of(positions, bits.width())).any());
    }
    return cat(digits);
  }
}
