package fe310.rtl.aon;

import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.inDomain;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.UInt;

/** Remembers the source of the latest reset: 0 power-on, 1 the pin, 2 the watchdog. */
final class ResetCause {
  static final int POWER_ON = 0;
  static final int PIN = 1;
  private static final int WATCHDOG = 2;

  private ResetCause() {}

  /** For a chip with no detector, which takes power-on for the pin. */
  static UInt withoutPowerOn(ClockDomain slow, Bit pinOrPowerOn, Bit watchdog) {
    var lastSource = inDomain(slow.withAsyncReset(pinOrPowerOn), () -> reg(2).init(PIN));
    when(watchdog, () -> lastSource.set(WATCHDOG));
    return lastSource;
  }

  /**
   * An FPGA's flip-flop cannot be both set and cleared with no clock. So the pin sets its bit at
   * once, and power-on clears that at the first edge, long before anything can read it.
   */
  static UInt withPowerOn(ClockDomain slow, Bit powerOn, Bit pin, Bit watchdog) {
    var justPowered = inDomain(slow.withAsyncReset(powerOn), () -> reg().init(true));
    var byPin = inDomain(slow.withAsyncReset(pin), () -> reg().init(true));
    var pinOrPowerOn = pin.or(powerOn);
    var byWatchdog = inDomain(slow.withAsyncReset(pinOrPowerOn), () -> reg().init(false));
    justPowered.set(false);
    when(justPowered.or(watchdog), () -> byPin.set(false));
    when(watchdog, () -> byWatchdog.set(true));
    return cat(byWatchdog, byPin);
  }
}
