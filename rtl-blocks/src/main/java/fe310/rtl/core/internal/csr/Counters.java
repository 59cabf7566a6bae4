package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.internal.ProbeNames;

/** {@code mcycle} and {@code minstret}. A write to either half takes the place of an increment. */
final class Counters extends CsrBank {
  final Bit retires = input();
  final UInt cycles = output(64);

  Counters() {
    describe("Counts cycles and retired instructions.");
    var mcycle = reg(64).init(0);
    probe(ProbeNames.CYCLE_COUNTER, mcycle);
    var minstret = reg(64).init(0);
    count(mcycle, Bit.TRUE, Csr.MCYCLE, Csr.MCYCLEH);
    count(minstret, retires, Csr.MINSTRET, Csr.MINSTRETH);
    cycles.set(mcycle);
  }

  private void count(UInt counter, Bit happens, Csr lowCsr, Csr highCsr) {
    var low = counter.bits(31, 0);
    var high = counter.bits(63, 32);
    var written = csr(lowCsr, low, low::set).or(csr(highCsr, high, high::set));
    when(happens.andNot(written), () -> counter.set(counter.add(1)));
  }
}
