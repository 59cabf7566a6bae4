package fe310.rtl.debug;

import static fe310.rtl.debug.TapState.CAPTURE_DR;
import static fe310.rtl.debug.TapState.CAPTURE_IR;
import static fe310.rtl.debug.TapState.RESET;
import static fe310.rtl.debug.TapState.SHIFT_DR;
import static fe310.rtl.debug.TapState.SHIFT_IR;
import static fe310.rtl.debug.TapState.UPDATE_DR;
import static fe310.rtl.debug.TapState.UPDATE_IR;

import fe310.hdl.Bit;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.UInt;

/**
 * The test access port that both versions of the transport share. Its clock is TCK, which may stop
 * at any time, and its reset must be asynchronous.
 *
 * <p>Beside IDCODE and BYPASS it has a control register, and an access register whose scan shifts
 * out the result of the previous request and shifts in the next. A scan that comes too early is
 * answered "busy" and ignored, as are all later ones until the debugger clears that through the
 * control register: so it can queue many scans and knows where they went wrong.
 */
abstract class JtagTap extends Module {
  /** The Run-Test/Idle clocks that we ask for after each scan, as the silicon does. */
  static final int IDLE_CLOCKS = 5;

  private static final int IR_BITS = 5;
  private static final int IR_IDCODE = 0x01;
  private static final int IR_CONTROL = 0x10;
  private static final int IR_ACCESS = 0x11;
  private static final int IR_CAPTURED = 0b00001;
  private static final int ACCESS_BITS = 41;
  private static final int STATUS_BUSY = 3;

  final Bit tms = input();
  final Bit tdi = input();
  final Bit tdo = output();
  final Bit tdoEnable = output();

  /** Shared by all the registers. Each is shifted in at its own top bit, and out at bit 0. */
  final UInt shifter = reg(ACCESS_BITS).init(0);

  final Bit stickyBusy = reg().init(false);

  private final EnumSignal<TapState> state = reg(enumOf(TapState.class)).init(RESET);
  private final UInt instruction = reg(IR_BITS).init(IR_IDCODE);
  private final Bit updating = state.is(UPDATE_DR);

  /** The {@link #shifter} holds a request that is to start at the coming edge. */
  final Bit startsRequest = all(updating, instruction.eq(IR_ACCESS), stickyBusy.not());

  /** The {@link #shifter} holds a new value of the control register. */
  final Bit writesControl = updating.and(instruction.eq(IR_CONTROL));

  /** Leads the pins to this child of the current module. */
  final void attach(JtagPort pins) {
    tms.set(pins.tms);
    tdi.set(pins.tdi);
    pins.tdo.set(tdo);
    pins.tdo_oe.set(tdoEnable);
  }

  /**
   * Builds the port.
   *
   * @param control what the control register captures
   * @param ready the previous request is complete
   * @param captureResult loads the {@link #shifter} with its result
   */
  final void scan(int idcode, UInt control, Bit ready, Runnable captureResult) {
    followTms();
    switchOn(state)
        .is(RESET, () -> instruction.set(IR_IDCODE))
        .is(CAPTURE_IR, () -> shifter.set(IR_CAPTURED))
        .is(SHIFT_IR, () -> shift(IR_BITS))
        .is(UPDATE_IR, () -> instruction.set(shifter.truncate(IR_BITS)))
        .is(CAPTURE_DR, () -> captureData(idcode, control, ready, captureResult))
        .is(SHIFT_DR, this::shiftData);
    check(startsRequest.implies(ready), "a debug request overtook the previous one");
    inDomain(domain().onFallingEdge(), this::driveTdo);
  }

  private void followTms() {
    var transitions = switchOn(state);
    for (TapState from : TapState.values()) {
      var ifHigh = EnumSignal.of(from.next(true));
      var ifLow = EnumSignal.of(from.next(false));
      transitions.is(from, () -> state.set(mux(tms, ifHigh, ifLow)));
    }
  }

  private void captureData(int idcode, UInt control, Bit ready, Runnable captureResult) {
    var tooEarly = stickyBusy.or(ready.not());
    switchOn(instruction)
        .is(IR_IDCODE, () -> shifter.set(idcode))
        .is(IR_CONTROL, () -> shifter.set(control.extend(ACCESS_BITS)))
        .is(IR_ACCESS, () -> when(tooEarly, this::captureBusy).otherwise(captureResult))
        .otherwise(() -> shifter.set(0));
  }

  private void captureBusy() {
    shifter.set(STATUS_BUSY);
    stickyBusy.set(true);
  }

  private void shiftData() {
    switchOn(instruction)
        .is(IR_IDCODE, () -> shift(Integer.SIZE))
        .is(IR_CONTROL, () -> shift(Integer.SIZE))
        .is(IR_ACCESS, () -> shift(ACCESS_BITS))
        .otherwise(() -> shift(1));
  }

  /** Bits above the register's length are never read, so they may shift along. */
  private void shift(int length) {
    shifter.set(shifter.shr(1));
    shifter.bit(length - 1).set(tdi);
  }

  private void driveTdo() {
    var shiftedOut = regNext(shifter.lsb()).init(false);
    var shifting = regNext(state.is(SHIFT_DR, SHIFT_IR)).init(false);
    tdo.set(shiftedOut);
    tdoEnable.set(shifting);
  }
}
