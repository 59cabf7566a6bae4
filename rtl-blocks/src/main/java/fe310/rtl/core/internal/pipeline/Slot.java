package fe310.rtl.core.internal.pipeline;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import fe310.rtl.core.internal.isa.Control;
import fe310.rtl.core.internal.isa.Field;
import fe310.rtl.core.internal.isa.Trap;

/**
 * What an instruction carries through every stage. A slot that is valid, does not run and has no
 * trap is a replay: the write-back stage sends the fetch back to its {@link #pc}.
 */
public final class Slot extends Bundle {
  public final Bit valid = bit();

  /** Valid, and nothing has stopped it so far. Only then may {@link #control} be acted on. */
  public final Bit runs = bit();

  /** Never valid in a slot that is not. */
  public final Trap trap = new Trap();

  public final UInt pc = uint(32);

  /** In its 32-bit form. An illegal one is as fetched, if {@code mtval} is to show it. */
  public final UInt instruction = uint(32);

  public final Control control = new Control();

  /** Gives a stage's register its reset. */
  void initEmpty() {
    valid.init(false);
    runs.init(false);
    trap.valid.init(false);
  }

  /** Drives an empty slot. */
  void drop() {
    valid.set(false);
    runs.set(false);
    trap.valid.set(false);
  }

  UInt rd() {
    return Field.rd(instruction);
  }
}
