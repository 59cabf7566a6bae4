package fe310.rtl.wishbone;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/**
 * A Wishbone B4 bus of 32 bits with byte selects, which a master declares with {@code output}. A
 * slave that has no {@link #err}, {@link #rty} or {@link #stall} sets it to 0.
 */
public final class Wishbone extends Bundle {
  /** When the master takes back its strobe. */
  public enum Mode {
    /** With the slave's answer. {@link #stall} plays no part. */
    CLASSIC,
    /** After the first cycle in which {@link #stall} is 0. */
    PIPELINED
  }

  public final Bit cyc = bit();
  public final Bit stb = bit();
  public final Bit we = bit();

  /** In bytes, and a multiple of 4. A slave that counts words takes it from bit 2 up. */
  public final UInt adr;

  public final UInt sel = uint(4);
  public final UInt dat_w = uint(32);
  public final UInt dat_r = flip(uint(32));
  public final Bit ack = flip(bit());
  public final Bit err = flip(bit());
  public final Bit rty = flip(bit());
  public final Bit stall = flip(bit());

  public Wishbone(int addressBits) {
    adr = uint(addressBits);
  }
}
