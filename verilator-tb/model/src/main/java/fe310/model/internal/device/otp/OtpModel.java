package fe310.model.internal.device.otp;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.Misuse;
import fe310.model.internal.device.TimedWindow;
import java.util.Arrays;

/**
 * The one-time programmable memory: this is its controller, and {@link #window} its read window.
 */
public final class OtpModel implements Device, Misuse.Reporter {
  private static final int WORDS = 2048;

  /** The registers, in the order of their addresses. */
  private enum Register {
    LOCK(1),
    CK(1),
    OE(1),
    SEL(1),
    WE(1),
    MR(8),
    MRR(8),
    MPP(8),
    VRREN(1),
    VPPEN(1),
    A(11),
    D(32),
    Q(0),
    RSCTRL(6);

    final int writable;

    Register(int writableBits) {
      writable = Bits.ones(writableBits);
    }
  }

  private static final Register[] REGISTERS = Register.values();

  private final int[] array;
  private final int[] values = new int[REGISTERS.length];
  private final OtpWindow window = new OtpWindow(this);
  private final Misuse misuse = new Misuse();

  /** Makes the model with an array that starts with {@code image} and is blank after it. */
  public OtpModel(int[] image) {
    array = Arrays.copyOf(image, WORDS);
    reset();
  }

  /** Returns a copy of the array as it is now. */
  public int[] contents() {
    return array.clone();
  }

  /** Returns the device through which loads and fetches read the array. */
  public TimedWindow window() {
    return window;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public void reset() {
    Arrays.fill(values, 0);
    set(Register.RSCTRL, 1);
    window.reset();
  }

  @Override
  public int read(Access access) {
    int index = access.offset() / Integer.BYTES;
    return index < values.length ? values[index] : 0;
  }

  @Override
  public void write(Access access, int data) {
    int index = access.offset() / Integer.BYTES;
    if (index >= values.length) {
      return;
    }
    Register register = REGISTERS[index];
    int before = values[index];
    values[index] = access.update(before, data, register.writable);
    boolean rises = values[index] > before;
    if (register == Register.LOCK && rises && window.wasBusy()) {
      values[index] = 0;
      misuse.report("a write of otp_lock was lost, because the window was being read");
    } else if (register == Register.CK && rises && isLocked()) {
      pulse();
    } else if (register == Register.CK && rises) {
      misuse.report("a pulse of otp_ck did nothing, because otp_lock was 0");
    }
  }

  @Override
  public void tick() {
    window.takeEdge(get(Register.RSCTRL));
  }

  @Override
  public long quietCycles() {
    return window.isAtRest() ? FOREVER : 1;
  }

  @Override
  public Misuse misuse() {
    return misuse;
  }

  boolean isLocked() {
    return isSet(Register.LOCK);
  }

  int word(int index) {
    return array[index % WORDS];
  }

  private void pulse() {
    int word = get(Register.A);
    if (!isSet(Register.WE)) {
      set(Register.Q, array[word]);
    } else if (isSet(Register.VPPEN)) {
      array[word] |= get(Register.D);
    }
  }

  private boolean isSet(Register register) {
    return get(register) != 0;
  }

  @SuppressWarnings("EnumOrdinal") // The order is the address map.
  private int get(Register register) {
    return values[register.ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  private void set(Register register, int value) {
    values[register.ordinal()] = value;
  }
}
