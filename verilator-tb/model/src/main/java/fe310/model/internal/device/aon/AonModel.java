package fe310.model.internal.device.aon;

import fe310.model.device.Access;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.EventDriven;
import fe310.model.internal.device.Generation;
import fe310.model.internal.device.Misuse;
import fe310.model.internal.device.Oscillator;
import java.util.Arrays;

/**
 * The always-on block: reset unit, watchdog, real-time clock, backup registers and power
 * management. Its clock is the slow one, so a {@link #tick} is a rising edge of {@code lfclk}.
 * Interrupt line 0 is the watchdog's and line 1 the real-time clock's.
 */
public final class AonModel extends EventDriven implements Misuse.Reporter {
  /** The bit of {@link #setInputs} that says {@code erst_n} is low. It acts with no clock. */
  public static final int RESET_BUTTON = 1;

  /** The bit of {@link #setInputs} that says {@code dwakeup_n} is low. */
  public static final int WAKE_BUTTON = 2;

  /** The bit of {@link #setInputs} that is a debugger's reset. It too acts with no clock. */
  public static final int DEBUGGER_RESET = 4;

  /** The bits of {@link #outputs} that are the two {@code pmu_out} pins. */
  public static final int SUPPLIES = 0b11;

  /** The bit of {@link #outputs} that is {@code corerst}. */
  public static final int CORE_RESET = 1 << 3;

  /** The bit of {@link #outputs} that is {@code hfclkrst}. */
  public static final int CLOCK_RESET = 1 << 4;

  static final int BACKUP0 = 0x80;
  static final int BACKUP_END = 0xC0;
  private static final int CAUSE_POWER_ON = 0;
  static final int CAUSE_PIN = 1;
  static final int CAUSE_WATCHDOG = 2;

  private static final int LFROSCCFG = 0x70;
  private static final int LFCLKMUX = 0x7C;
  private static final int AONCFG = 0x300;

  /** A bandgap, the ring oscillator and a power-on detector. */
  private static final int G002_FEATURES = 0x25;

  private static final int RESET_SOURCES = RESET_BUTTON | DEBUGGER_RESET;
  private static final int RESET_CAUSE_SHIFT = 8;
  private static final int LOW_HALF = 0xFFFF;

  /** The edges from the end of a reset's source to the start of the wake program. */
  private static final int RELEASE_EDGES = 5;

  private static final int WAKE_STAGES = 0b1111;
  private static final int LAST_WAKE_STAGES = 0b1100;
  private static final int AWAKE_STAGES = 0b11;
  private static final int LAST_AWAKE_STAGE = 0b10;

  private final Watchdog watchdog = new Watchdog();
  private final RealTimeClock clock = new RealTimeClock();
  private final boolean isG002;
  private final PowerUnit power;
  private final int[] backup = new int[(BACKUP_END - BACKUP0) / Integer.BYTES];
  private final Misuse misuse = new Misuse();
  private int oscillator;
  private int clockChoice;
  private int resetCause;
  private int edgesToRelease;
  private int buttons;

  /** The last edge asked for a reset, which follows any write at that same edge. */
  private boolean biting;

  // Shift registers, the newest sample in bit 0.
  private int wakeSamples;
  private int awakeSamples;

  /** Makes the model as it is at power-on. */
  public AonModel(Generation generation) {
    isG002 = generation == Generation.G002;
    power = new PowerUnit(generation);
    reset();
  }

  /** Takes the power-on values, also in the registers that other resets keep. */
  @Override
  public void reset() {
    watchdog.powerOn();
    clock.powerOn();
    power.powerOn();
    Arrays.fill(backup, 0);
    wakeSamples = 0;
    awakeSamples = 0;
    enterReset(isG002 ? CAUSE_POWER_ON : CAUSE_PIN);
  }

  @Override
  public int read(Access access) {
    finishEdge();
    int offset = access.offset();
    if (isG002 && offset == AONCFG) {
      return G002_FEATURES;
    } else if (offset >= PowerUnit.PMUWAKEUPI0) {
      int cause = Bits.when(offset == PowerUnit.PMUCAUSE, resetCause << RESET_CAUSE_SHIFT);
      return power.read(offset) | cause;
    } else if (offset >= BACKUP0) {
      return offset < BACKUP_END ? backup[(offset - BACKUP0) / Integer.BYTES] : 0;
    } else if (offset == LFROSCCFG) {
      return Oscillator.read(oscillator);
    } else if (offset == LFCLKMUX) {
      return clockChoice;
    }
    return offset >= RealTimeClock.RTCCFG ? clock.read(offset) : watchdog.read(offset);
  }

