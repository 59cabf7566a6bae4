package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;

/** The JTAG pins, which a chip declares with {@code input}. There is no TRST. */
public final class JtagPort extends Bundle {
  public final Bit tck = bit().comment("Test clock, unrelated to the other clocks");
  public final Bit tms = bit().comment("Mode select, sampled as TCK rises");
  public final Bit tdi = bit().comment("Data in, sampled as TCK rises");
  public final Bit tdo = flip(bit()).comment("Data out, changed as TCK falls");
  public final Bit tdo_oe = flip(bit()).comment("1: drive TDO");
}
