package fe310.sim.coverage;

import fe310.rtl.regmap.BlockDescription;
import fe310.rtl.regmap.FieldDescription;
import fe310.rtl.regmap.RegisterDescription;
import fe310.rtl.tilelink.Opcode;
import fe310.sim.internal.coverage.Bins;
import fe310.sim.internal.verilator.Instrumentation.Access;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Which register fields have been read and written, and with more than one value. Blocks of one
 * class share their bins.
 */
final class FieldCoverage {
  private static final String READ = " read";
  private static final String WRITTEN = " written";
  private static final String AGAIN = " with a second value";

  final Bins bins = new Bins("Register fields");

  private final Map<String, Long> firstValues = new HashMap<>();

  FieldCoverage(Collection<BlockDescription> blocks) {
    for (BlockDescription block : blocks) {
      for (RegisterDescription register : block.registers()) {
        register.fields().forEach(field -> declare(path(block, register, field), field));
      }
    }
  }

  /** Counts the fields whose bytes the access covers in full. */
  void sample(BlockDescription block, Access access) {
    String action = access.opcode() == Opcode.GET ? READ : WRITTEN;
    for (RegisterDescription register : block.registers()) {
      if (register.offset() != (access.address() & -Integer.BYTES)) {
        continue;
      }
      for (FieldDescription field : register.fields()) {
        if ((lanesOf(field) & ~access.lanes()) == 0) {
          hit(path(block, register, field) + action, access.data() & field.mask());
        }
      }
    }
  }

  private void declare(String path, FieldDescription field) {
    boolean writable = field.access() != FieldDescription.Access.READ_ONLY;
    if (field.access() != FieldDescription.Access.WRITE_ONLY) {
      bins.declare(path + READ);
      if (writable || field.has(FieldDescription.Trait.CHANGES_BY_ITSELF)) {
        bins.declare(path + READ + AGAIN);
      }
    }
    // A read-only field is written too, to show that it takes no notice.
    bins.declare(path + WRITTEN);
    if (writable) {
      bins.declare(path + WRITTEN + AGAIN);
    }
  }

  private void hit(String bin, long value) {
    bins.hit(bin);
    if (firstValues.computeIfAbsent(bin, unused -> value) != value) {
      bins.hit(bin + AGAIN);
    }
  }

  private static int lanesOf(FieldDescription field) {
    return (2 << (field.msb() / Byte.SIZE)) - (1 << (field.lsb() / Byte.SIZE));
  }

  private static String path(
      BlockDescription block, RegisterDescription register, FieldDescription field) {
    return block.type() + "." + register.name() + "." + field.name();
  }
}
