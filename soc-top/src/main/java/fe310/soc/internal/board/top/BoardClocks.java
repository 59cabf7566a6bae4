package fe310.soc.internal.board.top;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.tools.internal.fpga.Pll;
import fe310.tools.internal.fpga.Primitives;

/**
 * The chip's two clocks and its power-on reset. The reset asserts as soon as the PLL loses lock,
 * and ends on the fourth {@code lfclk} edge after it has locked, so both clocks tick during it.
 */
final class BoardClocks extends Module {
  private static final int LOCK_STAGES = 2;
  private static final int POWER_ON_STAGES = 4;

  final Bit oscillator = input();
  final Bit hfclk = output();
  final Bit lfclk = output();
  final Bit powerOnN = output().named("por_n");

  BoardClocks(Primitives primitives, Pll setting) {
    describe(
        "Makes %s MHz, 32768 Hz and the power-on reset from the %s MHz oscillator"
            .formatted(Pll.megahertz(setting.outputHz()), Pll.megahertz(setting.inputHz())));
    var pll = primitives.pll(oscillator, setting);
    hfclk.set(primitives.globalClock("hfclk", pll.clock()));
    Bit unlocked = pll.locked().not();

    Bit starting = scope("lock", () -> settled(hfclk, unlocked, LOCK_STAGES)).not();
    useDomain(ClockDomain.of(hfclk).withReset(starting));
    var divider = child(new SlowClock(setting.outputNumerator(), setting.outputDenominator()));
    lfclk.set(primitives.globalClock("lfclk", divider.slow));

    powerOnN.set(scope("power", () -> settled(lfclk, unlocked, POWER_ON_STAGES)));
  }

  /** Falls at once with {@code reset}, and rises so many edges of the clock after it ends. */
  private static Bit settled(Bit clock, Bit reset, int stages) {
    return inDomain(
        ClockDomain.of(clock).withAsyncReset(reset),
        () -> {
          var edges = reg(stages).init(0).attribute("ASYNC_REG", "TRUE");
          edges.set(cat(edges.bits(stages - 2, 0), Bit.TRUE));
          return edges.msb();
        });
  }
}
