package fe310.sim.internal.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.sim.Simulator;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The measures must show what was missed, and nothing else. */
class CodeCoverageTest {
  static final class UpDown extends Module {
    final Bit up = input();
    final Bit down = input();
    final Bit alwaysHigh = output();
    final UInt count = output(2);

    UpDown(String name) {
      moduleName(name);
      var value = reg(2).init(0);
      when(up, () -> value.set(value.add(1))).elseWhen(down, () -> value.set(value.sub(1)));
      check(up.and(down).not(), "it counts one way at a time");
      count.set(value);
      alwaysHigh.set(true);
    }
  }

  @Test
  void armAndBitsThatWereNeverUsedAreNamed(@TempDir Path folder) {
    var code = new CodeCoverage(Design.of(() -> new UpDown("Shipped")), module -> true, folder);
    Instrumentation.install(into(code));
    try (var bench = Simulator.of(() -> new UpDown("OnTheBench")).start()) {
      bench.poke(bench.dut().up, true);
      bench.step(2);
      bench.poke(bench.dut().up, false);
      bench.step();
    } finally {
      Instrumentation.uninstall();
    }
    ModuleCoverage module = code.modules().iterator().next();
    assertThat(module.missedLines()).hasSize(2).anyMatch(line -> line.contains("value - 2'd1"));
    assertThat(module.stillSignals())
        .containsExactly("Shipped.count: 1", "Shipped.down: 1", "Shipped.value: 1");
    assertThat(module.constantBits()).as("alwaysHigh").isOne();
  }

  private static Instrumentation into(CodeCoverage code) {
    return new Instrumentation() {
      @Override
      public List<String> verilatorFlags(Design<?> design) {
        return code.flagsFor(design, CodeCoverage.Measure.LINES_AND_TOGGLES);
      }

      @Override
      public void closing(NativeDesign instance) {
        code.collect(instance);
      }
    };
  }
}
