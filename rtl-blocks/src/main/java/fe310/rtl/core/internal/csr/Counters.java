package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.internal.ProbeNames;

/** {@code mcycle} and {@code minstret}. */
final class Counters extends CsrBank {
  final Bit retires = input();
  final UInt cycles = output(64);

  Counters(CoreConfig config) {
    super(config);
    describe("Counts cycles and retired instructions.");
    var mcycle = reg(64).init(0);
    probe(ProbeNames.CYCLE_COUNTER, mcycle);
    var minstret = reg(64).init(0);
    count(mcycle, Bit.TRUE, Csr.MCYCLE, Csr.MCYCLEH);
    count(minstret, retires, Csr.MINSTRET, Csr.MINSTRETH);
    cycles.set(mcycle);
  }
}
