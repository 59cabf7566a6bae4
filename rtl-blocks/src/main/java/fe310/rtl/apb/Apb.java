package fe310.rtl.apb;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/**
 * An APB4 bus of 32 bits to one slave, which a master declares with {@code output}. A slave that
 * never waits sets {@link #pready} to 1, and one that never fails sets {@link #pslverr} to 0.
 */
public final class Apb extends Bundle {
  public final Bit psel = bit();
  public final Bit penable = bit();
  public final Bit pwrite = bit();

  /** In bytes, and a multiple of 4. */
  public final UInt paddr;

  public final UInt pprot = uint(3);
  public final UInt pwdata = uint(32);

  /** The bytes that a write changes; 0 in a read. */
  public final UInt pstrb = uint(4);

  public final Bit pready = flip(bit());
  public final UInt prdata = flip(uint(32));
  public final Bit pslverr = flip(bit());

  public Apb(int addressBits) {
    paddr = uint(addressBits);
  }
}
