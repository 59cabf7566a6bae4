package fe310.soc.internal.chip;

import static fe310.hdl.Hdl.*;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.UInt;
import fe310.rtl.core.Core;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.plic.Plic;
import fe310.rtl.tilelink.TileLink;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.variant.AddressMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The outputs through which lockstep sees the interrupt lines and the accesses. */
public final class LockstepPorts {
  // The names of the access taps. Blocks that code runs from can be asked along with any other.
  public static final String REGISTERS = "tap_registers";
  public static final String ALWAYS_ON = "tap_always_on";
  public static final String FLASH = "tap_flash";
  public static final String OTP = "tap_otp";
  public static final String DEBUG = "tap_debug";

  private static final int SOURCE_WORDS = 4;

  private LockstepPorts() {}

  /** Shows each line where it arrives. A PLIC source has the bit of its id. */
  public static void showInterrupts(Core core, Plic plic) {
    output().named("software_interrupt").set(core.softwareInterrupt);
    output().named("timer_interrupt").set(core.timerInterrupt);
    output().named("external_interrupt").set(core.externalInterrupt);
    output().named("debug_interrupt").set(core.debugInterrupt);
    UInt byId = cat(plic.lines, Bit.FALSE).extend(SOURCE_WORDS * Integer.SIZE);
    for (int word = 0; word < SOURCE_WORDS; word++) {
      int low = word * Integer.SIZE;
      output(Integer.SIZE).named("plic_sources" + word).set(byId.bits(low + Integer.SIZE - 1, low));
    }
  }

  /** {@code links} has each block's own end of its link. */
  public static void showAccesses(AddressMap map, Map<MemoryRegion, TileLink> links, Bit lfclk) {
    var registers = new ArrayList<AccessTap.Slave>();
    links.forEach(
        (region, link) -> {
          var slave = new AccessTap.Slave(region, link);
          if (region.equals(map.aon())) {
            inDomain(ClockDomain.of(lfclk), () -> AccessTap.watch(ALWAYS_ON, List.of(slave)));
          } else if (region.equals(MemoryMap.FLASH)) {
            AccessTap.watchWindow(FLASH, slave);
          } else if (region.equals(map.otpWindow())) {
            AccessTap.watchWindow(OTP, slave);
          } else if (region.equals(map.debug())) {
            AccessTap.watch(DEBUG, List.of(slave));
          } else {
            registers.add(slave);
          }
        });
    AccessTap.watch(REGISTERS, registers);
  }
}
