package com.example.crossing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fe310.hdl.Design;
import fe310.sim.Bench;
import fe310.sim.Coverage;
import fe310.sim.PlantedFaults;
import fe310.sim.Simulator;
import fe310.tools.formal.DesignProof;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrossingTest {
  private static final int HERTZ = 2;
  private static final Simulator<Crossing> SIMULATOR = Simulator.of(() -> new Crossing(HERTZ));

  /** Takes its simulator as a parameter, so that it can be measured as well as run. */
  private static void threePeopleCross(Simulator<Crossing> simulator) {
    try (var bench = simulator.start()) {
      // The first presses at once, and must wait for the shortest green to end.
      press(bench);
      expect(bench, "green", 8 * HERTZ - 1);
      expectCrossing(bench);

      // The second comes much later, and waits only for the button's flip-flops.
      expect(bench, "green", 20 * HERTZ);
      press(bench);
      expect(bench, "green", 3);
      expectCrossing(bench);

      // A third presses as the green returns.
      press(bench);
      expect(bench, "green", 8 * HERTZ - 1);
      expectCrossing(bench);
    }
  }

  private static void press(Bench<Crossing> bench) {
    bench.poke(bench.dut().button, true);
    expect(bench, "green", 1);
    bench.poke(bench.dut().button, false);
  }

  private static void expectCrossing(Bench<Crossing> bench) {
    expect(bench, "amber", 3 * HERTZ);
    expect(bench, "red walk", 6 * HERTZ);
    expect(bench, "red", 2 * HERTZ);
  }

  private static void expect(Bench<Crossing> bench, String lights, int cycles) {
    Crossing dut = bench.dut();
    for (int i = 0; i < cycles; i++) {
      String lit =
          (bench.peek(dut.green) ? "green" : "")
              + (bench.peek(dut.amber) ? "amber" : "")
              + (bench.peek(dut.red) ? "red" : "")
              + (bench.peek(dut.walk) ? " walk" : "");
      assertEquals(lights, lit, "in cycle " + bench.cycle());
      bench.step();
    }
  }

  @Test
  void theLightsKeepTheirTimes() {
    threePeopleCross(SIMULATOR);
  }

  @Test
  void theBenchRunsEveryLine() {
    var coverage = Coverage.of(SIMULATOR, CrossingTest::threePeopleCross);
    assertEquals(List.of(), coverage.missedLines());
  }

  @Test
  void theBenchCatchesEveryFault() {
    var faults = PlantedFaults.of(SIMULATOR, CrossingTest::threePeopleCross);
    assertEquals(List.of(), faults.survivors());
  }

  @Test
  void theChecksHoldWhateverTheButtonDoes() {
    var verdict = DesignProof.of(Design.of(() -> new Crossing(HERTZ))).run(Path.of("target/proof"));
    assertTrue(verdict.passed(), verdict.text());
  }
}
