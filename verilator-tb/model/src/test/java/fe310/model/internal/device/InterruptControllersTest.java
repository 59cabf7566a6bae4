package fe310.model.internal.device;

import static fe310.model.internal.device.plic.PlicModel.CLAIM;
import static fe310.model.internal.device.plic.PlicModel.ENABLE;
import static fe310.model.internal.device.plic.PlicModel.PENDING;
import static fe310.model.internal.device.plic.PlicModel.THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.clint.ClintModel;
import fe310.model.internal.device.plic.PlicModel;
import org.junit.jupiter.api.Test;

class InterruptControllersTest {
  private final ClintModel clint = new ClintModel();
  private final PlicModel plic = new PlicModel(51);
  private final Rig timer = new Rig(clint);
  private final Rig bus = new Rig(plic);

  @Test
  void timerIsPendingOutOfReset() {
    assertThat(clint.interrupts()).isEqualTo(ClintModel.TIMER);
    timer.write(ClintModel.MTIMECMP_HIGH, 1);
    assertThat(clint.interrupts()).isZero();
  }

  @Test
  void mtimeChangesAtTheFifthEdge() {
    clint.setInputs(1);
    timer.idle(4);
    assertThat(timer.read(ClintModel.MTIME_LOW)).isZero();
    assertThat(timer.read(ClintModel.MTIME_LOW)).isOne();
  }

  @Test
  void writeDuringATickLetsTheOtherHalfTakeTheCarry() {
    timer.write(ClintModel.MTIME_LOW, -1);
    clint.setInputs(1);
    timer.idle(4);
    timer.write(ClintModel.MTIME_LOW, 7);
    assertThat(timer.read(ClintModel.MTIME_LOW)).isEqualTo(7);
    assertThat(timer.read(ClintModel.MTIME_HIGH)).isOne();
  }

  @Test
  void onlyExistingSourcesCanBeEnabled() {
    bus.write(ENABLE, -1);
    bus.write(ENABLE + 4, -1);
    bus.write(4 * 52, 1, 7);
    assertThat(bus.read(ENABLE)).isEqualTo(0xFFFF_FFFE);
    assertThat(bus.read(ENABLE + 4)).isEqualTo(0x000F_FFFF);
    assertThat(bus.read(4 * 52)).isZero();
  }

  @Test
  void interruptFollowsALineAtTheSecondEdge() {
    enable(9, 1);
    plic.setLine(9, true);
    bus.idle(1);
    assertThat(plic.interrupts()).isZero();
    bus.idle(1);
    assertThat(plic.interrupts()).isOne();
  }

  @Test
  void claimsGoByPriorityThenIdAndIgnoreTheThreshold() {
    enable(3, 2);
    enable(5, 2);
    enable(40, 6);
    bus.write(THRESHOLD, 7);
    for (int id : new int[] {3, 5, 40}) {
      plic.setLine(id, true);
    }
    bus.idle(2);
    assertThat(plic.interrupts()).isZero();
    assertThat(new int[] {claim(), claim(), claim(), claim()}).containsExactly(40, 3, 5, 0);
  }

  @Test
  void sourceDisabledDuringServiceStaysBlocked() {
    enable(3, 1);
    plic.setLine(3, true);
    assertThat(claim()).isEqualTo(3);
    bus.write(ENABLE, 0);
    bus.write(CLAIM, 3);
    enable(3, 1);
    bus.idle(2);
    assertThat(bus.read(PENDING)).isZero();
    bus.write(CLAIM, 3);
    assertThat(claim()).isEqualTo(3);
  }

  private void enable(int id, int priority) {
    bus.write(4 * id, 1, priority);
    bus.write(ENABLE + id / 8, 1, bus.read(ENABLE + id / 8, 1) | 1 << (id % 8));
  }

  private int claim() {
    bus.idle(2);
    return bus.read(CLAIM);
  }
}
