package fe310.model.internal.debug;

import fe310.model.internal.device.Bits;
import fe310.model.internal.hart.Lanes;
import fe310.model.internal.hart.Ram;
import fe310.model.internal.isa.Op;

/**
 * The debug module of version 0.13, as the hart and the debugger reach it. One cycle of the core's
 * clock is at most one access by either, then {@link #tick}. Only power-on resets all of it.
 */
public final class DebugModule013Model implements DebugWindow {
  // The debugger's addresses.
  static final int DMCONTROL = 0x10;
  private static final int DATA0 = 0x04;
  private static final int DMSTATUS = 0x11;
  private static final int HARTINFO = 0x12;
  private static final int HALTSUM1 = 0x13;
  private static final int ABSTRACTCS = 0x16;
  private static final int COMMAND = 0x17;
  private static final int ABSTRACTAUTO = 0x18;
  private static final int PROGBUF0 = 0x20;
  private static final int HALTSUM0 = 0x40;

  // The hart's addresses.
  private static final int PARKED = 0x100;
  private static final int TAKEN = 0x104;
  private static final int RESUMING = 0x108;
  private static final int TRAPPED = 0x10C;
  private static final int JUMP = 0x300;
  private static final int INSTRUCTIONS = 0x338;
  private static final int BUFFER = 0x340;
  private static final int DATA = 0x380;
  private static final int FLAGS = 0x400;

  // The pairs of bits in dmstatus.
  private static final int HAVERESET = 3 << 18;
  private static final int RESUMEACK = 3 << 16;
  private static final int NONEXISTENT = 3 << 14;
  private static final int UNAVAIL = 3 << 12;
  private static final int RUNNING = 3 << 10;
  private static final int HALTED = 3 << 8;
  private static final int AUTHENTICATED_VERSION_2 = 0x82;

  private static final int HARTINFO_VALUE = 0x0011_1380;
  private static final int BUFFER_WORDS = 16;
  private static final int AUTO_DATA = 1;
  private static final int AUTO_BUFFER = Bits.range(31, 16);

  private final DebugRomModel rom;
  private final DebugControl control = new DebugControl();
  private final AbstractCommands commands = new AbstractCommands();
  private final Ram words = new Ram(BUFFER, DATA + Integer.BYTES - BUFFER);
  private int automatic;
  private boolean halted;
  private boolean resumeAsked;
  private boolean hasBeenReset = true;
  private boolean unavailable = true;
  private boolean coreInReset = true;

  // As the last edge left them, whatever the access of this cycle has done.
  private boolean wasHalted;
  private boolean wasBusy;

  public DebugModule013Model(int[] rom) {
    this.rom = new DebugRomModel(rom);
  }

  /** The hart's debug interrupt. */
  public boolean asksForHalt() {
    return control.asksForHalt();
  }

  /** The level of ndmreset. */
  public boolean resetsChip() {
    return control.resetsChip();
  }

  /** Says whether the core is in reset, from before the access of the coming cycle. */
  public void setCoreReset(boolean level) {
    coreInReset = level;
  }

  /** Whether an edge with no access would change anything. */
  public boolean isDue() {
    return control.isCrossing() || (coreInReset ? !isReset() : becomesAvailable());
  }

  public void tick() {
    hasBeenReset &= !control.acknowledgesReset();
    resumeAsked |= control.asksForResume() && wasHalted && halted;
    if (coreInReset) {
      reset();
    } else if (becomesAvailable()) {
      unavailable = false;
    }
    if (!control.isActive()) {
      clear();
    }
    control.tick();
    wasHalted = halted;
    wasBusy = commands.isBusy();
  }

  @Override
  public DebugRomModel rom() {
    return rom;
  }

  @Override
  public void reset() {
    commands.hartIsReset(wasBusy);
    halted = false;
    resumeAsked = false;
    hasBeenReset = true;
    unavailable = true;
  }

  @Override
  public int load(int address) {
    int aligned = address & ~3;
    int word =
        switch (aligned) {
          case JUMP -> Op.JAL.encode(0, 0, 0, INSTRUCTIONS - JUMP);
          case INSTRUCTIONS -> commands.transferInstruction(DATA);
          case INSTRUCTIONS + Integer.BYTES -> commands.lastInstruction();
          case FLAGS -> Bits.when(commands.isWaiting(), 1) | Bits.when(resumeAsked, 2);
          default -> words.contains(aligned) ? words.load(aligned) : rom.load(aligned);
        };
    return word >>> Lanes.shift(address);
  }

  @Override
  public void store(int address, int size, int value) {
    switch (address & ~3) {
      case PARKED -> {
        halted = true;
        unavailable = false;
        commands.hartParks();
      }
      case TAKEN -> commands.hartTakes();
      case RESUMING -> {
        halted = false;
        resumeAsked = false;
      }
      case TRAPPED -> commands.hartTraps();
      default -> {
        if (words.contains(address) && control.isActive()) {
          words.store(address, size, value);
        }
      }
    }
  }

  /** The debugger's read. */
  int read(int address) {
    if (isWord(address)) {
      if (commands.admitsAccess()) {
        startIfAutomatic(address);
      }
      return words.load(placeOf(address));
    }
    return switch (address) {
      case DMCONTROL -> control.read();
      case DMSTATUS -> AUTHENTICATED_VERSION_2 | hartStatus();
      case HARTINFO -> HARTINFO_VALUE;
      case HALTSUM0, HALTSUM1 -> Bits.when(halted, 1);
      case ABSTRACTCS -> commands.status();
      case COMMAND -> commands.command();
      case ABSTRACTAUTO -> automatic;
      default -> 0;
    };
  }

  /** The debugger's write. */
  void write(int address, int data) {
    if (address == DMCONTROL) {
      control.write(data);
    } else if (address == ABSTRACTCS) {
      commands.writeStatus(data);
    } else if (address == COMMAND) {
      commands.writeCommand(data, takesCommands());
    } else if (address == ABSTRACTAUTO && commands.admitsAccess()) {
      automatic = data & (AUTO_BUFFER | AUTO_DATA);
    } else if (isWord(address) && commands.admitsAccess()) {
      words.store(placeOf(address), Integer.BYTES, data);
      startIfAutomatic(address);
    }
  }

  private int hartStatus() {
    if (!control.selectsOurHart()) {
      return NONEXISTENT;
    }
    int state = unavailable ? UNAVAIL : halted ? HALTED : RUNNING;
    return state | Bits.when(hasBeenReset, HAVERESET) | Bits.when(!resumeAsked, RESUMEACK);
  }

  private void startIfAutomatic(int address) {
    int bit =
        address == DATA0 ? AUTO_DATA : Integer.lowestOneBit(AUTO_BUFFER) << (address - PROGBUF0);
    if (Bits.any(automatic, bit)) {
      commands.start(takesCommands());
    }
  }

  private boolean takesCommands() {
    return halted && !coreInReset && control.selectsOurHart();
  }

  private boolean becomesAvailable() {
    return unavailable && !control.asksForHalt();
  }

  private boolean isReset() {
    return hasBeenReset && unavailable && !halted && !resumeAsked && !commands.isBusy();
  }

  private void clear() {
    commands.clear();
    words.fill(new byte[0]);
    automatic = 0;
    halted = false;
    resumeAsked = false;
  }

  private static boolean isWord(int address) {
    return address == DATA0 || (address >= PROGBUF0 && address < PROGBUF0 + BUFFER_WORDS);
  }

  private static int placeOf(int address) {
    return address == DATA0 ? DATA : BUFFER + Integer.BYTES * (address - PROGBUF0);
  }
}
