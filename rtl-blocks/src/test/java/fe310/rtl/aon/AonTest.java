package fe310.rtl.aon;

import static fe310.rtl.aon.AonMap.ALWAYS;
import static fe310.rtl.aon.AonMap.BACKUP;
import static fe310.rtl.aon.AonMap.FOOD;
import static fe310.rtl.aon.AonMap.IP;
import static fe310.rtl.aon.AonMap.KEY;
import static fe310.rtl.aon.AonMap.PMUCAUSE;
import static fe310.rtl.aon.AonMap.PMUIE;
import static fe310.rtl.aon.AonMap.PMUKEY;
import static fe310.rtl.aon.AonMap.PMUSLEEP;
import static fe310.rtl.aon.AonMap.PMUSLEEPI;
import static fe310.rtl.aon.AonMap.PMUWAKEUPI;
import static fe310.rtl.aon.AonMap.RSTEN;
import static fe310.rtl.aon.AonMap.RTCCFG;
import static fe310.rtl.aon.AonMap.RTCCMP;
import static fe310.rtl.aon.AonMap.RTCCOUNTHI;
import static fe310.rtl.aon.AonMap.RTCCOUNTLO;
import static fe310.rtl.aon.AonMap.RTCS;
import static fe310.rtl.aon.AonMap.WAKE_BY_PIN;
import static fe310.rtl.aon.AonMap.WAKE_BY_RTC;
import static fe310.rtl.aon.AonMap.WDOGCFG;
import static fe310.rtl.aon.AonMap.WDOGCMP;
import static fe310.rtl.aon.AonMap.WDOGCOUNT;
import static fe310.rtl.aon.AonMap.WDOGFEED;
import static fe310.rtl.aon.AonMap.WDOGKEY;
import static fe310.rtl.aon.AonMap.WDOGS;
import static fe310.rtl.aon.AonMap.WHILE_AWAKE;
import static fe310.rtl.aon.AonMap.ZEROCMP;
import static fe310.rtl.aon.AonMap.unlockAndWrite;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The always-on block alone, so that the bench's clock is the slow one. */
class AonTest {
  private static final Simulator<Aon> AON = Simulator.of(Aon::new);

  /** From the end of a reset until the wake program is over. */
  private static final int START_EDGES = 268;

  private final Rig<Aon> rig = new Rig<>(AON);
  private final Aon aon = rig.dut;
  private final Trace coreReset = rig.trace(aon.coreReset);
  private final Trace clockReset = rig.trace(aon.clockReset);
  private final Trace supplies = rig.trace(aon.supplies);

