package fe310.rtl.aon;

import static fe310.rtl.aon.AonMap.BACKUP;
import static fe310.rtl.aon.AonMap.KEY;
import static fe310.rtl.aon.AonMap.PMUCAUSE;
import static fe310.rtl.aon.AonMap.PMUIE;
import static fe310.rtl.aon.AonMap.PMUKEY;
import static fe310.rtl.aon.AonMap.PMUSLEEP;
import static fe310.rtl.aon.AonMap.RSTEN;
import static fe310.rtl.aon.AonMap.RTCCMP;
import static fe310.rtl.aon.AonMap.WAKE_BY_RTC;
import static fe310.rtl.aon.AonMap.WDOGCFG;
import static fe310.rtl.aon.AonMap.WDOGCMP;
import static fe310.rtl.aon.AonMap.WDOGKEY;
import static fe310.rtl.aon.AonMap.unlockAndWrite;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.rtl.cdc.ResetSynchronizer;
import fe310.rtl.testing.Masters;
import fe310.rtl.tilelink.ClockCrossing;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.internal.tilelink.TileLinkMaster;
import java.util.HashSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The always-on block behind its clock crossing, where it resets the side that talks to it. */
class AonCrossingTest {
  private static final Simulator<Bridged> BRIDGED = Simulator.of(Bridged::new);
  private static final int PATIENCE = 20_000;

  private final Bench<Bridged> bench = BRIDGED.start();
  private final Bridged dut = bench.dut();
  private final TileLinkMaster bus = Masters.of(bench, dut.bus);

  /** The bench's own reset acts on the fast side alone. */
  static final class Bridged extends Module {
    final TileLink bus = input(new TileLink(15));
    final Bit lfclk = input();
    final Bit powerOnN = input();
    final Bit resetPinN = input();
    final Bit coreRuns = output();

    Bridged() {
      var slowReset = bit();
      var aon = inDomain(ClockDomain.of(lfclk).withAsyncReset(slowReset), () -> child(new Aon()));
      slowReset.set(aon.coreReset);
      aon.powerOnN.set(powerOnN);
      aon.resetPinN.set(resetPinN);
      aon.wakePinN.set(true);

      var fastReset = child(new ResetSynchronizer(3));
      fastReset.in.set(slowReset.or(domain().inReset()));
      coreRuns.set(fastReset.out.not());
      useDomain(domain().withAsyncReset(fastReset.out));
      var crossing = child(new ClockCrossing(bus.addressBits(), bus.sourceBits()));
      crossing.downClock.set(lfclk);
      crossing.downReset.set(slowReset);
      connect(bus, crossing.up);
      connect(crossing.down, aon.bus);
    }
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 13, 47, 331})
  void everyAccessActsExactlyOnce(int slowPeriod) {
    powerOn(slowPeriod);
    bus.withStalls(slowPeriod);
    for (int word = 0; word < 16; word++) {
      bus.write(BACKUP + 4 * word, ~word);
      unlockAndWrite(bus, WDOGCMP, 100 + word);
      assertThat(bus.read(WDOGCMP)).as("the key was not used up early").isEqualTo(100 + word);
      assertThat(bus.read(WDOGKEY)).as("nor opened again").isZero();
    }
    for (int word = 0; word < 16; word++) {
      assertThat(bus.read(BACKUP + 4 * word)).isEqualTo(~word);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 47, 331})
  void busWorksAgainAfterSleepAndAfterTheWatchdog(int slowPeriod) {
    powerOn(slowPeriod);
    bus.write(BACKUP, 42);
    bus.write(RTCCMP, 0);
    unlockAndWrite(bus, PMUIE, WAKE_BY_RTC);
    bus.write(PMUKEY, KEY);
    post(PMUSLEEP, 0);
    awaitRestart();
    assertThat(bus.read(PMUCAUSE)).isEqualTo(0x101);

    unlockAndWrite(bus, WDOGCMP, 0);
    bus.write(WDOGKEY, KEY);
    post(WDOGCFG, RSTEN);
    awaitRestart();
    assertThat(bus.read(PMUCAUSE)).isEqualTo(0x200);
    assertThat(bus.read(BACKUP)).isEqualTo(42);
  }

  @ParameterizedTest
  @CsvSource({"3, fast", "13, fast", "47, fast", "3, pin", "13, pin", "47, pin"})
  void resetAtAnyMomentLeavesAWriteWholeOrUndone(int slowPeriod, String source) {
    powerOn(slowPeriod);
    var outcomes = new HashSet<Integer>();
    for (int delay = 0; delay < 10 + slowPeriod; delay++) {
      bus.write(BACKUP, 0);
      post(BACKUP, -1);
      bench.step(delay);
      reset(source);
      bench.stepUntil(dut.coreRuns, PATIENCE);
      assertThat(bus.read(PMUCAUSE)).as("no stale answer").isEqualTo(0x100);
      outcomes.add(bus.read(BACKUP));
    }
    assertThat(outcomes).contains(-1).isSubsetOf(0, -1);
  }

  private void powerOn(int slowPeriod) {
    bench.clock(dut.lfclk, slowPeriod);
    bench.poke(dut.resetPinN, true);
    bench.poke(dut.powerOnN, true);
    bench.poke(dut.powerOnN, false);
    bench.step(dut.lfclk, 2);
    bench.poke(dut.powerOnN, true);
    bench.stepUntil(dut.coreRuns, PATIENCE);
  }

  private void reset(String source) {
    if (source.equals("pin")) {
      bench.poke(dut.resetPinN, false);
      bench.poke(dut.resetPinN, true);
    } else {
      bench.poke("reset", 1);
      bench.poke("reset", 0);
    }
  }

  /** Sends a write and does not wait for its answer, which a reset will overtake. */
  private void post(int offset, int value) {
    var request = dut.bus.request();
    bench.poke(request.opcode, Opcode.PUT_FULL);
    bench.poke(request.size, TileLink.WORD_SIZE);
    bench.poke(request.address, offset);
    bench.poke(request.mask, 0xF);
    bench.poke(request.data, value);
    bench.poke(dut.bus.a.valid, true);
    bench.stepUntil(dut.bus.a.ready, PATIENCE);
    bench.step();
    bench.poke(dut.bus.a.valid, false);
  }

  private void awaitRestart() {
    bench.stepUntil(() -> !bench.peek(dut.coreRuns), PATIENCE);
    bench.stepUntil(dut.coreRuns, PATIENCE);
  }
}
