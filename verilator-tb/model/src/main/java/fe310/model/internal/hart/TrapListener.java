package fe310.model.internal.hart;

import fe310.model.internal.isa.Instruction;

/** Hears of traps and of what the program does about them, outside debug mode. */
public interface TrapListener {
  TrapListener NONE = new TrapListener() {};

  default void trapTaken(Fault fault) {}

  default void handlerReturned() {}

  /** An instruction wrote to a CSR, which may have kept only a part of that. */
  default void csrWritten(Instruction instruction, int rs1Value) {}

  /** The base address in {@code mtvec} may have changed. */
  default void handlerSet(int mtvec) {}
}
