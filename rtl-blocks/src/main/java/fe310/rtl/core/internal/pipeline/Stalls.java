package fe310.rtl.core.internal.pipeline;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;

/** Why the instruction in the decode stage is not issued. Several reasons may hold at once. */
public final class Stalls extends Bundle {
  // Where the register write that it waits for is.
  final Bit onExecute = bit();
  final Bit onMemory = bit();
  final Bit onBus = bit();
  final Bit onMulDiv = bit();

  /** It is a fence or an atomic, and earlier accesses have not finished. */
  final Bit onAccesses = bit();

  /** There is no instruction. */
  final Bit onFetch = bit();
}
