package fe310.soc;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import fe310.rtl.spi.SpiPins;

/** The pads of the boot flash. The board pulls the four data lines up. */
public final class FlashPads extends Bundle {
  public final Bit sck = bit().comment("Flash clock");
  public final Bit cs_n = bit().comment("Flash select, active low");
  public final UInt dq_i =
      flip(uint(SpiPins.LANES)).comment("Level at each data pad; asynchronous");
  public final UInt dq_o = uint(SpiPins.LANES).comment("Level to drive on each data pad");
  public final UInt dq_oe = uint(SpiPins.LANES).comment("1: drive that data pad");
}
