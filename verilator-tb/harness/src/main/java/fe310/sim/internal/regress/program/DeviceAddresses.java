package fe310.sim.internal.regress.program;

import fe310.soc.internal.variant.AddressMap;
import fe310.soc.internal.variant.ChipVariant;

/** The device registers that every random program uses. */
final class DeviceAddresses {
  final int msip;
  final int mtimecmp;
  final int mtime;

  /** The PLIC number of {@link Layout#INTERRUPT_PIN}. */
  final int pinInterrupt;

  final int plicPriorities;
  final int plicEnables;
  final int plicClaim;
  final int gpio;

  /** Drive strengths: 32 bits of storage with no logical effect. */
  final int gpioDs;

  final int aonBackup;

  /** Whether the always-on block and the GPIO have the registers that the G002 added. */
  final boolean hasG002Blocks;

  DeviceAddresses(ChipVariant variant) {
    AddressMap map = variant.map();
    int clint = (int) map.clint().base();
    msip = clint + ClintPieces.MSIP;
    mtimecmp = clint + ClintPieces.MTIMECMP;
    mtime = clint + ClintPieces.MTIME;
    pinInterrupt = variant.interrupts().gpio() + Layout.INTERRUPT_PIN;
    plicPriorities = (int) map.plic().base();
    plicEnables = plicPriorities + PlicPieces.ENABLES;
    plicClaim = plicPriorities + PlicPieces.CLAIM;
    gpio = (int) map.gpio().base();
    gpioDs = gpio + GpioPieces.DS;
    aonBackup = (int) map.aon().base() + AlwaysOnPieces.BACKUP;
    hasG002Blocks = variant.generation() == ChipVariant.Generation.G002;
  }
}
