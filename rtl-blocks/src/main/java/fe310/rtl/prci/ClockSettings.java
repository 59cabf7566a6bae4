package fe310.rtl.prci;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/** The register fields that decide the frequency of hfclk, for whatever makes that clock. */
public final class ClockSettings extends Bundle {
  public final UInt hfroscdiv = uint(6).comment("Ring oscillator divides by this + 1");
  public final UInt hfrosctrim = uint(5).comment("Ring oscillator trim");
  public final Bit hfroscen = bit().comment("1: ring oscillator on");
  public final Bit hfxoscen = bit().comment("1: crystal oscillator on");
  public final UInt pllr = uint(3).comment("PLL divides its reference by this + 1");
  public final UInt pllf = uint(6).comment("PLL multiplies by 2 * (this + 1)");
  public final UInt pllq = uint(2).comment("PLL divides its output by 2 to this power");
  public final Bit pllsel = bit().comment("1: hfclk from the PLL; 0: from the ring oscillator");
  public final Bit pllrefsel =
      bit().comment("1: the PLL's reference is the crystal; 0: the ring oscillator");
  public final Bit pllbypass = bit().comment("1: the PLL passes its reference through");
  public final UInt plloutdiv = uint(6).comment("Final divider divides by 2 * (this + 1)");
  public final Bit plloutdivby1 = bit().comment("1: final divider bypassed");
}
