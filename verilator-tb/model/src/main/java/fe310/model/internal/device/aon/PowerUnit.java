package fe310.model.internal.device.aon;

import fe310.model.device.Device;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.Generation;
import fe310.model.internal.device.Misuse;

/** The power-management unit of the always-on block: two programs and their sequencer. */
public final class PowerUnit {
  static final int PMUWAKEUPI0 = 0x100;
  public static final int PMUIE = 0x140;
  static final int PMUCAUSE = 0x144;
  public static final int PMUSLEEP = 0x148;
  public static final int PMUKEY = 0x14C;

  // Wake inputs, numbered as in pmuie and wakeupcause.
  public static final int WAKE_BY_RTC = 1;
  static final int WAKE_BY_PIN = 2;

  private static final int SLOTS = 8;
  private static final int[] G000_PROGRAMS = {
    0x1F0, 0x0F8, 0x030, 0x030, 0x030, 0x030, 0x030, 0x030,
    0x0F0, 0x1F0, 0x1D0, 0x1C0, 0x1C0, 0x1C0, 0x1C0, 0x1C0
  };
  private static final int[] G002_PROGRAMS = {
    0x3F0, 0x2F8, 0x030, 0x030, 0x030, 0x030, 0x030, 0x030,
    0x2F0, 0x3F0, 0x3D0, 0x3C0, 0x3C0, 0x3C0, 0x3C0, 0x3C0
  };
  private static final int WAKE_PROGRAM = 0;
  private static final int SLEEP_PROGRAM = SLOTS;
  private static final int IDLE = -1;
  private static final int DELAY = Bits.range(3, 0);
  private static final int OUTPUTS = Bits.range(8, 4);

  /** On the G002. It is stored, and drives nothing. */
  private static final int ISOLATE = 1 << 9;

  private static final int G000_ENABLES = Bits.range(3, 1);
  private static final int G002_ENABLES = Bits.range(2, 1);

  private final boolean isG002;
  private final Key key = new Key();
  private final int[] programs = new int[2 * SLOTS];
  private int enables;
  private int wakeupCause;
  private int outputs;
  private boolean awake;
  private boolean sleepRequested;
  private int running;
  private int waited;

  PowerUnit(Generation generation) {
    isG002 = generation == Generation.G002;
  }

  void powerOn() {
    enables = 0;
  }

  void reset() {
    System.arraycopy(isG002 ? G002_PROGRAMS : G000_PROGRAMS, 0, programs, 0, programs.length);
    enables = isG002 ? 0 : enables;
    key.close();
    wakeupCause = 0;
    outputs = Bits.get(-1, OUTPUTS);
    sleepRequested = false;
    start(WAKE_PROGRAM);
  }

  /** Reads a register; {@code pmucause} comes without the reset cause. */
  int read(int offset) {
    return switch (offset) {
      case PMUIE -> enables | 1;
      case PMUCAUSE -> wakeupCause;
      case PMUKEY -> key.read();
      default -> offset < PMUIE ? programs[slotAt(offset)] : 0;
    };
  }

  void write(int offset, int data, Misuse misuse) {
    if (offset == PMUKEY) {
      key.write(data);
    } else if (offset < PMUKEY && key.use(misuse, "pmukey")) {
      if (offset < PMUIE) {
        programs[slotAt(offset)] = data & (Bits.when(isG002, ISOLATE) | OUTPUTS | DELAY);
      } else if (offset == PMUIE) {
        enables = data & (isG002 ? G002_ENABLES : G000_ENABLES);
      } else if (offset == PMUSLEEP) {
        sleepRequested = true;
      }
    }
  }

  void tick(int wakeInputs) {
    if (running != IDLE) {
      runSlot();
    } else if (awake && sleepRequested) {
      sleepRequested = false;
      start(SLEEP_PROGRAM);
    } else if (!awake && Bits.any(wakeInputs, enables)) {
      wakeupCause = Integer.numberOfTrailingZeros(wakeInputs & enables);
      start(WAKE_PROGRAM);
    }
  }

  long quietCycles(int wakeInputs) {
    if (running != IDLE) {
      return (long) slotLength() - waited % slotLength();
    }
    boolean starts = awake ? sleepRequested : Bits.any(wakeInputs, enables);
    return starts ? 1 : Device.FOREVER;
  }

  void coast(long cycles) {
    if (running != IDLE) {
      waited += (int) cycles;
    }
  }

  /** Returns bits 8:4 of the last instruction carried out, moved down to bit 0. */
  int outputs() {
    return outputs;
  }

  boolean isIdle() {
    return running == IDLE;
  }

  private void start(int program) {
    awake = program == WAKE_PROGRAM;
    running = program;
    waited = 0;
  }

  /** A slot whose delay is changed as it runs ends at the next multiple of its new length. */
  private void runSlot() {
    if (++waited % slotLength() != 0) {
      return;
    }
    waited = 0;
    if (isLast(running)) {
      running = IDLE;
    } else {
      outputs = Bits.get(programs[running++], OUTPUTS);
    }
  }

  private int slotLength() {
    return 1 << (programs[running] & DELAY);
  }

  private static boolean isLast(int slot) {
    return slot % SLOTS == SLOTS - 1;
  }

  private static int slotAt(int offset) {
    return (offset - PMUWAKEUPI0) / Integer.BYTES;
  }
}
