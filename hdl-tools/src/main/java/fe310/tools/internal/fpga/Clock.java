package fe310.tools.internal.fpga;

/**
 * A clock of a top module, as constraints and timing reports need it.
 *
 * @param name what the constraints call it
 * @param net a wire of the top module that carries it and keeps its name through synthesis
 * @param origin for a pin its port; else the path, joined by {@code /}, that ends in the name given
 *     to the {@link Primitives} that put it out
 */
public record Clock(String name, String net, Source source, String origin, long hertz) {
  /** Where a clock comes from. */
  public enum Source {
    /** The board's oscillator, on a pin that is meant for clocks. */
    OSCILLATOR,
    /** Any other pin. The clock must be slow enough for ordinary routing. */
    PIN,
    PLL,
    /** Flip-flops, through {@link Primitives#globalClock}. */
    LOGIC
  }

  public static Clock oscillator(Pin pin, long hertz) {
    return new Clock("oscillator", pin.port(), Source.OSCILLATOR, pin.port(), hertz);
  }

  public String megahertz() {
    return Pll.megahertz(hertz);
  }

  /** In nanoseconds. */
  public String period() {
    return Pll.nanoseconds(hertz).toPlainString();
  }
}
