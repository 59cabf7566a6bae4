package fe310.rtl.debug;

import static fe310.rtl.internal.asm.Register.S0;
import static fe310.rtl.internal.asm.Register.ZERO;

import fe310.rtl.internal.asm.Assembler;

/**
 * The code that the hart runs between the commands of a debugger of version 0.13.
 *
 * <p>It uses only s0, which lives in {@code dscratch} while the hart is parked. A command sees
 * every register as the firmware, or the command before, left it.
 */
public final class DebugRom013 {
  /** The entry point, also for an EBREAK in debug mode. Other exceptions go two words on. */
  public static final int BASE = DebugRom.BASE;

  private static final int EXCEPTION_ENTRY = BASE + 2 * Integer.BYTES;
  private static final int DSCRATCH = 0x7B2;

  private DebugRom013() {}

  /** The ROM's contents from {@link #BASE} on. */
  public static int[] words() {
    Assembler rom = new Assembler(BASE);
    rom.j("entry").padTo(EXCEPTION_ENTRY).sw(ZERO, HartMap013.EXCEPTION, ZERO);
    rom.label("entry").fence().csrw(DSCRATCH, S0);

    rom.label("park").sw(ZERO, HartMap013.PARKED, ZERO);
    rom.lw(S0, HartMap013.FLAGS, ZERO).beqz(S0, "park");
    rom.andi(S0, S0, 1).beqz(S0, "resume");

    rom.csrr(S0, DSCRATCH).sw(ZERO, HartMap013.COMMAND_TAKEN, ZERO);
    rom.fenceI().j(HartMap013.WHERE_TO);

    rom.label("resume").sw(ZERO, HartMap013.RESUMING, ZERO).csrr(S0, DSCRATCH).dret();
    return rom.assemble();
  }
}
