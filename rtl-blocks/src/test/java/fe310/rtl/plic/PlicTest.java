package fe310.rtl.plic;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlicTest {
  private static final int SOURCES = 51;
  private static final Simulator<Plic> PLIC = Simulator.of(() -> new Plic(SOURCES));

  private static final int PENDING = 0x1000;
  private static final int ENABLE = 0x2000;
  private static final int THRESHOLD = 0x20_0000;
  private static final int CLAIM = 0x20_0004;

  private final Rig<Plic> rig = new Rig<>(PLIC);
  private final Trace interrupt = rig.trace(rig.dut.interrupt);

  @BeforeEach
  void enableAll() {
    rig.bus.write(ENABLE, -1);
    rig.bus.write(ENABLE + 4, -1);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void eachEventReachesTheCoreWithItsOwnLatency() {
    prioritise(3, 2);
    rig.mark();
    rig.runTo(0);
    raise(3);
    rig.writeAt(10, THRESHOLD, 2);
    rig.writeAt(20, THRESHOLD, 1);
    rig.writeAt(30, ENABLE, 0);
    rig.writeAt(40, ENABLE, -1);
    rig.writeAt(50, 4 * 3, 1);
    rig.writeAt(60, 4 * 3, 7);
    assertThat(rig.readAt(70, CLAIM)).isEqualTo(3);
    rig.writeAt(80, CLAIM, 3);
    rig.runTo(90);
    assertThat(interrupt.edges).containsExactly(2, 10, 20, 31, 41, 51, 61, 71, 82);
  }

  @Test
  void claimsComeInOrderOfPriorityThenId() {
    var expected = new ArrayList<Integer>();
    for (int priority = 7; priority > 0; priority--) {
      for (int id = 1; id <= SOURCES; id++) {
        if (id * 5 % 8 == priority) {
          prioritise(id, priority);
          expected.add(id);
        }
      }
    }
    expected.add(0);
    pulse(IntStream.rangeClosed(1, SOURCES).toArray());
    assertThat(expected.stream().map(unused -> rig.bus.read(CLAIM))).isEqualTo(expected);
    assertThat(rig.bus.read(PENDING)).as("those of priority 0").isEqualTo(0x0101_0100);
    assertThat(rig.bus.read(PENDING + 4)).isEqualTo(0x0001_0101);
  }

  @Test
  void claimIgnoresTheThresholdAndSeesTheWriteJustBefore() {
    rig.bus.write(THRESHOLD, 7);
    pulse(51);
    prioritise(51, 7);
    assertThat(rig.bus.read(CLAIM, 1)).isEqualTo(51);
    assertThat(interrupt.edges).isEmpty();
  }

  @Test
  void pulsesDuringServiceAreLost() {
    prioritise(9, 1);
    pulse(9);
    assertThat(rig.bus.read(CLAIM)).isEqualTo(9);
    pulse(9);
    rig.bus.write(CLAIM, 9);
    rig.step(3);
    assertThat(rig.bus.read(CLAIM)).isZero();
    pulse(9);
    assertThat(rig.bus.read(CLAIM)).isEqualTo(9);
  }

  @Test
  void completionNeedsAWholeWordAndTheEnable() {
    prioritise(9, 1);
    raise(9);
    rig.step(2);
    assertThat(rig.bus.read(CLAIM)).isEqualTo(9);
    rig.bus.write(CLAIM, 1, 9);
    rig.bus.write(ENABLE + 1, 1, 0);
    rig.bus.write(CLAIM, 9);
    rig.bus.write(ENABLE + 1, 1, 0b10);
    assertThat(rig.bus.read(PENDING)).isZero();
    rig.bus.write(CLAIM, 0xFFFF_FFC0 | 9);
    assertThat(rig.bus.read(PENDING)).isEqualTo(1 << 9);
  }

  @Test
  void byteWiseDriverWorksAndItsOverrunIsHarmless() {
    assertThat(rig.bus.read(ENABLE)).isEqualTo(0xFFFF_FFFE);
    assertThat(rig.bus.read(ENABLE + 4)).isEqualTo(0x000F_FFFF);
    for (int offset = 0; offset < 0xD4; offset++) {
      rig.bus.write(offset, 1, offset % 4 == 0 ? 8 + 5 : 0xFF);
    }
    for (int id = 0; id <= SOURCES + 1; id++) {
      assertThat(rig.bus.read(4 * id)).isEqualTo(id == 0 || id > SOURCES ? 0 : 5);
    }
  }

  private void prioritise(int id, int priority) {
    rig.bus.write(4 * id, priority);
  }

  private void raise(int... ids) {
    rig.bench.poke(rig.dut.lines, IntStream.of(ids).mapToLong(id -> 1L << (id - 1)).sum());
  }

  private void pulse(int... ids) {
    raise(ids);
    rig.step();
    raise();
    rig.step();
  }
}
