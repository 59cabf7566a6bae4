package fe310.tools.internal.fpga;

import java.util.Collections;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a data sheet allows a PLL. Frequencies are in MHz.
 *
 * @param cell the primitive's name, for messages
 * @param outputDividers for each loop divider, since some PLLs chain the two
 * @param detector the input after its divider
 * @param fedBack the VCO after the loop divider
 */
public record PllLimits(
    String cell,
    NavigableSet<Integer> inputDividers,
    NavigableSet<Integer> feedbackDividers,
    NavigableSet<Integer> loopDividers,
    IntFunction<NavigableSet<Integer>> outputDividers,
    Range input,
    Range detector,
    Range fedBack,
    Range vco,
    double maxOutput) {

  /** Both ends are included. */
  public record Range(double low, double high) {
    boolean contains(double value) {
      return low <= value && value <= high;
    }
  }

  /** Every whole number from one to the other. */
  static NavigableSet<Integer> dividers(int lowest, int highest) {
    return Collections.unmodifiableNavigableSet(
        new TreeSet<>(IntStream.rangeClosed(lowest, highest).boxed().toList()));
  }
}
