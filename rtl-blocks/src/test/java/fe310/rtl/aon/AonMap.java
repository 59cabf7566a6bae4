package fe310.rtl.aon;

import fe310.sim.internal.tilelink.TileLinkMaster;

/** Offsets and magic words of the always-on block. */
final class AonMap {
  static final int WDOGCFG = 0x000;
  static final int WDOGCOUNT = 0x008;
  static final int WDOGS = 0x010;
  static final int WDOGFEED = 0x018;
  static final int WDOGKEY = 0x01C;
  static final int WDOGCMP = 0x020;
  static final int RTCCFG = 0x040;
  static final int RTCCOUNTLO = 0x048;
  static final int RTCCOUNTHI = 0x04C;
  static final int RTCS = 0x050;
  static final int RTCCMP = 0x060;
  static final int BACKUP = 0x080;
  static final int PMUWAKEUPI = 0x100;
  static final int PMUSLEEPI = 0x120;
  static final int PMUIE = 0x140;
  static final int PMUCAUSE = 0x144;
  static final int PMUSLEEP = 0x148;
  static final int PMUKEY = 0x14C;

  static final int KEY = 0x0051_F15E;
  static final int FOOD = 0x0D09_F00D;
  static final int RSTEN = 1 << 8;
  static final int ZEROCMP = 1 << 9;
  static final int ALWAYS = 1 << 12;
  static final int WHILE_AWAKE = 1 << 13;
  static final int IP = 1 << 28;
  static final int WAKE_BY_RTC = 1 << 1;
  static final int WAKE_BY_PIN = 1 << 2;

  private AonMap() {}

  /** Opens the key of the register's unit, then writes the register. */
  static void unlockAndWrite(TileLinkMaster bus, int offset, int value) {
    bus.write(offset < PMUWAKEUPI ? WDOGKEY : PMUKEY, KEY);
    bus.write(offset, value);
  }
}
