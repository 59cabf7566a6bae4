package fe310.model.internal.debug;

/**
 * The test access port and the transport behind it. The crossing to the core clock has no timing
 * here: a request stays in progress until the owner calls {@link #complete}.
 */
public final class JtagModel {
  private static final int IR_LENGTH = 5;
  private static final int IR_CAPTURE = 0b00001;
  private static final int IDCODE = 0x01;
  private static final int DTMCONTROL = 0x10;
  private static final int DBUS = 0x11;

  private static final int IDCODE_VALUE = 0x10E3_1913;
  private static final int DTMCONTROL_VALUE = 0x1450;
  private static final int DTMCONTROL_STICKY_BUSY = 1 << 8;
  private static final int DTMCONTROL_STICKY_FAILURE = 3 << 8;
  private static final int DTMCONTROL_DBUSRESET = 1 << 16;

  private static final int DBUS_LENGTH = 41;
  private static final int DATA_SHIFT = 2;
  private static final int ADDRESS_SHIFT = 36;
  private static final long DATA_BITS = (1L << 34) - 1;
  private static final int OP_BITS = 3;
  private static final int STATUS_REFUSED = 1;
  private static final int STATUS_BUSY = 3;
  private static final long NOP_TO_ADDRESS_0 = 0;

  private final DebugModuleModel module;

  private TapState state = TapState.RESET;
  private int instruction = IDCODE;
  private long shifter;

  private long request;
  private long response;
  private boolean inProgress;
  private boolean stickyBusy;
  private boolean stickyFailure;

  public JtagModel(DebugModuleModel module) {
    this.module = module;
  }

  /** Whether TDO is driven. */
  public boolean drivesTdo() {
    return state == TapState.SHIFT_DR || state == TapState.SHIFT_IR;
  }

  /** TDO as it stands before the next rising edge, if it is driven. */
  public boolean tdo() {
    return (shifter & 1) != 0;
  }

  /** One period of TCK: the rising edge, then the falling one. */
  public void clock(boolean tms, boolean tdi) {
    switch (state) {
      case CAPTURE_IR -> shifter = IR_CAPTURE;
      case SHIFT_IR -> shift(tdi, IR_LENGTH);
      case CAPTURE_DR -> shifter = capture();
      case SHIFT_DR -> shift(tdi, dataLength());
      case UPDATE_DR -> update();
      default -> {}
    }
    state = state.next(tms);
    if (state == TapState.UPDATE_IR) {
      instruction = (int) shifter;
    } else if (state == TapState.RESET) {
      instruction = IDCODE;
    }
  }

  public boolean hasRequestInProgress() {
    return inProgress;
  }

  /** Carries out the request in progress, if there is one, and brings its answer back. */
  public void complete() {
    if (inProgress) {
      perform();
      deliver();
    }
  }

  /** Carries out the request in progress, which stays so until {@link #deliver}. */
  public void perform() {
    int op = (int) request & OP_BITS;
    int address = (int) (request >>> ADDRESS_SHIFT);
    long old = module.access(op, address, (request >>> DATA_SHIFT) & DATA_BITS);
    int status = DebugModuleModel.isRefused(op, old) ? STATUS_REFUSED : 0;
    response = (long) address << ADDRESS_SHIFT | old << DATA_SHIFT | status;
  }

  public void deliver() {
    inProgress = false;
  }

  private void shift(boolean tdi, int length) {
    shifter = shifter >>> 1 | (tdi ? 1L << (length - 1) : 0);
  }

  private int dataLength() {
    return switch (instruction) {
      case IDCODE, DTMCONTROL -> Integer.SIZE;
      case DBUS -> DBUS_LENGTH;
      default -> 1;
    };
  }

  private long capture() {
    return switch (instruction) {
      case IDCODE -> IDCODE_VALUE;
      case DTMCONTROL ->
          DTMCONTROL_VALUE
              | (stickyBusy ? DTMCONTROL_STICKY_BUSY : 0)
              | (stickyFailure ? DTMCONTROL_STICKY_FAILURE : 0);
      case DBUS -> captureDbus();
      default -> 0;
    };
  }

  private long captureDbus() {
    stickyBusy |= inProgress;
    if (stickyBusy) {
      return STATUS_BUSY;
    }
    stickyFailure |= (response & OP_BITS) == STATUS_REFUSED;
    return response;
  }

  private void update() {
    if (instruction == DTMCONTROL && (shifter & DTMCONTROL_DBUSRESET) != 0) {
      stickyBusy = false;
      stickyFailure = false;
    } else if (instruction == DBUS && !stickyBusy) {
      request = stickyFailure ? NOP_TO_ADDRESS_0 : shifter;
      inProgress = true;
    }
  }
}
