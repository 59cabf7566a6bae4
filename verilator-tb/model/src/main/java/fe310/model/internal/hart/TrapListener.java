package fe310.model.internal.hart;

/** Hears of traps and of what the program does about them, outside debug mode. */
public interface TrapListener {
  TrapListener NONE = new TrapListener() {};

  default void trapTaken(Fault fault) {}

  default void handlerReturned() {}

  /** {@code mtvec} may have changed. */
  default void handlerSet(int mtvec) {}
}
