package fe310.rtl.axi;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/**
 * An AXI4-Lite bus of 32 bits, which a master declares with {@code output}. Addresses are in bytes,
 * and multiples of 4.
 */
public final class AxiLite extends Bundle {
  public final Bit awvalid = bit();
  public final Bit awready = flip(bit());
  public final UInt awaddr;
  public final UInt awprot = uint(3);

  public final Bit wvalid = bit();
  public final Bit wready = flip(bit());
  public final UInt wdata = uint(32);
  public final UInt wstrb = uint(4);

  public final Bit bvalid = flip(bit());
  public final Bit bready = bit();
  public final UInt bresp = flip(uint(2));

  public final Bit arvalid = bit();
  public final Bit arready = flip(bit());
  public final UInt araddr;
  public final UInt arprot = uint(3);

  public final Bit rvalid = flip(bit());
  public final Bit rready = bit();
  public final UInt rdata = flip(uint(32));
  public final UInt rresp = flip(uint(2));

  public AxiLite(int addressBits) {
    awaddr = uint(addressBits);
    araddr = uint(addressBits);
  }
}
