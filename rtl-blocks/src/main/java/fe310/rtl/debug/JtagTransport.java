package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Stream;
import fe310.hdl.UInt;

/**
 * The test access port of version 0.11, whose registers are {@code dtmcontrol} and {@code dbus}.
 */
final class JtagTransport extends JtagTap {
  private static final int DBUSRESET = 16;

  /** Offered for one cycle, and only if it was ready at the start of the scan. */
  final Stream<DbusRequest> request = output(new Stream<>(new DbusRequest()));

  /** The result of the last request, while {@code request} is ready. */
  final DbusResponse response = input(new DbusResponse());

  private final UInt lastAddress = reg(DbusRequest.ADDRESS_BITS).init(0);
  private final Bit stickyFailure = reg().init(false);

  JtagTransport() {
    describe("JTAG test access port with the IDCODE, dtmcontrol and dbus registers");
    var dtmcontrol =
        cat(
            UInt.of(IDLE_CLOCKS, 3),
            stickyFailure,
            stickyFailure.or(stickyBusy),
            UInt.of(DbusRequest.ADDRESS_BITS, 4),
            UInt.of(0, 4));
    scan(DebugUnit.IDCODE, dtmcontrol, request.ready, this::captureResult);
    startRequest();
    when(
        writesControl.and(shifter.bit(DBUSRESET)),
        () -> {
          stickyBusy.set(false);
          stickyFailure.set(false);
        });
  }

  private void captureResult() {
    shifter.set(cat(lastAddress, response.data, Bit.FALSE, response.refused));
    when(response.refused, () -> stickyFailure.set(true));
  }

  /** After a failure every request becomes a no-operation at address 0. */
  private void startRequest() {
    request.valid.set(startsRequest);
    request.payload.unpack(shifter);
    when(
        stickyFailure,
        () -> {
          request.payload.op.set(0);
          request.payload.address.set(0);
        });
    when(request.valid, () -> lastAddress.set(request.payload.address));
  }
}
