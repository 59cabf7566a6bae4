package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.rtl.cdc.ResetSynchronizer;
import fe310.rtl.tilelink.TileLink;

/**
 * RISC-V external debug 0.13 for one hart, from the JTAG pins to the halt request.
 *
 * <p>A halted hart is parked in the {@link DebugRom013}. From there it carries out the debugger's
 * abstract commands, which move a register and run the program buffer. Make it in the hart's clock
 * domain, and map {@link #bus} at address 0. Of that domain's reset it only takes note.
 */
public final class DebugUnit013 extends Module {
  /** The FE310-G002's JTAG identity. */
  public static final int IDCODE = 0x2000_0913;

  public final JtagPort jtag = input(new JtagPort());

  /** Active low and asynchronous. It alone resets the debugger's registers. */
  public final Bit powerOnN = input();

  /** TL-UL: fetches need a fragmenter in front. */
  public final TileLink bus = input(new TileLink(HartMap.ADDRESS_BITS));

  /** The halt request: a level, which lasts through the hart's reset. */
  public final Bit interrupt = output();

  /** {@code ndmreset}, from a flip-flop of TCK. Must reset the chip, however short it is. */
  public final Bit chipReset = output();

  public DebugUnit013() {
    describe("JTAG debug access of version 0.13: transport, clock crossing and debug module");
    var powerOn = child(new ResetSynchronizer(2));
    var poweringOn = powerOnN.not();
    powerOn.in.set(poweringOn);

    var tck = ClockDomain.of(jtag.tck).withAsyncReset(poweringOn);
    var transport = inDomain(tck, () -> child(new JtagTransport013()));
    transport.attach(jtag);
    chipReset.set(transport.chipReset);

    var crossing =
        inDomain(tck, () -> child(new DebugCrossing<>(DmiRequest::new, DmiResponse::new)));
    crossing.coreClock.set(domain().clock());
    crossing.corePowerOn.set(powerOn.out);
    connect(transport.request, crossing.request);
    connect(crossing.response, transport.response);

    var debugModule = child(new DebugModule013());
    debugModule.powerOn.set(powerOn.out);
    connect(bus, debugModule.bus);
    connect(transport.control, debugModule.control);
    connect(crossing.access, debugModule.access);
    connect(debugModule.result, crossing.result);
    interrupt.set(debugModule.haltRequest);
  }
}
