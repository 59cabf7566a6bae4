package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.rtl.internal.ProbeNames;

/** Restarts the chip for a debugger, and remembers through that reset whether to halt the hart. */
final class DebugReset extends Module {
  /** The only reset of {@link #haltPending}; released in step with this module's clock. */
  final Bit powerOn = input();

  final Bit request = input();

  /** Read with {@link #request}. */
  final Bit thenHalt = input();

  final Bit debugMode = input();

  /** Straight from a flop, as it drives an asynchronous reset. The reset it causes clears it. */
  final Bit chipReset = output();

  /** High from the request until the restarted hart has entered debug mode. */
  final Bit haltPending = output();

  DebugReset() {
    describe("Resets the chip for a debugger, and then halts the hart if asked to");
    var resetting = reg().init(false);
    probe(ProbeNames.DEBUGGER_RESET, resetting);
    when(request, () -> resetting.set(true));
    chipReset.set(resetting);

    // The hart that asks for the reset is itself in debug mode until the reset reaches it.
    var halted = all(debugMode, resetting.not(), domain().inReset().not());
    useDomain(ClockDomain.of(domain().clock()).withAsyncReset(powerOn));
    var halting = reg().init(false);
    when(request, () -> halting.set(thenHalt)).elseWhen(halted, () -> halting.set(false));
    haltPending.set(halting);
  }
}
