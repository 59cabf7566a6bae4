package fe310.tools.internal.fpga;

import fe310.soc.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A setting of the FPGA's PLL. The VCO runs at {@code inputHz / inputDivider * feedbackDivider *
 * loopDivider}, and the output at that over {@code outputDivider}.
 *
 * @param loopDivider the divider of the output that is fed back, or 1 if the VCO itself is
 */
public record Pll(
    long inputHz, int inputDivider, int feedbackDivider, int loopDivider, int outputDivider) {

  private static final double MEGA = 1e6;

  /** Beyond this, the clock is no longer the one that was asked for. */
  private static final double TOLERANCE = 0.01;

  /**
   * The legal setting nearest to a frequency. Among equals it has the fastest phase detector, then
   * the VCO nearest the middle of its range.
   *
   * @throws BadInputException if none comes within 1 %
   */
  public static Pll solve(PllLimits limits, long inputHz, double wantedMhz) {
    if (!(wantedMhz > 0) || Double.isInfinite(wantedMhz)) {
      throw new BadInputException("--clock-mhz must be a positive number, not " + wantedMhz);
    }
    Optional<Pll> best = nearest(limits, inputHz, wantedMhz);
    if (best.isEmpty()) {
      throw new BadInputException(
          "the PLL (%s) cannot lock to oscillator_mhz = %s; it takes %.0f to %.0f MHz"
              .formatted(
                  limits.cell(), megahertz(inputHz), limits.input().low(), limits.input().high()));
    }
    Pll pll = best.get();
    if (Math.abs(pll.outputMhz() - wantedMhz) > TOLERANCE * wantedMhz) {
      throw new BadInputException(
          "--clock-mhz %s: the PLL cannot come within 1 %% of that from %s MHz; the nearest is %s"
              .formatted(wantedMhz, megahertz(inputHz), megahertz(pll.outputHz())));
    }
    return pll;
  }

  /** A frequency in MHz, to the nearest Hz and with no trailing zeros. */
  public static String megahertz(long hertz) {
    return BigDecimal.valueOf(hertz, 6).stripTrailingZeros().toPlainString();
  }

  /** The period of a frequency in nanoseconds, to three places. */
  public static BigDecimal nanoseconds(long hertz) {
    return BigDecimal.TEN.pow(9).divide(BigDecimal.valueOf(hertz), 3, RoundingMode.HALF_EVEN);
  }

  /** The output is exactly {@code outputNumerator() / outputDenominator()} Hz. */
  public long outputNumerator() {
    return inputHz * feedbackDivider * loopDivider;
  }

  public long outputDenominator() {
    return (long) inputDivider * outputDivider;
  }

  /** The output, to the nearest Hz. */
  public long outputHz() {
    return Math.round((double) outputNumerator() / outputDenominator());
  }

  public long vcoHz() {
    return Math.round((double) outputNumerator() / inputDivider);
  }

  private double outputMhz() {
    return (double) outputNumerator() / outputDenominator() / MEGA;
  }

  private static Optional<Pll> nearest(PllLimits limits, long inputHz, double wantedMhz) {
    double middleHz = (limits.vco().low() + limits.vco().high()) / 2 * MEGA;
    double targetHz = Math.min(wantedMhz, limits.maxOutput()) * MEGA;
    Comparator<Pll> preference =
        Comparator.<Pll>comparingDouble(pll -> Math.abs(pll.outputHz() - targetHz))
            .thenComparingInt(Pll::inputDivider)
            .thenComparingDouble(pll -> Math.abs(pll.vcoHz() - middleHz))
            .thenComparingLong(pll -> -pll.vcoHz())
            .thenComparingInt(Pll::feedbackDivider);
    List<Pll> candidates = new ArrayList<>();
    for (Pll loop : lockingLoops(limits, inputHz)) {
      NavigableSet<Integer> dividers = limits.outputDividers().apply(loop.loopDivider);
      int ideal = (int) (loop.vcoHz() / targetHz);
      Stream.of(dividers.floor(ideal), dividers.higher(ideal))
          .filter(Objects::nonNull)
          .forEach(divider -> candidates.add(loop.withOutputDivider(divider)));
    }
    return candidates.stream().filter(pll -> pll.outputMhz() <= limits.maxOutput()).min(preference);
  }

  private static List<Pll> lockingLoops(PllLimits limits, long inputHz) {
    List<Pll> loops = new ArrayList<>();
    if (!limits.input().contains(inputHz / MEGA)) {
      return loops;
    }
    for (int input : limits.inputDividers()) {
      if (!limits.detector().contains(inputHz / MEGA / input)) {
        continue;
      }
      for (int feedback : limits.feedbackDividers()) {
        for (int loop : limits.loopDividers()) {
          var pll = new Pll(inputHz, input, feedback, loop, 1);
          double vcoMhz = pll.outputMhz();
          if (limits.vco().contains(vcoMhz) && limits.fedBack().contains(vcoMhz / loop)) {
            loops.add(pll);
          }
        }
      }
    }
    return loops;
  }

  private Pll withOutputDivider(int divider) {
    return new Pll(inputHz, inputDivider, feedbackDivider, loopDivider, divider);
  }
}
