package fe310.model.internal.hart;

import fe310.model.internal.isa.Feature;
import java.util.Arrays;

/** The hardware breakpoints: address matches that act before their instruction does. */
final class Triggers {
  private static final int IN_USER_MODE = 1 << 3;
  private static final int IN_MACHINE_MODE = 1 << 6;
  private static final int MATCH_SHIFT = 7;
  private static final int MATCH = 3 << MATCH_SHIFT;
  private static final int CHAIN = 1 << 11;
  private static final int ENTERS_DEBUG_MODE = 1 << 12;
  private static final int DMODE = 1 << 27;

  /** type = 2 and maskmax = 4. */
  private static final int CONSTANT_BITS = 0x2080_0000;

  private static final int LARGEST_RANGE = 16;
  private static final int NONE = -1;

  private final DebugState debug;
  private final Status status;
  private final int writableModes;
  private final int constantModes;
  private final int[] controls;
  private final int[] addresses;
  private int selected;
  private int armedKinds;

  Triggers(HartConfig config, DebugState debug, Status status) {
    this.debug = debug;
    this.status = status;
    constantModes = config.has(Feature.DEBUG_0_13) ? 0 : IN_MACHINE_MODE;
    writableModes = IN_MACHINE_MODE | (config.has(Feature.USER_MODE) ? IN_USER_MODE : 0);
    controls = new int[config.triggers()];
    addresses = new int[config.triggers()];
  }

  void reset() {
    Arrays.fill(controls, constantModes);
    Arrays.fill(addresses, 0);
    selected = 0;
    armedKinds = 0;
  }

  int tselect() {
    return selected;
  }

  int tdata1() {
    return controls.length == 0 ? 0 : CONSTANT_BITS | controls[selected];
  }

  int tdata2() {
    return controls.length == 0 ? 0 : addresses[selected];
  }

  void writeTselect(int value) {
    if (controls.length > 1) {
      int index = value & (Integer.highestOneBit(controls.length - 1) * 2 - 1);
      selected = index < controls.length ? index : selected;
    }
  }

  void writeTdata1(int value) {
    if (!isWritable()) {
      return;
    }
    int writable = Kinds.ALL | MATCH | writableModes;
    if (selected < controls.length - 1) {
      writable |= CHAIN;
    }
    if (debug.active && (value & DMODE) != 0) {
      writable |= DMODE | ENTERS_DEBUG_MODE;
    }
    controls[selected] = (value & writable) | constantModes;
    armedKinds = 0;
    for (int control : controls) {
      armedKinds |= (control & writableModes) != 0 ? control & Kinds.ALL : 0;
    }
  }

  void writeTdata2(int value) {
    if (isWritable()) {
      addresses[selected] = value;
    }
  }

  private boolean isWritable() {
    return controls.length > 0 && (debug.active || (controls[selected] & DMODE) == 0);
  }

  boolean watches(int kinds) {
    return (armedKinds & kinds) != 0;
  }

  /** Traps if an access of any of these kinds fires a trigger. */
  void check(int kinds, int address) {
    if (watches(kinds) && !debug.active) {
      fire(kinds, address);
    }
  }

  private void fire(int kinds, int address) {
    int winner = NONE;
    int mode = status.inUserMode ? IN_USER_MODE : IN_MACHINE_MODE;
    int chainKinds = kinds;
    for (int i = 0; i < controls.length; i++) {
      chainKinds &= (controls[i] & mode) != 0 && matches(i, address) ? controls[i] : 0;
      if ((controls[i] & CHAIN) == 0) {
        winner = chainKinds != 0 ? i : winner;
        chainKinds = kinds;
      }
    }
    if (winner != NONE) {
      throw (controls[winner] & ENTERS_DEBUG_MODE) != 0
          ? Trap.intoDebugMode(DebugCause.TRIGGER)
          : new Trap(Cause.BREAKPOINT, address);
    }
  }

  private boolean matches(int trigger, int address) {
    int reference = addresses[trigger];
    // The trailing ones and the zero above them select the range.
    int ignored = (reference ^ (reference + 1)) & (LARGEST_RANGE - 1);
    return switch ((controls[trigger] & MATCH) >> MATCH_SHIFT) {
      case 0 -> address == reference;
      case 1 -> (address | ignored) == (reference | ignored);
      case 2 -> Integer.compareUnsigned(address, reference) >= 0;
      default -> Integer.compareUnsigned(address, reference) < 0;
    };
  }
}
