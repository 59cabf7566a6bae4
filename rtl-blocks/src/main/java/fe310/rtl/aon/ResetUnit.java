package fe310.rtl.aon;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;

/**
 * Makes the always-on domain's resets from the pins and the watchdog.
 *
 * <p>The pins act at once, with no clock. The watchdog shares the clock, so it simply refills the
 * same shift register; its request ends when the reset clears its enable.
 */
final class ResetUnit extends Module {
  private static final int REGISTER_EDGES = 3;
  private static final int SEQUENCER_EDGES = 5;

  /** Active high and asynchronous: the reset pin, power-on or a debugger. */
  final Bit external = input();

  /** Starts a reset at the coming edge. */
  final Bit watchdog = input();

  /** Ends at the third edge after its source. */
  final Bit registerReset = output();

  /** Ends two edges later. */
  final Bit sequencerReset = output();

  ResetUnit() {
    describe("Stretches and orders the resets of the always-on domain.");
    useDomain(domain().withAsyncReset(external));
    var holding =
        reg(SEQUENCER_EDGES).init(UInt.ones(SEQUENCER_EDGES)).attribute("ASYNC_REG", "TRUE");
    holding.set(mux(watchdog, UInt.ones(SEQUENCER_EDGES), holding.shl(1)));

    registerReset.set(holding.bit(REGISTER_EDGES - 1));
    sequencerReset.set(holding.msb());
  }
}
