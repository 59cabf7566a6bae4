package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The entries of the physical memory protection. It counts addresses in words, as they do. */
final class Pmp {
  private static final int MODE_SHIFT = 3;
  private static final int TOR = 1;
  private static final int NA4 = 2;
  private static final int NAPOT = 3;
  private static final int LOCKED = 1 << 7;
  private static final int CONFIG_BITS = 0x9F;
  private static final int ALL_WORDS = 1 << 30;
  private static final int NONE = -1;

  private final int[] configs;
  private final int[] addresses;

  // What each entry covers, without the end. One that covers nothing has 0 in both.
  private final int[] starts;
  private final int[] ends;

  private boolean bindsMachineMode;

  Pmp(int entries) {
    configs = new int[entries];
    addresses = new int[entries];
    starts = new int[entries];
    ends = new int[entries];
  }

  /** A copy of the one whose registers read so. */
  static Pmp of(int entries, ToIntFunction<Csr> csrs) {
    var pmp = new Pmp(entries);
    for (int i = 0; i < entries; i++) {
      pmp.writeAddress(i, csrs.applyAsInt(Csr.pmpAddress(i)));
    }
    for (int i = 0; 4 * i < entries; i++) {
      pmp.writeConfigs(i, csrs.applyAsInt(Csr.pmpConfig(i)));
    }
    return pmp;
  }

  void reset() {
    Arrays.fill(configs, 0);
    Arrays.fill(addresses, 0);
    findRanges();
  }

  /** The value of {@code pmpcfg} with this number. */
  int configs(int register) {
    int value = 0;
    for (int i = 4 * register; i < Math.min(4 * register + 4, configs.length); i++) {
      value |= configs[i] << Lanes.shift(i);
    }
    return value;
  }

  int address(int entry) {
    return entry < addresses.length ? addresses[entry] : 0;
  }

  void writeConfigs(int register, int value) {
    for (int i = 4 * register; i < Math.min(4 * register + 4, configs.length); i++) {
      if (!isLocked(i)) {
        configs[i] = (value >>> Lanes.shift(i)) & CONFIG_BITS;
      }
    }
    findRanges();
  }

  void writeAddress(int entry, int value) {
    int above = entry + 1;
    boolean boundsALockedRange = above < configs.length && isLocked(above) && mode(above) == TOR;
    if (entry < addresses.length && !isLocked(entry) && !boundsALockedRange) {
      addresses[entry] = value & (ALL_WORDS - 1);
      findRanges();
    }
  }

  private boolean isLocked(int entry) {
    return (configs[entry] & LOCKED) != 0;
  }

  private int mode(int entry) {
    return (configs[entry] >> MODE_SHIFT) & 3;
  }

  private void findRanges() {
    bindsMachineMode = false;
    for (int i = 0; i < configs.length; i++) {
      int address = addresses[i];
      switch (mode(i)) {
        case TOR -> cover(i, i == 0 ? 0 : addresses[i - 1], address);
        case NA4 -> cover(i, address, address + 1);
        case NAPOT -> {
          int words = (int) Math.min(2L << Integer.numberOfTrailingZeros(~address), ALL_WORDS);
          cover(i, address & -words, (address & -words) + words);
        }
        default -> cover(i, 0, 0);
      }
      bindsMachineMode |= isLocked(i) && ends[i] != 0;
    }
  }

  private void cover(int entry, int start, int end) {
    starts[entry] = start < end ? start : 0;
    ends[entry] = start < end ? end : 0;
  }

  /** If not, it allows everything in that mode. */
  boolean restricts(boolean asUser) {
    return asUser ? configs.length > 0 : bindsMachineMode;
  }

  /** Whether an access of all these kinds may touch the word that holds the address. */
  boolean allows(int kinds, int address, boolean asUser) {
    return grants(firstEntryWithin(address >>> 2, address >>> 2), kinds, asUser);
  }

  /** Whether one rule allows it from the first to the last address. It may be allowed if not. */
  boolean allowsThroughout(int kinds, int first, int last, boolean asUser) {
    int entry = firstEntryWithin(first >>> 2, last >>> 2);
    return (entry == NONE || (starts[entry] <= first >>> 2 && last >>> 2 < ends[entry]))
        && grants(entry, kinds, asUser);
  }

  Optional<Denial> denial(int kinds, int address, boolean asUser) {
    if (allows(kinds, address, asUser)) {
      return Optional.empty();
    }
    int i = firstEntryWithin(address >>> 2, address >>> 2);
    return Optional.of(
        i == NONE
            ? new Denial.Uncovered(Arrays.stream(ends).anyMatch(end -> end != 0))
            : new Denial.ByEntry(
                i, 4 * starts[i], 4 * ends[i] - 1, kinds & ~configs[i], isLocked(i)));
  }

  private int firstEntryWithin(int firstWord, int lastWord) {
    for (int i = 0; i < ends.length; i++) {
      if (firstWord < ends[i] && lastWord >= starts[i]) {
        return i;
      }
    }
    return NONE;
  }

  private boolean grants(int entry, int kinds, boolean asUser) {
    if (entry == NONE) {
      return !asUser || configs.length == 0;
    }
    return (configs[entry] & kinds) == kinds || (!asUser && !isLocked(entry));
  }
}
