package fe310.sim.coverage;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.netlist.ModuleDef;
import fe310.rtl.regmap.BlockDescription;
import fe310.rtl.regmap.RegisterBlock;
import fe310.sim.Optimization;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.board.RecordListener;
import fe310.sim.internal.coverage.Bins;
import fe310.sim.internal.coverage.CodeCoverage;
import fe310.sim.internal.coverage.CodeCoverage.Measure;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.soc.ChipDescription;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers all the coverage of one chip from whatever simulations it is installed in. */
final class ChipCoverage {
  final CodeCoverage code;

  private final ChipConfig config;
  private final Design<Fe310> chip;
  private final HazardCoverage hazards = new HazardCoverage();
  private final TrapCoverage traps = new TrapCoverage();
  private final FieldCoverage fields;
  private final Map<NativeDesign, RetirementStream> streams = new HashMap<>();
  private final Map<RegisterBlock, BlockDescription> descriptions = new HashMap<>();

  /** Leaves out the modules that exist only in simulation: the tracer and the bus monitors. */
  ChipCoverage(ChipConfig config, Path folder) {
    this.config = config;
    chip = ChipSimulator.of(config, Optimization.FULL).design();
    Set<String> shipped =
        Design.of(() -> new Fe310(config)).netlist().modules().stream()
            .map(ModuleDef::javaClass)
            .collect(Collectors.toSet());
    code = new CodeCoverage(chip, module -> shipped.contains(module.javaClass()), folder);
    List<ChipDescription.Device> devices = chip.top().description().devices();
    fields = new FieldCoverage(devices.stream().map(ChipDescription.Device::block).toList());
  }

  List<Bins> functional() {
    var groups = new ArrayList<>(hazards.groups());
    groups.add(traps.bins);
    groups.add(fields.bins);
    return groups;
  }

  /** Counts from now on: lines and toggles in blocks, and so much in the whole chip. */
  void install(Measure inChip) {
    Instrumentation.install(new Counting(inChip));
  }

  private final class Counting extends Instrumentation implements RecordListener {
    private final Measure inChip;

    Counting(Measure inChip) {
      this.inChip = inChip;
    }

    /** A chip of another configuration, or with a planted fault, earns no credit. */
    @Override
    public List<String> verilatorFlags(Design<?> design) {
      if (design.top() instanceof Fe310) {
        return design.verilog().equals(chip.verilog()) ? code.flagsFor(design, inChip) : List.of();
      }
      return code.flagsFor(design, Measure.LINES_AND_TOGGLES);
    }

    @Override
    public synchronized void retired(NativeDesign instance, int[] records, int count) {
      if (code.counts(instance)) {
        streams
            .computeIfAbsent(
                instance, key -> new RetirementStream(config.core().dtim(), hazards, traps))
            .accept(records, count);
      }
    }

    @Override
    public synchronized void accessed(Module module, Access access) {
      if (module instanceof RegisterBlock block && block.bus.equals(access.link())) {
        fields.sample(descriptions.computeIfAbsent(block, RegisterBlock::description), access);
      }
    }

    @Override
    public synchronized void closing(NativeDesign instance) {
      streams.remove(instance);
      code.collect(instance);
    }
  }
}
