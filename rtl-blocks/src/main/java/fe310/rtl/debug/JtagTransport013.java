package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.rtl.internal.ProbeNames;

/**
 * The test access port of version 0.13, whose registers are {@code dtmcs} and {@code dmi}.
 *
 * <p>It also holds the debug module's {@code dmcontrol}, so that a debugger can begin and end a
 * reset while the core has no clock. An access to that is never busy.
 */
final class JtagTransport013 extends JtagTap {
  private static final int VERSION = 1;
  private static final int DMIRESET = 16;
  private static final int DMIHARDRESET = 17;
  private static final int OP_READ = 1;
  private static final int OP_WRITE = 2;

  private static final int DMCONTROL = 0x10;
  private static final int HALTREQ = 31;
  private static final int RESUMEREQ = 30;
  private static final int ACKHAVERESET = 28;
  private static final int HARTSEL = 16;
  private static final int HARTSEL_BITS = 10;
  private static final int NDMRESET = 1;
  private static final int DMACTIVE = 0;

  /** Offered for one cycle, and only if it was ready at the start of the scan. */
  final Stream<DmiRequest> request = output(new Stream<>(new DmiRequest()));

  /** The result of the last request, while {@code request} is ready. */
  final DmiResponse response = input(new DmiResponse());

  final HartControl control = output(new HartControl());

  /** Straight from a flip-flop, as it drives an asynchronous reset. */
  final Bit chipReset = output();

  private final UInt op = shifter.bits(1, 0);
  private final UInt data = shifter.bits(Integer.SIZE + 1, 2);
  private final UInt address = shifter.bits(shifter.width() - 1, Integer.SIZE + 2);

  private final UInt lastAddress = reg(DmiRequest.ADDRESS_BITS).init(0);
  private final Bit lastWasRead = reg().init(false);

  private final Bit dmactive = reg().init(false);
  private final Bit ndmreset = reg().init(false);
  private final UInt hartsel = reg(HARTSEL_BITS).init(0);
  private final Bit haltreq = reg().init(false);
  private final Bit resumeToggle = reg().init(false);
  private final Bit acknowledgeToggle = reg().init(false);
  private final Bit hartExists = hartsel.eq(0);

  JtagTransport013() {
    describe("JTAG test access port with the IDCODE, dtmcs and dmi registers, and dmcontrol");
    var dtmcs =
        cat(
            UInt.of(IDLE_CLOCKS, 3),
            stickyBusy.repeat(2),
            UInt.of(DmiRequest.ADDRESS_BITS, 6),
            UInt.of(VERSION, 4));
    scan(DebugUnit013.IDCODE, dtmcs, request.ready, this::captureResult);
    startRequest();
    var clearsBusy = writesControl.and(shifter.bit(DMIRESET).or(shifter.bit(DMIHARDRESET)));
    when(clearsBusy, () -> stickyBusy.set(false));

    control.active.set(dmactive);
    control.halt.set(haltreq);
    control.resumes.set(resumeToggle);
    control.acknowledges.set(acknowledgeToggle);
    chipReset.set(ndmreset);
    probe(ProbeNames.DEBUGGER_RESET, ndmreset);
  }

  private void captureResult() {
    var dmcontrol =
        cat(haltreq.and(hartExists), UInt.of(0, 5), hartsel, UInt.of(0, 14), ndmreset, dmactive);
    var word = mux(lastAddress.eq(DMCONTROL), dmcontrol, response.data);
    shifter.set(cat(lastAddress, mux(lastWasRead, word, 0), UInt.of(0, 2)));
  }

  private void startRequest() {
    var reads = op.eq(OP_READ);
    var writes = op.eq(OP_WRITE);
    var accesses = reads.or(writes);
    var staysHere = address.eq(DMCONTROL);

    request.valid.set(all(startsRequest, accesses, staysHere.not()));
    request.payload.writes.set(writes);
    request.payload.data.set(data);
    request.payload.address.set(address);
    request.payload.hartExists.set(hartExists);
    when(
        startsRequest,
        () -> {
          lastAddress.set(mux(accesses, address, 0));
          lastWasRead.set(reads);
          when(writes.and(staysHere), this::writeDmcontrol);
        });
  }

  /** The other fields count only if the module is active both before and after the write. */
  private void writeDmcontrol() {
    var staysActive = dmactive.and(data.bit(DMACTIVE));
    var chosenHart = data.bits(HARTSEL + HARTSEL_BITS - 1, HARTSEL);
    dmactive.set(data.bit(DMACTIVE));
    ndmreset.set(staysActive.and(data.bit(NDMRESET)));
    hartsel.set(mux(staysActive, chosenHart, 0));
    when(staysActive.not(), () -> haltreq.set(false)).elseWhen(chosenHart.eq(0), this::tellHart);
  }

  private void tellHart() {
    haltreq.set(data.bit(HALTREQ));
    resumeToggle.set(resumeToggle.xor(data.bit(RESUMEREQ).andNot(data.bit(HALTREQ))));
    acknowledgeToggle.set(acknowledgeToggle.xor(data.bit(ACKHAVERESET)));
  }
}
