package fe310.sim.internal.regress.program;

import fe310.model.internal.hart.HartConfig;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.lockstep.ChipModels;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.variant.AddressMap;
import fe310.soc.internal.variant.Variants;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** What all the makers of one program's pieces share. */
final class Scope {
  final Dice dice;
  final ChipConfig config;
  final AddressMap map;
  final DeviceAddresses addresses;
  final HartConfig hart;
  final DtimPlan plan;
  final Registers registers;

  private final int compressedPercent;

  Scope(Dice dice, ChipConfig config, DtimPlan plan) {
    this.dice = dice;
    this.config = config;
    this.plan = plan;
    map = Variants.mapOf(config);
    addresses = new DeviceAddresses(Variants.of(config));
    hart = ChipModels.hart(config);
    registers = new Registers(dice);
    compressedPercent = has(Feature.COMPRESSED) ? dice.oneOf(30, 70, 100) : 0;
  }

  static List<Op> ops(Predicate<Op> wanted) {
    return Arrays.stream(Op.values()).filter(wanted).toList();
  }

  boolean has(Feature feature) {
    return hart.has(feature);
  }

  /** Whether a trigger has a bit for a mode that is not constant. */
  boolean hasTriggerModes() {
    return has(Feature.USER_MODE) || has(Feature.DEBUG_0_13);
  }

  Code code() {
    return new Code(() -> dice.percent(compressedPercent));
  }

  /**
   * Code that puts a value that depends on timing into the given register. The value is used and
   * then replaced, which keeps the program's result the same under any interrupts and halts.
   */
  Code unpredictable(IntFunction<Code> producer) {
    return registers.withTemporary(
        register -> {
          Code code = producer.apply(register);
          if (dice.percent(50)) {
            code.register(Op.ADD, register, register, registers.source());
          }
          return code.constant(register, dice.operand());
        });
  }
}
