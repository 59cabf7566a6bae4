package fe310.rtl.core.internal.isa;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Hdl;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;

/** A {@link Cause} on its way down the pipeline. The write-back stage acts on it. */
public final class Trap extends Bundle {
  public final Bit valid = bit();

  /** It is taken before the instruction, which had no part in it. */
  public final Bit isInterrupt = bit();

  public final Bit entersDebug = bit();
  public final UInt code = uint(4);

  public void raise(Cause cause) {
    valid.set(true);
    isInterrupt.set(cause.isInterrupt());
    entersDebug.set(cause.entersDebug());
    code.set(cause.code());
  }

  /** Raises the first cause if the condition is 1, and otherwise the second. */
  public void raise(Bit condition, Cause whenTrue, Cause whenFalse) {
    Hdl.when(condition, () -> raise(whenTrue)).otherwise(() -> raise(whenFalse));
  }

  /** Whether an exception is of this cause. */
  public Bit is(Cause cause) {
    return code.eq(cause.code());
  }

  /** Whether {@code mtval} gets an address or an instruction rather than 0. */
  public Bit hasValue(CoreConfig config) {
    return Hdl.any(
            isInterrupt,
            is(Cause.ILLEGAL_INSTRUCTION).and(Bit.of(!config.has(Extension.INSTRUCTION_IN_MTVAL))),
            is(Cause.ECALL),
            is(Cause.USER_ECALL).and(Bit.of(config.has(Extension.USER))))
        .not();
  }
}
