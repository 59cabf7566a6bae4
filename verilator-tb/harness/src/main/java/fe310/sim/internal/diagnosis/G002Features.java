package fe310.sim.internal.diagnosis;

import static java.util.function.Predicate.not;

import fe310.model.internal.hart.Cause;
import fe310.model.internal.hart.Fault;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.core.MemoryRegion;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Preset;
import fe310.soc.config.Variant;
import fe310.soc.internal.variant.Variants;
import java.util.List;
import java.util.Optional;

/** Recognises the use of something that the G002 has and a chip lacks. */
final class G002Features {
  private static final ChipConfig G002 = Preset.G002.config();
  private static final List<MemoryRegion> ADDED_REGIONS =
      G002.regions().stream().filter(not(ChipConfig.g000().regions()::contains)).toList();

  private static final int VECTORED = 1;
  private static final int MPP = 3 << 11;
  private static final int MPRV = 1 << 17;
  private static final int PASSTHRU_HIGH_IE = 0x44;
  private static final int PASSTHRU_LOW_IE = 0x48;

  /** What is missing, as the object of "lacks", and the assignment that adds just that, if any. */
  record Missing(String what, String assignment) {}

  private final ChipConfig config;
  private final List<MemoryRegion> regions;
  private final int gpio;

  G002Features(ChipConfig config) {
    this.config = config;
    regions = config.regions();
    gpio = (int) Variants.mapOf(config).gpio().base();
  }

  /** The options that would help. */
  String advice(Missing missing) {
    String set = missing.assignment().isEmpty() ? "" : "--set " + missing.assignment();
    if (config.variant() != Variant.G000) {
      return "try " + set;
    }
    return "try --config g002" + (set.isEmpty() ? "" : ", or " + set);
  }

  Optional<Missing> behind(Fault fault) {
    if (fault.is(Cause.ILLEGAL_INSTRUCTION)) {
      Instruction instruction = Decoder.withEveryFeature().decode(fault.instruction());
      return instruction.op().accessesCsr()
          ? Optional.ofNullable(Csr.at(instruction.immediate())).flatMap(this::partOf)
          : Optional.empty();
    }
    boolean isRefused =
        fault.is(Cause.FETCH_ACCESS_FAULT)
            || fault.is(Cause.LOAD_ACCESS_FAULT)
            || fault.is(Cause.STORE_ACCESS_FAULT);
    return isRefused ? at(Integer.toUnsignedLong(fault.mtval())) : Optional.empty();
  }

  /** For a write that the chip ignores without a trap. */
  Optional<Missing> behindWrite(Instruction instruction, int rs1Value) {
    Csr csr = Csr.at(instruction.immediate());
    int set = instruction.csrResult(0, rs1Value);
    if (csr == Csr.MTVEC && (set & VECTORED) != 0) {
      return unless(Extension.VECTORED, "vectored traps", "core.vectored=true");
    } else if (csr == Csr.MSTATUS) {
      boolean clearsMpp = instruction.op() == Op.CSRRC && (rs1Value & MPP) == MPP;
      return clearsMpp || (set & MPRV) != 0 ? partOf(Csr.MCOUNTEREN) : Optional.empty();
    }
    return csr == null || set == 0 ? Optional.empty() : partOf(csr);
  }

  /** For a store of these bits to a device, which ignores them. */
  Optional<Missing> behindStore(int address, int bits) {
    boolean isPassthru = address == gpio + PASSTHRU_HIGH_IE || address == gpio + PASSTHRU_LOW_IE;
    return isPassthru && bits != 0 && config.variant() == Variant.G000
        ? Optional.of(new Missing("the GPIO's pass-through interrupts", ""))
        : Optional.empty();
  }

  private Optional<Missing> partOf(Csr csr) {
    return switch (csr.part()) {
      case BASE -> Optional.empty();
      case USER_MODE -> unless(Extension.USER, "user mode and its counters", "core.user=true");
      case EVENT_COUNTERS ->
          unless(Extension.EVENT_COUNTERS, "event counters", "core.event_counters=true");
      case PMP ->
          Optional.of(new Missing("physical memory protection", "core.pmp_regions=8"))
              .filter(unused -> config.pmpRegions() == 0);
    };
  }

  private Optional<Missing> at(long address) {
    if (regions.stream().anyMatch(region -> OptionHints.holds(region, address))) {
      return Optional.empty();
    } else if (OptionHints.holds(G002.icache().itim(), address)) {
      return unless(Extension.ITIM, "the ITIM", "icache.itim=true");
    }
    return ADDED_REGIONS.stream()
        .filter(region -> config.variant() == Variant.G000 && OptionHints.holds(region, address))
        .findFirst()
        .map(region -> new Missing("%s at 0x%08x".formatted(region.name(), region.base()), ""));
  }

  private Optional<Missing> unless(Extension extension, String what, String assignment) {
    return config.has(extension) ? Optional.empty() : Optional.of(new Missing(what, assignment));
  }
}