  @Override
  public void write(Access access, int data) {
    int offset = access.offset();
    if (!countsAsWrite(access) || edgesToRelease > 0) {
      return;
    }
    if (offset >= PowerUnit.PMUWAKEUPI0) {
      power.write(offset, data, misuse);
    } else if (offset >= BACKUP0 && offset < BACKUP_END) {
      backup[(offset - BACKUP0) / Integer.BYTES] = data;
    } else if (offset == LFROSCCFG) {
      oscillator = Oscillator.writeRing(oscillator, access, data);
    } else if (isG002 && offset == LFCLKMUX) {
      clockChoice = data & 1;
    } else if (offset >= RealTimeClock.RTCCFG) {
      clock.write(offset, data);
    } else {
      watchdog.write(offset, data, misuse);
    }
  }

  @Override
  public void setInputs(int levels) {
    finishEdge();
    buttons = levels;
    if (isPressed(RESET_BUTTON)) {
      enterReset(CAUSE_PIN);
    } else if (isPressed(DEBUGGER_RESET)) {
      enterReset(isG002 ? resetCause : CAUSE_PIN);
    }
  }

  @Override
  public void tick() {
    finishEdge();
    int wakeInputs = wakeInputs();
    biting = watchdog.tick(coreSeemsAwake());
    clock.tick();
    wakeSamples = nextWakeSamples();
    awakeSamples = nextAwakeSamples();
    if (edgesToRelease == 0) {
      power.tick(wakeInputs);
    } else if (!isPressed(RESET_SOURCES)) {
      edgesToRelease--;
    }
  }

  @Override
  public long quietCycles() {
    finishEdge();
    boolean shifting = nextWakeSamples() != wakeSamples || nextAwakeSamples() != awakeSamples;
    if (shifting || (edgesToRelease > 0 && !isPressed(RESET_SOURCES))) {
      return 1;
    }
    long timers = Math.min(watchdog.quietCycles(coreSeemsAwake()), clock.quietCycles());
    return edgesToRelease > 0 ? timers : Math.min(timers, power.quietCycles(wakeInputs()));
  }

  @Override
  protected void coast(long cycles) {
    watchdog.coast(cycles, coreSeemsAwake());
    clock.coast(cycles);
    if (edgesToRelease == 0) {
      power.coast(cycles);
    }
  }

  @Override
  public int interrupts() {
    return Bits.when(watchdog.isPending(), 1) | Bits.when(clock.isPending(), 2);
  }

  @Override
  public int outputs() {
    finishEdge();
    return power.outputs() & outputEnables();
  }

  @Override
  public int outputEnables() {
    return SUPPLIES | CORE_RESET | CLOCK_RESET;
  }

  @Override
  public Misuse misuse() {
    return misuse;
  }

  /** Says whether the reset is over and neither power program is running. */
  public boolean isSequencerIdle() {
    finishEdge();
    return power.isIdle();
  }

  private void finishEdge() {
    if (biting) {
      enterReset(CAUSE_WATCHDOG);
    }
  }

  private void enterReset(int cause) {
    biting = false;
    resetCause = cause;
    edgesToRelease = RELEASE_EDGES;
    oscillator = Oscillator.RING_RESET;
    clockChoice = 0;
    watchdog.reset();
    clock.reset();
    power.reset();
  }

  /** Takes edges until the wake program that follows a reset has ended. */
  public void finishReset() {
    while (!power.isIdle()) {
      advance(quietCycles());
    }
  }

  /** Narrow stores are ignored, unless they cover a register that is itself narrow. */
  private static boolean countsAsWrite(Access access) {
    return switch (access.offset()) {
      case Watchdog.WDOGS, Watchdog.WDOGCMP -> access.covers(LOW_HALF);
      case PowerUnit.PMUIE -> access.covers(1);
      default -> access.isWord();
    };
  }

  private boolean isPressed(int button) {
    return Bits.any(buttons, button);
  }

  private int nextWakeSamples() {
    return (wakeSamples << 1 | Bits.when(isPressed(WAKE_BUTTON), 1)) & WAKE_STAGES;
  }

  private int nextAwakeSamples() {
    return (awakeSamples << 1 | Bits.when(!Bits.any(power.outputs(), CORE_RESET), 1))
        & AWAKE_STAGES;
  }

  private boolean coreSeemsAwake() {
    return Bits.any(awakeSamples, LAST_AWAKE_STAGE);
  }

  private int wakeInputs() {
    boolean held = (wakeSamples & LAST_WAKE_STAGES) == LAST_WAKE_STAGES;
    return Bits.when(clock.isPending(), 1 << PowerUnit.WAKE_BY_RTC)
        | Bits.when(held, 1 << PowerUnit.WAKE_BY_PIN);
  }
}