  @BeforeEach
  void powerOn() {
    rig.bench.poke(aon.wakePinN, true);
    rig.bench.poke(aon.resetPinN, true);
    rig.bench.poke(aon.powerOnN, true);
    tap(aon.powerOnN);
    rig.step(START_EDGES);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void pinResetsAtOnceAndTheCoreStarts263EdgesLater() {
    rig.bench.poke(aon.resetPinN, false);
    assertThat(rig.bench.peek(aon.coreReset) && rig.bench.peek(aon.clockReset)).isTrue();
    rig.step();
    rig.mark();
    rig.runTo(0);
    rig.bench.poke(aon.resetPinN, true);
    rig.runTo(300);
    assertThat(clockReset.edges).containsExactly(262);
    assertThat(coreReset.edges).containsExactly(263);
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(0x100);
  }

  @ParameterizedTest
  @CsvSource({
    WDOGCFG + ", 0x300F, 0x000F, 0",
    WDOGCOUNT + ", 0x1234, 0x1234, 0",
    WDOGCMP + ", 0x1234, 0x1234, 0xFFFF",
    RTCCFG + ", 0x100F, 0x000F, 0",
    RTCCOUNTHI + ", 0x1234, 0x1234, 0",
    RTCCMP + ", 0x1234, 0x1234, -1",
    BACKUP + 60 + ", -2, -2, 0",
    PMUSLEEPI + ", 0x123, 0x0F0, 0x0F0",
    PMUIE + ", 0xF, 0xF, 1"
  })
  void resetAndPowerOnEachClearTheirOwnBits(int offset, int value, int kept, int cold) {
    unlockAndWrite(rig.bus, offset, value);
    assertThat(rig.bus.read(offset)).isEqualTo(value);
    tap(aon.resetPinN);
    assertThat(rig.bus.read(offset)).isEqualTo(kept);
    tap(aon.powerOnN);
    assertThat(rig.bus.read(offset)).isEqualTo(cold);
  }

  @ParameterizedTest
  @CsvSource({
    "0x000, 4, 0, 1", "0x000, 2, 1, 1", "0x004, 4, 1, 1", "0x008, 4, 0, 1", "0x00C, 4, 0, 1",
    "0x00C, 1, 1, 1", "0x010, 2, 0, 1", "0x012, 2, 1, 1", "0x018, 4, 0, 1", "0x01C, 4, 0, 1",
    "0x01C, 2, 1, 1", "0x020, 2, 0, 1", "0x020, 1, 1, 1", "0x080, 4, 1, 1", "0x13C, 4, 1, 0",
    "0x13C, 2, 1, 1", "0x140, 1, 1, 0", "0x141, 1, 1, 1", "0x144, 4, 1, 0", "0x144, 2, 1, 1",
    "0x148, 4, 1, 0", "0x14C, 4, 1, 0"
  })
  void writeToItsOwnUnitUsesAKeyUp(int offset, int bytes, int wdogkey, int pmukey) {
    rig.bus.write(WDOGKEY, KEY);
    rig.bus.write(PMUKEY, KEY);
    rig.bus.read(offset, bytes);
    rig.bus.write(offset, bytes, 1);
    assertThat(rig.bus.read(WDOGKEY)).isEqualTo(wdogkey);
    assertThat(rig.bus.read(PMUKEY)).isEqualTo(pmukey);
  }

  @ParameterizedTest
  @ValueSource(ints = {WDOGCFG, WDOGCOUNT, WDOGCMP, PMUWAKEUPI, PMUIE, PMUSLEEP})
  void lockedWriteDoesNothing(int offset) {
    int before = rig.bus.read(offset);
    rig.mark();
    rig.bus.write(offset, 6);
    assertThat(rig.bus.read(offset)).isEqualTo(before);
    assertThat(coreReset.edges).isEmpty();
  }

  @Test
  void watchdogResetsOneEdgeAfterItsCountAndIsRemembered() {
    unlockAndWrite(rig.bus, WDOGCMP, 10);
    writeAtEdgeZero(WDOGCFG, ALWAYS | RSTEN | ZEROCMP | 2);
    rig.runTo(400);
    assertThat(coreReset.edges).containsExactly(41, 41 + 263);
    assertThat(rig.bus.read(WDOGCFG)).isEqualTo(IP | ZEROCMP | 2);
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(0x200);
    tap(aon.resetPinN);
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(0x100);
  }

  @Test
  void stoppedWatchdogStillMatchesAndBites() {
    unlockAndWrite(rig.bus, WDOGCMP, 0);
    assertThat(rig.bench.peek(aon.watchdogInterrupt)).isTrue();
    writeAtEdgeZero(WDOGCFG, RSTEN);
    assertThat(coreReset.edges).containsExactly(1);
  }

  @Test
  void onlyTheRightFoodClearsTheCountAndNothingButAWriteTheInterrupt() {
    unlockAndWrite(rig.bus, WDOGCFG, 4);
    unlockAndWrite(rig.bus, WDOGCOUNT, 0x7FFF_FFF0);
    unlockAndWrite(rig.bus, WDOGFEED, FOOD + 1);
    rig.bus.write(WDOGFEED, FOOD);
    assertThat(rig.bus.read(WDOGS)).isEqualTo(0xFFFF);
    unlockAndWrite(rig.bus, WDOGFEED, FOOD);
    assertThat(rig.bus.read(WDOGCOUNT)).isZero();
    assertThat(rig.bus.read(WDOGCFG)).isEqualTo(IP | 4);
    unlockAndWrite(rig.bus, WDOGCFG, 0);
    assertThat(rig.bench.peek(aon.watchdogInterrupt)).isFalse();
  }

  @Test
  void awakeOnlyWatchdogStopsTwoEdgesAfterTheCore() {
    writeAtEdgeZero(WDOGCFG, WHILE_AWAKE);
    unlockAndWrite(rig.bus, PMUSLEEP, 0);
    rig.runTo(100);
    assertThat(rig.bus.read(WDOGCOUNT)).isEqualTo(coreReset.edges.get(0) + 2);
  }

  @Test
  void rtcInterruptFollowsTheComparisonOneEdgeLate() {
    Trace interrupt = rig.trace(aon.rtcInterrupt);
    rig.bus.write(RTCCMP, 5);
    rig.mark();
    rig.bus.write(RTCCFG, ALWAYS | 1);
    rig.writeAt(20, RTCCMP, 100);
    assertThat(interrupt.edges).containsExactly(11, 21);
  }

  @Test
  void rtcWriteHoldsTheOtherHalfForThatEdge() {
    rig.bus.write(RTCCFG, ALWAYS | 15);
    rig.bus.write(RTCCOUNTLO, -2);
    rig.bus.write(RTCCOUNTHI, 0x1233);
    assertThat(rig.bus.read(RTCCOUNTLO)).isZero();
    assertThat(rig.bus.read(RTCS)).isEqualTo(0x1234 << 17);
  }

  @Test
  void sleepsAndWakesAtTheEdgesOfItsPrograms() {
    unlockAndWrite(rig.bus, PMUIE, WAKE_BY_PIN);
    writeAtEdgeZero(PMUSLEEP, 0);
    pressWakeButton(30, 1);
    pressWakeButton(50, 2);
    rig.runTo(400);
    assertThat(coreReset.edges).containsExactly(2, 54 + 258);
    assertThat(clockReset.edges).containsExactly(3, 54 + 257);
    assertThat(supplies.edges).containsExactly(4, 5, 54 + 1);
    assertThat(supplies.values).containsExactly(0b01, 0b00, 0b11);
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(0x102);
  }

  @ParameterizedTest
  @CsvSource({"0, 0x100, 1", "2, 0x101, 2", "4, 0x102, 2", "6, 0x101, 2", "8, 0x100, 1"})
  void inputThatIsAlreadyHighWakesAtOnceIfEnabled(int enables, int cause, int changes) {
    rig.bus.write(RTCCMP, 0);
    rig.bench.poke(aon.wakePinN, false);
    unlockAndWrite(rig.bus, PMUIE, enables);
    writeAtEdgeZero(PMUSLEEP, 0);
    rig.runTo(400);
    assertThat(coreReset.edges).isEqualTo(List.of(2, 10 + 258).subList(0, changes));
    assertThat(rig.bus.read(PMUCAUSE)).isEqualTo(cause);
  }

  @Test
  void lastSlotWaitsButDrivesNothing() {
    rig.bus.write(RTCCMP, 0);
    unlockAndWrite(rig.bus, PMUIE, WAKE_BY_RTC);
    unlockAndWrite(rig.bus, PMUSLEEPI + 4 * 7, 0x03F);
    writeAtEdgeZero(PMUSLEEP, 0);
    rig.runTo(33_100);
    assertThat(coreReset.edges).containsExactly(2, 9 + (1 << 15) + 258);
  }

  @Test
  void sleepRequestWaitsForTheRunningProgram() {
    tap(aon.resetPinN);
    rig.step(10);
    unlockAndWrite(rig.bus, PMUSLEEP, 0);
    rig.mark();
    rig.runTo(400);
    assertThat(coreReset.edges.get(1) - coreReset.edges.get(0)).isEqualTo(5 + 2);
  }

  private void writeAtEdgeZero(int offset, int value) {
    rig.bus.write(offset < PMUWAKEUPI ? WDOGKEY : PMUKEY, KEY);
    rig.mark();
    rig.bus.write(offset, value);
  }

  private void pressWakeButton(int firstEdge, int edges) {
    rig.runTo(firstEdge - 1);
    rig.bench.poke(aon.wakePinN, false);
    rig.step(edges);
    rig.bench.poke(aon.wakePinN, true);
  }

  private void tap(Bit activeLowInput) {
    rig.bench.poke(activeLowInput, false);
    rig.bench.poke(activeLowInput, true);
  }
}
