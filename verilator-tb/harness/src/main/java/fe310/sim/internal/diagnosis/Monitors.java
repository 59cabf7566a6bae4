package fe310.sim.internal.diagnosis;

import fe310.model.internal.diagnosis.ProgressMonitor;
import fe310.model.internal.diagnosis.StackGuard;
import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.hart.HartConfig;
import fe310.sim.Program;
import fe310.sim.internal.lockstep.ChipModels;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.chip.OwnTaps;
import fe310.soc.internal.variant.Variants;
import java.util.OptionalInt;

/** Gives the model's monitor what it cannot know: the program's symbols and the chip's options. */
public final class Monitors {
  private Monitors() {}

  public static Wording wording(ChipConfig config, Program program) {
    return new Wording(program::describe, new FaultNotes(config, program)::of);
  }

  public static ProgressMonitor of(ChipConfig config, Program program) {
    HartConfig hart = ChipModels.hart(config);
    var monitor =
        new ProgressMonitor(
            hart, (int) Variants.mapOf(config).aon().base(), wording(config, program));
    if (!config.masters().isEmpty()) {
      monitor.share(hart.dtim());
    }
    OwnTaps.slavesOf(config).forEach(slave -> monitor.share(hart.regionAt((int) slave.address())));
    OptionalInt start = GeneratedRuntime.start(program);
    OptionalInt limit = GeneratedRuntime.stackLimit(program);
    if (start.isPresent() && limit.isPresent() && hart.dtim().contains(limit.getAsInt())) {
      monitor.guard(new StackGuard(start.getAsInt(), limit.getAsInt()));
    }
    return monitor;
  }
}
