package fe310.soc.config;

import static fe310.rtl.core.MemoryRegion.Access.READ_EXECUTE;
import static fe310.rtl.core.MemoryRegion.Access.READ_WRITE;
import static fe310.rtl.core.MemoryRegion.Access.READ_WRITE_EXECUTE;

import fe310.rtl.core.MemoryRegion;

/** The FE310-G000's addresses and interrupt numbers that no key moves. */
public final class MemoryMap {
  public static final MemoryRegion DEBUG = new MemoryRegion("debug", 0, 0x1000, READ_WRITE_EXECUTE);
  public static final MemoryRegion MASK_ROM =
      new MemoryRegion("mask_rom", 0x1000, 0x2000, READ_EXECUTE);
  public static final MemoryRegion OTP_WINDOW =
      new MemoryRegion("otp_window", 0x2_0000, 0x2000, READ_EXECUTE);
  public static final MemoryRegion CLINT = registers("clint", 0x0200_0000, 0x1_0000);
  public static final MemoryRegion PLIC = registers("plic", 0x0C00_0000, 0x400_0000);
  public static final MemoryRegion AON = registers("aon", 0x1000_0000, 0x8000);
  public static final MemoryRegion PRCI = registers("prci", 0x1000_8000, 0x8000);
  public static final MemoryRegion OTP = registers("otp", 0x1001_0000, 0x1000);
  public static final MemoryRegion GPIO = registers("gpio", 0x1001_2000, 0x1000);
  public static final MemoryRegion FLASH =
      new MemoryRegion("flash", 0x2000_0000, 0x2000_0000, READ_EXECUTE);
  public static final long DTIM_BASE = 0x8000_0000L;

  public static final int WATCHDOG_INTERRUPT = 1;
  public static final int RTC_INTERRUPT = 2;

  /** The interrupt of GPIO pin 0; the other pins follow. */
  public static final int GPIO_INTERRUPT = 8;

  public static final int GPIO_PINS = 32;

  private MemoryMap() {}

  private static MemoryRegion registers(String name, long base, long size) {
    return new MemoryRegion(name, base, size, READ_WRITE);
  }
}
