package fe310.model.internal.debug;

import fe310.model.internal.device.Bits;

/** The JTAG transport of debug 0.13: {@code dtmcs} and {@code dmi}. */
public final class Jtag013Model extends Tap {
  private static final int IDCODE = 0x2000_0913;
  private static final int DTMCS_VALUE = 0x5071;
  private static final int DTMCS_BUSY = Bits.range(11, 10);
  private static final int DTMCS_RESETS = Bits.range(17, 16);

  private static final int ADDRESS_SHIFT = 34;
  private static final int READ = 1;
  private static final int WRITE = 2;

  private final DebugModule013Model module;
  private long request;
  private long response;

  public Jtag013Model(DebugModule013Model module) {
    super(IDCODE);
    this.module = module;
  }

  @Override
  public void perform() {
    response = (long) address() << ADDRESS_SHIFT;
    if (op() == WRITE) {
      module.write(address(), (int) (request >>> DATA_SHIFT));
    } else {
      response |= Integer.toUnsignedLong(module.read(address())) << DATA_SHIFT;
    }
  }

  @Override
  int captureControl(boolean isBusy) {
    return DTMCS_VALUE | Bits.when(isBusy, DTMCS_BUSY);
  }

  @Override
  boolean updateControl(int value) {
    return Bits.any(value, DTMCS_RESETS);
  }

  @Override
  long captureResponse() {
    return response;
  }

  @Override
  boolean updateRequest(long value) {
    request = value;
    if (op() != READ && op() != WRITE) {
      response = 0;
      return false;
    }
    boolean crosses = address() != DebugModule013Model.DMCONTROL;
    if (!crosses) {
      perform();
    }
    return crosses;
  }

  private int op() {
    return (int) request & OP_BITS;
  }

  private int address() {
    return (int) (request >>> ADDRESS_SHIFT);
  }
}
