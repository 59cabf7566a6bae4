package fe310.model.internal.debug;

/**
 * A test access port, and what both versions of the transport behind it share: one request at a
 * time, and a sticky flag for a scan that came too early. The crossing to the core clock has no
 * timing here: a request stays in progress until the owner calls {@link #deliver}.
 */
public abstract class Tap {
  /** The low bits of a request, and of what is captured in its place. */
  static final int OP_BITS = 3;

  static final int DATA_SHIFT = 2;

  private static final int IR_LENGTH = 5;
  private static final int IR_CAPTURE = 0b00001;
  private static final int IDCODE = 0x01;
  private static final int CONTROL = 0x10;
  private static final int ACCESS = 0x11;

  private static final int ACCESS_LENGTH = 41;
  private static final int STATUS_BUSY = 3;

  private final int idcode;
  private TapState state = TapState.RESET;
  private int instruction = IDCODE;
  private long shifter;
  private boolean inProgress;
  private boolean stickyBusy;

  Tap(int idcode) {
    this.idcode = idcode;
  }

  /** Whether TDO is driven. */
  public final boolean drivesTdo() {
    return state == TapState.SHIFT_DR || state == TapState.SHIFT_IR;
  }

  /** TDO as it stands before the next rising edge, if it is driven. */
  public final boolean tdo() {
    return (shifter & 1) != 0;
  }

  /** One period of TCK: the rising edge, then the falling one. */
  public final void clock(boolean tms, boolean tdi) {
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

  public final boolean hasRequestInProgress() {
    return inProgress;
  }

  /** Carries out the request in progress, which stays so until {@link #deliver}. */
  public abstract void perform();

  public final void deliver() {
    inProgress = false;
  }

  /** Carries out the request in progress, if there is one, and brings its answer back. */
  public final void complete() {
    if (inProgress) {
      perform();
      deliver();
    }
  }

  abstract int captureControl(boolean isBusy);

  /** Takes a write of the control register, and says whether it clears the sticky flag. */
  abstract boolean updateControl(int value);

  abstract long captureResponse();

  /** Takes a request, and says whether it has to cross to the core's clock. */
  abstract boolean updateRequest(long value);

  private void shift(boolean tdi, int length) {
    shifter = shifter >>> 1 | (tdi ? 1L << (length - 1) : 0);
  }

  private int dataLength() {
    return switch (instruction) {
      case IDCODE, CONTROL -> Integer.SIZE;
      case ACCESS -> ACCESS_LENGTH;
      default -> 1;
    };
  }

  private long capture() {
    return switch (instruction) {
      case IDCODE -> idcode;
      case CONTROL -> captureControl(stickyBusy);
      case ACCESS -> {
        stickyBusy |= inProgress;
        yield stickyBusy ? STATUS_BUSY : captureResponse();
      }
      default -> 0;
    };
  }

  private void update() {
    if (instruction == CONTROL && updateControl((int) shifter)) {
      stickyBusy = false;
    } else if (instruction == ACCESS && !stickyBusy) {
      inProgress = updateRequest(shifter);
    }
  }
}
