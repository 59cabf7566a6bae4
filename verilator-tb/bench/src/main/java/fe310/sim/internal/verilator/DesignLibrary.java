package fe310.sim.internal.verilator;

import java.nio.file.Path;
import java.util.List;

/**
 * A compiled design, loaded for the life of the process. Any number of instances may run at once.
 */
public final class DesignLibrary {
  private final long factory;
  private final List<String> flags;

  DesignLibrary(Path file, List<String> flags) {
    this.flags = flags;
    JniLibrary.load("bridge/bridge.cpp");
    try {
      factory = Bridge.load(Bridge.fileName(file));
    } catch (IllegalStateException e) {
      throw BuildCache.unloadable(file, e);
    }
  }

  /** An instance whose registers and memories start at zero. */
  public NativeDesign create() {
    return new NativeDesign(Bridge.create(factory, 0), flags);
  }

  /** An instance whose registers and memories start at values drawn from a seed. */
  public NativeDesign createRandom(long seed) {
    // Verilator takes 31 bits, keeps 0 for "unseeded", and mixes small numbers poorly.
    long mixed = (seed + 1) * 0x9E37_79B9_7F4A_7C15L;
    return new NativeDesign(Bridge.create(factory, (int) (mixed >>> 33) | 1), flags);
  }
}
