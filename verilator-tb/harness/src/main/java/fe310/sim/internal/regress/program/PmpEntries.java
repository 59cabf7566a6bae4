package fe310.sim.internal.regress.program;

import fe310.model.internal.hart.Kinds;
import fe310.model.internal.isa.Csr;
import java.util.stream.IntStream;

/** Writes the PMP's registers. One entry may be set aside, to be locked early in the program. */
final class PmpEntries {
  // Fields of an entry's configuration, above the permissions.
  static final int TOR = 1 << 3;
  static final int NA4 = 2 << 3;
  static final int NAPOT = 3 << 3;
  static final int LOCKED = 1 << 7;

  static final int ADDRESS_BITS = 30;
  static final int ALL_PERMISSIONS = Kinds.LOAD | Kinds.STORE | Kinds.EXECUTE;

  private static final int RESERVED_BITS = 3 << 5;
  private static final int NONE = -1;

  final int count;

  private final Scope scope;
  private final Dice dice;
  private final int setAside;

  PmpEntries(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    count = scope.hart.pmpRegions();
    setAside = count > 1 && dice.percent(30) ? dice.below(count) : NONE;
  }

  boolean isSetAside(int entry) {
    return entry == setAside;
  }

  /** Makes one entry give user mode everything, and switches the rest off. */
  Code grantAll() {
    if (count == 0) {
      return scope.code();
    }
    int entry = dice.below(count);
    if (isSetAside(entry)) {
      return grantAll();
    }
    int[] configs = switchedOff();
    configs[entry] = NAPOT | ALL_PERMISSIONS;
    return address(entry, dice.oneOf(-1, -1, 0x1FFF_FFFF)).append(configure(configs));
  }

  /**
   * Locks the entry that is set aside, over the debug module: debug mode must get through, and a
   * reset must unlock it.
   *
   * @param permissions those that the program needs there
   */
  Code lockOverDebugModule(int permissions) {
    if (setAside == NONE) {
      return scope.code();
    }
    int[] configs = switchedOff();
    configs[setAside] = LOCKED | NAPOT | permissions;
    int size = (int) scope.map.debug().size();
    return address(setAside, size / 8 - 1).append(configure(configs));
  }

  /** A configuration for each entry that covers nothing, whatever it permits. */
  int[] switchedOff() {
    return IntStream.range(0, count)
        .map(entry -> dice.percent(70) ? 0 : dice.word() & (ALL_PERMISSIONS | RESERVED_BITS))
        .toArray();
  }

  Code address(int entry, int value) {
    return write(Csr.pmpAddress(entry), value);
  }

  Code configure(int[] configs) {
    Code code = scope.code();
    for (int first = 0; first < count; first += 4) {
      int value = 0;
      for (int i = 0; i < 4; i++) {
        value |= (first + i < count ? configs[first + i] : dice.below(256)) << (Byte.SIZE * i);
      }
      code.append(write(Csr.pmpConfig(first / 4), value));
    }
    return code;
  }

  Code write(Csr csr, int value) {
    int register = scope.registers.temporary();
    return scope.code().constant(register, value).writeCsr(csr, register);
  }
}
