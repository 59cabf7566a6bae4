package fe310.model.internal.hart;

/** Hears of traps and of what the program does about them, outside debug mode. */
public interface TrapListener {
  TrapListener NONE = new TrapListener() {};

  default void trapTaken(Fault fault) {}

  default void handlerReturned() {}

  /** {@code mtvec} was written with this value, of which it may keep only a part. */
  default void handlerWritten(int value) {}

  /** The base address in {@code mtvec} may have changed. */
  default void handlerSet(int mtvec) {}
}
