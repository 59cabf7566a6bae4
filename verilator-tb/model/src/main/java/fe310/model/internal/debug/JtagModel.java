package fe310.model.internal.debug;

/** The JTAG transport of debug 0.11: {@code dtmcontrol} and {@code dbus}. */
public final class JtagModel extends Tap {
  private static final int IDCODE = 0x10E3_1913;
  private static final int DTMCONTROL_VALUE = 0x1450;
  private static final int DTMCONTROL_STICKY_BUSY = 1 << 8;
  private static final int DTMCONTROL_STICKY_FAILURE = 3 << 8;
  private static final int DTMCONTROL_DBUSRESET = 1 << 16;

  private static final int ADDRESS_SHIFT = 36;
  private static final long DATA_BITS = (1L << 34) - 1;
  private static final int STATUS_REFUSED = 1;
  private static final long NOP_TO_ADDRESS_0 = 0;

  private final DebugModuleModel module;
  private long request;
  private long response;
  private boolean stickyFailure;

  public JtagModel(DebugModuleModel module) {
    super(IDCODE);
    this.module = module;
  }

  @Override
  public void perform() {
    int op = (int) request & OP_BITS;
    int address = (int) (request >>> ADDRESS_SHIFT);
    long old = module.access(op, address, (request >>> DATA_SHIFT) & DATA_BITS);
    int status = DebugModuleModel.isRefused(op, old) ? STATUS_REFUSED : 0;
    response = (long) address << ADDRESS_SHIFT | old << DATA_SHIFT | status;
  }

  @Override
  int captureControl(boolean isBusy) {
    return DTMCONTROL_VALUE
        | (isBusy ? DTMCONTROL_STICKY_BUSY : 0)
        | (stickyFailure ? DTMCONTROL_STICKY_FAILURE : 0);
  }

  @Override
  boolean updateControl(int value) {
    boolean clears = (value & DTMCONTROL_DBUSRESET) != 0;
    stickyFailure &= !clears;
    return clears;
  }

  @Override
  long captureResponse() {
    stickyFailure |= (response & OP_BITS) == STATUS_REFUSED;
    return response;
  }

  @Override
  boolean updateRequest(long value) {
    request = stickyFailure ? NOP_TO_ADDRESS_0 : value;
    return true;
  }
}
