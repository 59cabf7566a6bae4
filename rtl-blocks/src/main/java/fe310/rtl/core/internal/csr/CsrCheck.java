package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.internal.isa.Field;

/** Judges a CSR instruction within the cycle, one stage before it runs. */
public final class CsrCheck extends Module {
  /** Both outputs are 0 for any other instruction. */
  public final Bit accessesCsr = input();

  public final UInt instruction = input(32);
  public final Bit debugMode = input();
  public final Privilege privilege;
  public final Bit illegal = output();

  /** Later instructions must be fetched again. Meaningless if illegal. */
  public final Bit flushes = output();

  public CsrCheck(CoreConfig config) {
    describe("Checks the number and the direction of a CSR access.");
    privilege = input(new Privilege(config));
    var table = new CsrTable(config);
    var number = Field.csr(instruction);
    var writes = Field.writesCsr(instruction);
    unused(instruction); // The decoder judges the other fields.
    var existsAlways = table.isExactly(number, csr -> !csr.needsDebugMode());
    var existsInDebugMode = table.isExactly(number, Csr::needsDebugMode);
    var readOnly = number.bits(11, 10).all();
    var exists = existsAlways.or(existsInDebugMode.and(debugMode));
    illegal.set(false);
    flushes.set(false);
    when(
        accessesCsr,
        () -> {
          illegal.set(exists.not().or(readOnly.and(writes)).or(lacksPrivilege(number)));
          flushes.set(writes.andNot(table.is(number, Csr::onlyHoldsData)));
        });
  }

  /** The only CSRs of user level are the views of the counters. */
  private Bit lacksPrivilege(UInt number) {
    Bit isUserLevel = number.bits(9, 8).eq(0);
    Bit isEnabled = privilege.userCounters().extend(32).bit(number.truncate(5));
    return privilege.isUser().andNot(isUserLevel.and(isEnabled));
  }
}
