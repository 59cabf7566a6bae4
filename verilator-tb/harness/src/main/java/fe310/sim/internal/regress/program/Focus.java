package fe310.sim.internal.regress.program;

import fe310.soc.config.ChipConfig;

/** What a seed's program is mainly for. */
public enum Focus {
  /** Its result does not depend on timing, so it can be compared with another run's. */
  CORE,

  /** It works the devices without restraint and survives resets. Only lockstep can judge it. */
  DEVICES;

  /** A program that wrecks the flash has to run from the DTIM. */
  private static final int LEAST_DTIM_FOR_DEVICES = 4096;

  private static final long OWN_STREAM = 0x5EEDL << 40;

  public static Focus of(ChipConfig config, long seed) {
    boolean fits = config.dtimSize() >= LEAST_DTIM_FOR_DEVICES;
    return fits && new Dice(seed ^ OWN_STREAM).percent(50) ? DEVICES : CORE;
  }
}
