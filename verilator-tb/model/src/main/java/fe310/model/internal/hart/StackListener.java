package fe310.model.internal.hart;

import fe310.model.internal.isa.Instruction;

/** Hears of every computation and load whose result goes to {@code sp}. */
public interface StackListener {
  int SP = 2;

  void stackPointerWritten(int pc, Instruction instruction, int value);
}
