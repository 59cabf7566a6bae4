package fe310.model.internal.diagnosis;

import static fe310.model.internal.hart.Arithmetic.below;
import static fe310.model.internal.hart.StackListener.SP;

import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import java.util.EnumSet;
import java.util.Set;

/**
 * Notices when the main stack grows below a limit that the program keeps in a word of memory.
 *
 * <p>A stack grows by arithmetic on {@code sp}. Any other write chooses a stack, and one that is
 * chosen at or below the limit, as a task's is among the variables or in the heap, is not watched.
 */
public final class StackGuard {
  private static final Set<Op> GROWING = EnumSet.of(Op.ADDI, Op.ADD, Op.SUB, Op.ANDI);

  private final int start;
  private final int limitAddress;

  private boolean hasStarted;
  private boolean isOnMainStack;
  private boolean hasUpperHalfOnly;

  /**
   * @param start the program's first instruction, which must write sp. Until then, as in a boot
   *     loader, the limit's word means nothing.
   */
  public StackGuard(int start, int limitAddress) {
    this.start = start;
    this.limitAddress = limitAddress;
  }

  int limitAddress() {
    return limitAddress;
  }

  void reset() {
    hasStarted = false;
  }

  /** Takes the next write to sp. */
  boolean overflows(int pc, Instruction instruction, int sp, int limit) {
    Op op = instruction.op();
    boolean readsSp = instruction.rs1() == SP || (op == Op.ADD && instruction.rs2() == SP);
    boolean grows = readsSp && GROWING.contains(op) && !hasUpperHalfOnly;
    hasStarted |= pc == start;
    hasUpperHalfOnly = op == Op.LUI || op == Op.AUIPC;
    if (!grows) {
      isOnMainStack = below(limit, sp);
    }
    return grows && hasStarted && isOnMainStack && below(sp, limit);
  }
}
