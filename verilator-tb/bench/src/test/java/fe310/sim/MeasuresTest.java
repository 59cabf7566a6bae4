package fe310.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Coverage and planted faults must tell a thorough test from a poor one. */
class MeasuresTest {
  private static final Simulator<UpDown> SIMULATOR = Simulator.of(UpDown::new);

  static final class UpDown extends Module {
    final Bit up = input();
    final Bit down = input();
    final UInt count = output(2);

    UpDown() {
      var value = reg(2).init(0);
      when(up, () -> value.set(value.add(1))).elseWhen(down, () -> value.set(value.sub(1)));
      count.set(value);
    }
  }

  private static void count(Simulator<UpDown> simulator, int direction) {
    try (var bench = simulator.start()) {
      UpDown dut = bench.dut();
      bench.step();
      bench.poke(direction > 0 ? dut.up : dut.down, true);
      for (int cycle = 0; cycle < 5; cycle++) {
        assertThat(bench.peek(dut.count)).isEqualTo(cycle * direction & 3);
        bench.step();
      }
      bench.poke(direction > 0 ? dut.up : dut.down, false);
      bench.step();
    }
  }

  private static void bothWays(Simulator<UpDown> simulator) {
    count(simulator, 1);
    count(simulator, -1);
  }

  @Test
  void coverageNamesWhatAPoorTestMisses() {
    Coverage poor = Coverage.of(SIMULATOR, simulator -> count(simulator, 1));
    assertThat(poor.missedLines())
        .anyMatch(line -> line.matches(".*value - 2'd1.*MeasuresTest.java:\\d+"));
    assertThat(poor.missedToggles()).containsExactly("UpDown.down: 1");
    assertThat(poor.linePercent()).isBetween(50.0, 99.0);

    Coverage thorough = Coverage.of(SIMULATOR, MeasuresTest::bothWays);
    assertThat(thorough.linePercent()).isEqualTo(100);
    assertThat(thorough.togglePercent()).isEqualTo(100);

    assertThatThrownBy(() -> Coverage.of(SIMULATOR, simulator -> {}))
        .hasMessageContaining("starts no bench");
    assertThatThrownBy(() -> Coverage.of(SIMULATOR.icarus(), MeasuresTest::bothWays))
        .hasMessageContaining("icarus()");
  }

  @Test
  void faultsSurviveAPoorTestOnly() {
    PlantedFaults thorough = PlantedFaults.of(SIMULATOR, MeasuresTest::bothWays);
    assertThat(thorough.count()).as("12 stuck bits, and 2 of each other kind").isEqualTo(18);
    assertThat(thorough.survivors()).isEmpty();

    assertThat(PlantedFaults.of(SIMULATOR, simulator -> count(simulator, 1)).survivors())
        .as("the faults of the subtraction")
        .hasSize(6)
        .allMatch(fault -> fault.contains("MeasuresTest.java:"));
  }

  @Test
  void aTestThatOnlyHangsOrCannotBeRepeatedCatchesNothing() {
    PlantedFaults waits =
        PlantedFaults.of(
            SIMULATOR,
            simulator -> {
              try (var bench = simulator.start()) {
                bench.poke(bench.dut().up, true);
                while (bench.peek(bench.dut().count) != 1) {
                  bench.step();
                }
              }
            });
    assertThat(waits.survivors())
        .hasSize(waits.count())
        .anyMatch(fault -> fault.endsWith("never ends"));

    var runs = new AtomicInteger();
    assertThatThrownBy(
            () ->
                PlantedFaults.of(
                    SIMULATOR,
                    simulator -> {
                      bothWays(simulator);
                      assertThat(runs.getAndIncrement()).isZero();
                    }))
        .hasMessageContaining("run again");
  }
}
