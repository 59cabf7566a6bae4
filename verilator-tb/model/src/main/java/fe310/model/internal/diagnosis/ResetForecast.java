package fe310.model.internal.diagnosis;

import fe310.model.internal.device.Bits;
import java.util.function.IntUnaryOperator;

/**
 * Whether what a program has written to the always-on block may yet reset the core, so that it is
 * right to wait in a loop. In doubt, it may.
 */
final class ResetForecast {
  private static final int WDOGCFG = 0;
  private static final int SLEEP_PROGRAM = 0x120;
  private static final int PMUIE = 0x140;
  private static final int PMUSLEEP = 0x148;
  private static final int PMUKEY = 0x14C;
  private static final int FIRST_BEHIND_KEY = 0x100;

  private static final int WDOGRSTEN = 1 << 8;
  private static final int KEY = 0x0051_F15E;
  private static final int SLOT_RESETS = Bits.range(8, 7);
  private static final int WAKE_SOURCES = Bits.range(2, 1);

  /** The eighth slot drives nothing. */
  private static final int DRIVING_SLOTS = Bits.ones(7);

  private boolean mayCome;
  private boolean sleepAsked;
  private boolean keyIsOpen;

  /** A bit for each slot of the sleep program that is known to raise no reset. */
  private int harmlessSlots;

  /** A wake program resets the core even if sleep did not. Resets may keep {@code pmuie}. */
  private boolean mayWake;

  boolean mayCome() {
    return mayCome;
  }

  void reset() {
    mayCome = false;
    sleepAsked = false;
    keyIsOpen = false;
    harmlessSlots = 0;
  }

  /** Follows a store of {@code data}, which makes this change to the word at the offset. */
  void written(int offset, int data, IntUnaryOperator change) {
    mayCome |= offset == WDOGCFG && Bits.any(data, WDOGRSTEN);
    if (offset < FIRST_BEHIND_KEY || offset > PMUKEY) {
      return;
    }
    boolean replacesWord = change.applyAsInt(0) == change.applyAsInt(-1);
    if (offset >= SLEEP_PROGRAM && offset < PMUIE) {
      int slot = 1 << ((offset - SLEEP_PROGRAM) / Integer.BYTES);
      boolean harmless = keyIsOpen && replacesWord && !Bits.any(data, SLOT_RESETS);
      harmlessSlots = (harmlessSlots & ~slot) | Bits.when(harmless, slot);
    }
    mayWake |= offset == PMUIE && Bits.any(data, WAKE_SOURCES);
    sleepAsked |= offset == PMUSLEEP;
    keyIsOpen = offset == PMUKEY && replacesWord && data == KEY;
    mayCome |= sleepAsked && (mayWake || (harmlessSlots & DRIVING_SLOTS) != DRIVING_SLOTS);
  }
}
