package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.hart.Cause;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;

/** All 64 bits of the timer and its comparison. */
final class ClintPieces implements DevicePieces {
  static final int MSIP = 0;
  static final int MTIMECMP = 0x4000;
  static final int MTIME = 0xBFF8;

  private static final int HIGH = 4;

  private final Scope scope;
  private final Dice dice;
  private final Block block;

  ClintPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    block = new Block(scope, scope.map.clint()).free(MSIP, MTIMECMP, MTIMECMP + HIGH, MTIME + HIGH);
    block.free(MTIME, dice::nearCarry);
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 2, block::wild);
    menu.add(share / 3, this::nearMiss);
    menu.add(share / 6, this::waitForAlarm);
  }

  /** A time and a limit that differ in one bit. */
  private Code nearMiss() {
    long time = anyTime();
    return Script.of(scope, script -> set(script, time, time ^ (1L << dice.below(Long.SIZE))));
  }

  /** Interrupts are masked, since the handler would switch off the one that ends the wait. */
  private Code waitForAlarm() {
    // A timer that wrapped would take the alarm back.
    long time = anyTime() & ~(1L << dice.between(Integer.SIZE + 1, Long.SIZE - 1));
    int line = scope.registers.temporary();
    return scope
        .code()
        .csr(Op.CSRRCI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE)
        .constant(line, Cause.TIMER_INTERRUPT.line())
        .csr(Op.CSRRS, ZERO, Csr.MIE, line)
        .append(Script.of(scope, script -> set(script, time, time + dice.below(4))))
        .bare(Op.WFI)
        .csr(Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }

  private long anyTime() {
    int low = dice.percent(40) ? -dice.between(1, 3) : dice.nearCarry();
    return (long) dice.nearCarry() << Integer.SIZE | Integer.toUnsignedLong(low);
  }

  /** The low half is 0 while the high one is written, so that no carry comes between them. */
  private void set(Script script, long time, long limit) {
    script.write(block.at(MTIMECMP + HIGH), (int) (limit >> Integer.SIZE));
    script.write(block.at(MTIMECMP), (int) limit).write(block.at(MTIME), 0);
    script.write(block.at(MTIME + HIGH), (int) (time >> Integer.SIZE));
    script.write(block.at(MTIME), (int) time);
  }
}
