package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.rtl.cdc.ResetSynchronizer;
import fe310.rtl.tilelink.TileLink;

/**
 * RISC-V external debug 0.11 for one hart, from the JTAG pins to the debug interrupt.
 *
 * <p>The debugger writes a short program into the debug RAM and raises the interrupt. The hart
 * enters the {@link DebugRom}, which runs the program and clears the interrupt. Make it in the
 * hart's clock domain, and map {@link #bus} at address 0.
 */
public final class DebugUnit extends Module {
  /** The FE310-G000's JTAG identity, by which OpenOCD knows it. */
  public static final int IDCODE = 0x10E3_1913;

  public final JtagPort jtag = input(new JtagPort());

  /** Active low and asynchronous. It alone resets the JTAG side. */
  public final Bit powerOnN = input();

  /** TL-UL: fetches need a fragmenter in front. */
  public final TileLink bus = input(new TileLink(HartMap.ADDRESS_BITS));

  /** To the hart. For a halt at reset, it is high before the first instruction. */
  public final Bit interrupt = output();

  public final Bit debugMode = input();

  /** From the hart, for one cycle: a reset bit of dcsr was written. */
  public final Bit resetRequest = input();

  /** With {@link #resetRequest}: stop at the first instruction afterwards. */
  public final Bit resetHalts = input();

  /** Must reset the chip, this unit's clock domain included, as its reset pin would. */
  public final Bit chipReset = output();

  public DebugUnit() {
    describe("JTAG debug access: transport, clock crossing, debug module and reset control");
    var powerOn = child(new ResetSynchronizer(2));
    var poweringOn = powerOnN.not();
    powerOn.in.set(poweringOn);

    var tck = ClockDomain.of(jtag.tck).withAsyncReset(poweringOn);
    var transport = inDomain(tck, () -> child(new JtagTransport()));
    transport.attach(jtag);

    var crossing =
        inDomain(tck, () -> child(new DebugCrossing<>(DbusRequest::new, DbusResponse::new)));
    crossing.coreClock.set(domain().clock());
    crossing.corePowerOn.set(powerOn.out);
    connect(transport.request, crossing.request);
    connect(crossing.response, transport.response);

    var debugModule = child(new DebugModule());
    connect(bus, debugModule.bus);
    connect(crossing.access, debugModule.access);
    connect(debugModule.result, crossing.result);

    var resetControl = child(new DebugReset());
    resetControl.powerOn.set(powerOn.out);
    resetControl.request.set(resetRequest.or(debugModule.resetRequest));
    resetControl.thenHalt.set(mux(resetRequest, resetHalts, debugModule.resetHalts));
    resetControl.debugMode.set(debugMode);
    chipReset.set(resetControl.chipReset);
    interrupt.set(debugModule.interrupt.or(resetControl.haltPending));
  }
}
