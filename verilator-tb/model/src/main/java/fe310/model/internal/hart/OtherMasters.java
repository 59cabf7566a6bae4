package fe310.model.internal.hart;

import fe310.model.device.BusMaster.Request;

/** What a bus master other than the hart can reach, and what its write to the DTIM does. */
public final class OtherMasters {
  private static final int DEBUG_MODULE_BYTES = 0x1000;

  private OtherMasters() {}

  /** They have the hart's address map, less the debug module and the ITIM, and no PMP. */
  public static boolean mayMake(HartConfig config, Request request) {
    int address = request.address();
    if (config.dtim().contains(address)) {
      return true;
    }
    Region region = config.regionAt(address);
    boolean isCoresOwn =
        Integer.compareUnsigned(address, DEBUG_MODULE_BYTES) < 0 || config.itim().contains(address);
    return !isCoresOwn && (request.writes() ? region.writable() : region.readable());
  }

  /** It also ends the hart's reservation of that word. */
  public static void writeDtim(Hart hart, Request write) {
    int old = hart.dtim().word(write.address());
    hart.dtim().store(write.address(), Integer.BYTES, (old & ~write.mask()) | write.data());
    hart.loseReservationOf(write.address());
  }

  /** Says why a request is denied, for the user. */
  public static String denial(Request request) {
    return "a %s 0x%08x was denied, because nothing that a master can reach takes it there"
        .formatted(request.writes() ? "write to" : "read of", request.address());
  }
}
