package fe310.model.internal.debug;

import fe310.model.internal.hart.Ram;

/**
 * The debug module of version 0.11: its RAM and two flags, as the hart and the debugger reach them.
 */
public final class DebugModuleModel implements DebugWindow {
  public static final int WRITE = 2;
  public static final int WRITE_UNLESS_INTERRUPTING = 3;

  public static final long HALTNOT = 1L << 32;
  public static final long INTERRUPT = 1L << 33;

  // The debugger's addresses.
  private static final int RAM_WORDS = 7;
  private static final int DMCONTROL = 0x10;
  private static final int DMINFO = 0x11;

  // The hart's addresses.
  private static final int CLEAR_INTERRUPT = 0x100;
  private static final int SET_HALTNOT = 0x10C;
  private static final int RAM_BASE = 0x400;

  private static final int HART_ID_BITS = 0x3FF;
  private static final int DMCONTROL_HART_ID = HART_ID_BITS << 2;
  private static final int DMCONTROL_FULLRESET = 1;
  private static final int DMCONTROL_NDRESET = 2;
  private static final int DMCONTROL_ACCESS_32_BITS = 2 << 12;
  private static final int DMINFO_VALUE = 0x1821;

  private final Ram ram = new Ram(RAM_BASE, Integer.BYTES * RAM_WORDS);
  private final DebugRomModel rom;
  private int dmcontrol;
  private long flags;
  private boolean resetRequested;

  public DebugModuleModel(int[] rom) {
    this.rom = new DebugRomModel(rom);
  }

  @Override
  public DebugRomModel rom() {
    return rom;
  }

  @Override
  public void reset() {
    ram.fill(new byte[0]);
    dmcontrol = 0;
    flags = 0;
  }

  public boolean interrupt() {
    return (flags & INTERRUPT) != 0;
  }

  /** Says, once, that the debugger has written a reset bit of {@code dmcontrol}. */
  public boolean takeResetRequest() {
    boolean requested = resetRequested;
    resetRequested = false;
    return requested;
  }

  @Override
  public int load(int address) {
    return ram.contains(address) ? ram.load(address) : rom.load(address);
  }

  @Override
  public void store(int address, int size, int value) {
    boolean namesOurHart = size == 4 && (value & HART_ID_BITS) == 0;
    if (address == CLEAR_INTERRUPT && namesOurHart) {
      flags &= ~INTERRUPT;
    } else if (address == SET_HALTNOT && namesOurHart) {
      flags |= HALTNOT;
    } else if (ram.contains(address)) {
      ram.store(address, size, value);
    }
  }

  /** One request of the debugger. Returns the 34-bit word as it was before. */
  public long access(int op, int address, long data) {
    long old = read(address);
    if (op == WRITE || (op == WRITE_UNLESS_INTERRUPTING && !isRefused(op, old))) {
      write(address, data);
    }
    return old;
  }

  /** Whether the request that returned {@code old} was a conditional write that did not happen. */
  public static boolean isRefused(int op, long old) {
    return op == WRITE_UNLESS_INTERRUPTING && (old & INTERRUPT) != 0;
  }

  private long read(int address) {
    long visibleFlags = selectsOurHart() ? flags : 0;
    if (address < RAM_WORDS) {
      return visibleFlags | Integer.toUnsignedLong(ram.load(RAM_BASE + 4 * address));
    }
    if (address == DMCONTROL) {
      return visibleFlags | dmcontrol | DMCONTROL_ACCESS_32_BITS;
    }
    return address == DMINFO ? DMINFO_VALUE : 0;
  }

  private void write(int address, long data) {
    if (address < RAM_WORDS) {
      ram.store(RAM_BASE + 4 * address, 4, (int) data);
    } else if (address == DMCONTROL) {
      resetRequested = (data & (DMCONTROL_FULLRESET | DMCONTROL_NDRESET)) != 0;
      int sticky = dmcontrol & DMCONTROL_FULLRESET;
      dmcontrol = sticky | ((int) data & (DMCONTROL_HART_ID | DMCONTROL_FULLRESET));
    }
    if (address <= DMCONTROL && selectsOurHart()) {
      // The debugger can only set the one flag, and only clear the other.
      flags = ((flags | data) & INTERRUPT) | (flags & data & HALTNOT);
    }
  }

  private boolean selectsOurHart() {
    return (dmcontrol & DMCONTROL_HART_ID) == 0;
  }
}
