package fe310.sim.internal.diagnosis;

import static fe310.model.internal.diagnosis.Wording.hex;

import fe310.model.internal.hart.Cause;
import fe310.model.internal.hart.Denial;
import fe310.model.internal.hart.Fault;
import fe310.model.internal.hart.Kinds;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import java.util.Optional;

/** Says why the PMP refused an access, or user mode an instruction. */
final class ProtectionHints {
  private static final int PRIVILEGE = 3 << 8;
  private static final String ASK = "; user code must ask for it by ECALL.";

  private ProtectionHints() {}

  static Optional<String> ofAccess(Fault fault) {
    return fault.denial().map(denial -> describe(denial, fault));
  }

  private static String describe(Denial denial, Fault fault) {
    String lent = fault.inUserMode() ? "" : " mstatus.MPRV gave this access user mode's rights.";
    if (denial instanceof Denial.ByEntry entry) {
      return "PMP entry %d (%s to %s) is the first that covers the address, and does not allow %s.%s"
          .formatted(
              entry.entry(),
              hex(entry.first()),
              hex(entry.last()),
              permissions(entry.missing()),
              entry.isLocked()
                  ? " It is locked, so it binds machine mode too, until reset."
                  : lent);
    }
    return (denial instanceof Denial.Uncovered uncovered && uncovered.hasActiveEntry()
            ? "No PMP entry covers the address, and user mode may use only what an entry grants."
            : "No PMP entry is set up, so user mode may use no memory;"
                + " pmpaddr0 = -1 with pmpcfg0 = 0x1f would grant all.")
        + lent;
  }

  private static String permissions(int kinds) {
    return switch (kinds) {
      case Kinds.LOAD -> "reading (R)";
      case Kinds.STORE -> "writing (W)";
      case Kinds.EXECUTE -> "execution (X)";
      default -> "reading or writing (R, W)";
    };
  }

  /** For an instruction that is illegal because of the mode. */
  static Optional<String> ofInstruction(Fault fault) {
    if (!fault.inUserMode() || !fault.is(Cause.ILLEGAL_INSTRUCTION)) {
      return Optional.empty();
    }
    Instruction instruction = Decoder.withEveryFeature().decode(fault.instruction());
    if (instruction.op() == Op.MRET) {
      return Optional.of("Only machine mode may run MRET" + ASK);
    }
    return instruction.op().accessesCsr()
        ? Optional.ofNullable(Csr.at(instruction.immediate()))
            .map(csr -> describe(csr, instruction.writesCsr()))
        : Optional.empty();
  }

  private static String describe(Csr csr, boolean writes) {
    if ((csr.number() & PRIVILEGE) != 0) {
      return "User mode may not access " + csr + ASK;
    }
    return writes
        ? csr + " is read-only."
        : "User mode may read %s only if machine mode has set bit %d of mcounteren."
            .formatted(csr, csr.number() % 32);
  }
}
