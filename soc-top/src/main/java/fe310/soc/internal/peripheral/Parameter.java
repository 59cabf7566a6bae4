package fe310.soc.internal.peripheral;

import fe310.soc.internal.Range;
import java.util.List;

/**
 * A number that a kind of peripheral takes.
 *
 * @param key its name under {@code peripherals.NAME}
 * @param fallback its value where neither the file nor the preset gives one
 * @param samples the values that random configurations try
 */
public record Parameter(String key, Range range, int fallback, List<Integer> samples) {
  public static final Parameter FIFO_DEPTH =
      new Parameter("fifo_depth", Range.powersOfTwo(2, 256), 8, List.of(2, 4, 8, 16, 64));
}
