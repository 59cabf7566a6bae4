package fe310.model.internal.device.aon;

import static fe310.model.internal.device.aon.AonModel.CLOCK_RESET;
import static fe310.model.internal.device.aon.AonModel.CORE_RESET;
import static fe310.model.internal.device.aon.PowerUnit.PMUCAUSE;
import static fe310.model.internal.device.aon.PowerUnit.PMUKEY;
import static fe310.model.internal.device.aon.Watchdog.WDOGKEY;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.Rig;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AonModelTest {
  private static final int KEY = 0x0051_F15E;

  private final AonModel aon = new AonModel(Generation.G000);
  private final Rig bus = new Rig(aon);

  @BeforeEach
  void leaveReset() {
    aon.finishReset();
  }

  @Test
  void coreStarts263EdgesAfterTheResetPinAndKeepsItsBackup() {
    bus.write(AonModel.BACKUP0, 42);
    aon.setInputs(AonModel.RESET_BUTTON);
    bus.startRecording();
    bus.idle(1);
    aon.setInputs(0);
    bus.idle(300);
    assertThat(bus.changes(CLOCK_RESET)).containsExactly(262);
    assertThat(bus.changes(CORE_RESET)).containsExactly(263);
    assertThat(bus.read(PMUCAUSE)).isEqualTo(0x100);
    assertThat(bus.read(AonModel.BACKUP0)).isEqualTo(42);
  }

  @Test
  void watchdogBitesOneEdgeAfterItsScaledCompareValue() {
    unlocked(WDOGKEY, Watchdog.WDOGCMP, 5);
    unlocked(WDOGKEY, Watchdog.WDOGCFG, Watchdog.ENALWAYS | Watchdog.RSTEN | 2);
    bus.idle(300);
    assertThat(bus.changes(CORE_RESET)).containsExactly(21, 21 + 263);
    assertThat(bus.read(PMUCAUSE)).isEqualTo(0x200);
    assertThat(bus.read(Watchdog.WDOGCFG)).isEqualTo(Watchdog.IP | 2);
  }

  @Test
  void keyOpensForOneWriteToItsOwnUnit() {
    bus.write(WDOGKEY, KEY);
    bus.write(AonModel.BACKUP0, 1);
    bus.write(Watchdog.WDOGCOUNT, 1, 1);
    assertThat(bus.read(WDOGKEY)).isOne();
    bus.write(Watchdog.WDOGS, 2, 0);
    bus.write(Watchdog.WDOGCMP, 7);
    assertThat(bus.read(Watchdog.WDOGCMP)).isEqualTo(0xFFFF);
  }

  @Test
  void sleepProgramLowersTheSuppliesAndTheRtcWakes() {
    unlocked(PMUKEY, PowerUnit.PMUIE, 1 << PowerUnit.WAKE_BY_RTC);
    bus.write(RealTimeClock.RTCCMP, 100);
    bus.write(RealTimeClock.RTCCFG, RealTimeClock.ENALWAYS);
    unlocked(PMUKEY, PowerUnit.PMUSLEEP, 0);
    bus.idle(500);
    assertThat(bus.changes(-1)).containsExactly(2, 3, 4, 5, 101, 357, 358);
    assertThat(bus.read(PMUCAUSE)).isEqualTo(0x101);
  }

  @Test
  void wakePinNeedsTwoLowSamples() {
    unlocked(PMUKEY, PowerUnit.PMUIE, 1 << PowerUnit.WAKE_BY_PIN);
    unlocked(PMUKEY, PowerUnit.PMUSLEEP, 0);
    bus.idle(20);
    assertThat(pressWake(1)).isEmpty();
    assertThat(pressWake(2)).containsExactly(5);
  }

  private Iterable<Integer> pressWake(int edges) {
    bus.startRecording();
    aon.setInputs(AonModel.WAKE_BUTTON);
    bus.idle(edges);
    aon.setInputs(0);
    bus.idle(20);
    return bus.changes(AonModel.SUPPLIES);
  }

  private void unlocked(int key, int register, int value) {
    bus.write(key, KEY);
    bus.startRecording();
    bus.write(register, value);
  }
}
