package fe310.rtl.aon;

import static fe310.rtl.aon.AonMap.ALWAYS;
import static fe310.rtl.aon.AonMap.PMUCAUSE;
import static fe310.rtl.aon.AonMap.PMUIE;
import static fe310.rtl.aon.AonMap.PMUSLEEPI;
import static fe310.rtl.aon.AonMap.PMUWAKEUPI;
import static fe310.rtl.aon.AonMap.RSTEN;
import static fe310.rtl.aon.AonMap.WDOGCFG;
import static fe310.rtl.aon.AonMap.WDOGCMP;
import static fe310.rtl.aon.AonMap.unlockAndWrite;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the G002's always-on block differs from the G000's. */
class G002AonTest {
  private static final Simulator<Aon> AON = Simulator.of(Aon::ofG002);
  private static final int START_EDGES = 268;

  private final Rig<Aon> rig = new Rig<>(AON);
  private final Aon aon = rig.dut;

  @BeforeEach
  void powerOn() {
    rig.bench.poke(aon.wakePinN, true);
    rig.bench.poke(aon.resetPinN, true);
    rig.bench.poke(aon.powerOnN, true);
    tap(aon.powerOnN);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void eachSourceButTheDebuggerLeavesItsCause() {
    assertCauseSurvivesADebugger(0x000);
    tap(aon.resetPinN);
    assertCauseSurvivesADebugger(0x100);
    unlockAndWrite(rig.bus, WDOGCMP, 4);
    unlockAndWrite(rig.bus, WDOGCFG, ALWAYS | RSTEN);
    rig.step(2 * START_EDGES);
    assertCauseSurvivesADebugger(0x200);
    tap(aon.resetPinN);
    assertCauseSurvivesADebugger(0x100);
    tap(aon.powerOnN);
    assertCauseSurvivesADebugger(0x000);
  }

  @Test
  void programsIsolateWhileTheCoreIsInReset() {
    assertThat(program(PMUWAKEUPI)).containsExactly(0x3F0, 0x2F8, 48, 48, 48, 48, 48, 48);
    assertThat(program(PMUSLEEPI))
        .containsExactly(0x2F0, 0x3F0, 0x3D0, 0x3C0, 0x3C0, 0x3C0, 0x3C0, 0x3C0);
  }

  @ParameterizedTest
  @CsvSource({
    PMUIE + ", 7, 1",
    PMUSLEEPI + ", 0x3FF, 0x2F0",
    "0x07C, 1, 0",
    "0x210, 0, 0",
    "0x300, 0x25, 0x25"
  })
  void registerTakesItsBitsUntilAReset(int offset, int allOnes, int afterReset) {
    unlockAndWrite(rig.bus, offset, -1);
    assertThat(rig.bus.read(offset)).isEqualTo(allOnes);
    tap(aon.resetPinN);
    assertThat(rig.bus.read(offset)).isEqualTo(afterReset);
  }

  private void assertCauseSurvivesADebugger(int cause) {
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(cause);
    Trace coreReset = rig.trace(aon.coreReset);
    rig.mark();
    rig.runTo(0);
    rig.pulse(aon.debuggerReset());
    rig.step(START_EDGES);
    assertThat(coreReset.edges).containsExactly(1, 263);
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(cause);
  }

  private int[] program(int offset) {
    return IntStream.range(0, 8).map(slot -> rig.bus.read(offset + 4 * slot)).toArray();
  }

  private void tap(Bit activeLow) {
    rig.bench.poke(activeLow, false);
    rig.bench.poke(activeLow, true);
    rig.step(START_EDGES);
  }
}
