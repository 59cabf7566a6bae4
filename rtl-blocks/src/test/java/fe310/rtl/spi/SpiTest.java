package fe310.rtl.spi;

import static fe310.rtl.spi.SpiWires.CSDEF;
import static fe310.rtl.spi.SpiWires.CSID;
import static fe310.rtl.spi.SpiWires.CSMODE;
import static fe310.rtl.spi.SpiWires.DELAY0;
import static fe310.rtl.spi.SpiWires.DELAY1;
import static fe310.rtl.spi.SpiWires.FMT;
import static fe310.rtl.spi.SpiWires.IE;
import static fe310.rtl.spi.SpiWires.RXDATA;
import static fe310.rtl.spi.SpiWires.SCKDIV;
import static fe310.rtl.spi.SpiWires.SCKMODE;
import static fe310.rtl.spi.SpiWires.TXDATA;
import static fe310.rtl.spi.SpiWires.TXMARK;
import static fe310.rtl.spi.SpiWires.every;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpiTest {
  private static final Simulator<Spi> SPI =
      Simulator.of(() -> new Spi(new SpiConfig(4, 8, SpiConfig.Flash.NONE)));

  private static final int AUTO = 0;
  private static final int HOLD = 2;
  private static final int OFF = 3;
  private static final int LSB_FIRST = 1 << 2;
  private static final int TRANSMIT = 1 << 3;
  private static final int EIGHT_BITS = 8 << 16;
  private static final int EMPTY = 1 << 31;

  private final Rig<Spi> rig = new Rig<>(SPI);
  private final SpiWires wires = new SpiWires(rig);

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void autoModeSelectsOnceForEachByte() {
    start(0x81, 0x42);
    rig.runTo(200);
    assertThat(wires.cs.edges).containsExactly(1, 81, 89, 169);
    assertThat(wires.sck.edges.subList(0, 16)).isEqualTo(every(4, 13, 73));
    assertThat(wires.sck.edges.subList(16, 32)).isEqualTo(every(4, 101, 161));
    assertThat(wires.sent).hasToString("10000001" + "01000010");
  }

  @Test
  void holdModeLeavesNoGapAndReleasesOnlyWhenTold() {
    rig.bus.write(CSMODE, HOLD);
    start(1, 2);
    rig.writeAt(200, CSMODE, HOLD);
    rig.writeAt(300, CSMODE, AUTO);
    rig.runTo(400);
    assertThat(wires.sck.edges).isEqualTo(every(4, 13, 137));
    assertThat(wires.cs.edges).containsExactly(1, 300 + 2 + 8);
  }

  @ParameterizedTest
  @CsvSource({"0, 13", "1, 9", "2, 13", "3, 9"})
  void phaseOneLeavesIdleHalfAPeriodEarlier(int mode, int firstEdge) {
    rig.bus.write(SCKMODE, mode);
    start(0);
    rig.runTo(100);
    assertThat(wires.sck.edges).isEqualTo(every(4, firstEdge, firstEdge + 60));
    assertThat(wires.sck.values).endsWith(mode >> 1);
  }

  @Test
  void eachDelayCountsItsOwnPeriods() {
    rig.bus.write(DELAY0, 3 << 16 | 2);
    rig.bus.write(DELAY1, 5 << 16 | 4);
    start(0, 0);
    rig.runTo(200);
    assertThat(wires.sck.edges).startsWith(1 + 16 + 4);
    assertThat(wires.cs.edges).containsExactly(1, 81 + 40 + 24, 145 + 32);
  }

  @Test
  void delayOfZeroLastsOneCycle() {
    rig.bus.write(DELAY0, 0);
    rig.bus.write(DELAY1, 0);
    start(0, 0);
    rig.runTo(200);
    assertThat(wires.cs.edges).containsExactly(1, 67, 68, 134);
  }

  /** The pad is high only just before the edge that samples bit 5, the third. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 9})
  void samplesThePadAtTheEdgeItself(int div) {
    int half = div + 1;
    int frameStart = 1 + 2 * half;
    rig.bus.write(SCKDIV, div);
    rig.bus.write(IE, 0b10);
    Trace stored = rig.trace(rig.dut.interrupt);
    wires.pads = () -> rig.edge() + 1 == frameStart + 5 * half ? 0b10 : 0;
    start(0xFF);
    rig.runTo(300);
    assertThat(stored.edges).containsExactly(frameStart + 15 * half + 4);
    assertThat(rig.bus.read(RXDATA)).isEqualTo(1 << 5);
  }

  /** The byte is 0xB4, and the pads read 0b0110 throughout. */
  @ParameterizedTest
  @CsvSource({
    "0, 8, 10110100, 0xFF",
    "0, 3, 101, 0xA7",
    "0, 10, 1011010011, 0xFF",
    LSB_FIRST + ", 3, 001, 0xF6",
    "1, 8, ----, 0xAA",
    "1, 3, --, 0x4A",
    "2, 4, -, 0x46",
    (TRANSMIT | 1) + ", 12, 231022, " + EMPTY,
    (TRANSMIT | 2) + ", 15, B466, " + EMPTY,
    (TRANSMIT | LSB_FIRST | 2) + ", 8, 2D, " + EMPTY,
    "0, 0, '', 0xB4",
    "3, 8, '', 0xB4"
  })
  void shiftsTheSameAtEveryDivider(int format, int length, String sent, int received) {
    wires.pads = () -> 0b0110;
    rig.bus.write(FMT, length << 16 | format);
    for (int div = 0; div <= 4; div++) {
      rig.bus.write(SCKDIV, div);
      wires.sent.setLength(0);
      start(0xB4);
      rig.runTo(150);
      assertThat(wires.sent).as("div %d", div).hasToString(sent);
      assertThat(rig.bus.read(RXDATA)).as("div %d", div).isEqualTo(received);
    }
  }

  @Test
  void writesDuringAFrameLeaveItAlone() {
    rig.bus.write(CSMODE, HOLD);
    start(0xFF, 0xFF);
    rig.writeAt(20, FMT, EIGHT_BITS | TRANSMIT | 2);
    rig.bus.write(SCKDIV, 0);
    rig.bus.write(CSMODE, AUTO);
    rig.runTo(200);
    assertThat(wires.sent).hasToString("11111111" + "FF");
    assertThat(wires.cs.edges).containsExactly(1, 81, 83, 94);
    assertThat(wires.enables.edges).containsExactly(81);
    assertThat(List.of(rig.bus.read(RXDATA), rig.bus.read(RXDATA))).containsExactly(0, EMPTY);
  }

  @Test
  void autoFrameIsReleasedThoughHoldIsWrittenMeanwhile() {
    start(0, 0);
    rig.writeAt(20, CSMODE, HOLD);
    rig.runTo(300);
    assertThat(wires.cs.edges).containsExactly(1, 81, 89);
  }

  @Test
  void choosingAnotherLineEndsTheSelection() {
    rig.bus.write(CSMODE, HOLD);
    rig.bus.write(CSDEF, 0b0111);
    rig.bus.write(CSID, 1);
    start(0);
    rig.writeAt(100, CSID, 3);
    rig.bus.write(TXDATA, 0);
    rig.runTo(300);
    assertThat(wires.cs.values).containsExactly(0b0101, 0b0111, 0b1111);
  }

  @Test
  void dividerWrittenInTheGapMissesAFrameThatWaits() {
    start(0);
    rig.writeAt(82, SCKDIV, 0);
    rig.writeAt(84, TXDATA, 0);
    rig.runTo(200);
    assertThat(wires.cs.edges).containsExactly(1, 81, 89, 169);
  }

  @Test
  void polarityWrittenInTheGapWaitsForTheNextRelease() {
    start(0);
    rig.writeAt(82, SCKMODE, 2);
    rig.writeAt(84, TXDATA, 0);
    rig.runTo(200);
    assertThat(wires.sck.edges.subList(16, 32)).isEqualTo(every(4, 101, 161));
    assertThat(wires.sck.edges).hasSize(33).endsWith(169);
  }

  @ParameterizedTest
  @CsvSource({"false, 89", "true, 97"})
  void lanesFollowTheFormatAfterTheGapUnlessAFrameWaits(boolean frameWaits, int edge) {
    start(0);
    rig.writeAt(82, FMT, EIGHT_BITS | TRANSMIT | 2);
    if (frameWaits) {
      rig.writeAt(84, TXDATA, 0);
    }
    rig.runTo(200);
    assertThat(wires.enables.edges).containsExactly(edge);
  }

  @Test
  void lineChosenOnlyDuringAFrameReleasesNothing() {
    holdAndSendOneByte();
    rig.writeAt(24, CSID, 1);
    rig.writeAt(26, CSID, 0);
    rig.runTo(200);
    assertThat(wires.cs.edges).containsExactly(3);
  }

  @Test
  void lineChosenAtRestStartsTheReleaseAtTheNextEdge() {
    holdAndSendOneByte();
    rig.writeAt(100, CSID, 1);
    rig.runTo(200);
    assertThat(wires.cs.edges).containsExactly(3, 101 + 8);
  }

  @ParameterizedTest
  @ValueSource(ints = {AUTO, OFF})
  void frameDueRightAfterAModeWriteStillStarts(int mode) {
    holdAndSendOneByte();
    rig.writeAt(10, CSMODE, mode);
    rig.runTo(200);
    assertThat(wires.cs.edges).containsExactly(3, 83);
    assertThat(wires.sck.edges).isEqualTo(every(4, 15, 75));
  }

  /** The first frame runs from edge 11 to 75. */
  @ParameterizedTest
  @CsvSource({"11, 95", "12, 79", "26, 79"})
  void pauseFollowsOnlyAFrameThatHadItThroughout(int written, int secondFrameClocks) {
    holdAndSendOneByte();
    rig.writeAt(4, TXDATA, 0);
    rig.writeAt(written, DELAY1, 0x2_0001);
    rig.runTo(200);
    assertThat(wires.sck.edges.get(16)).isEqualTo(secondFrameClocks);
  }

  @Test
  void offModeLetsSoftwareDriveTheLines() {
    rig.bus.write(CSMODE, OFF);
    start(0);
    rig.writeAt(20, CSDEF, 0b1010);
    rig.runTo(100);
    assertThat(wires.sck.edges).hasSize(16);
    assertThat(wires.cs.edges).containsExactly(81);
    assertThat(wires.cs.values).containsExactly(0b1010);
  }

  @Test
  void transmitWatermarkRisesAsTheLastFrameStarts() {
    rig.bus.write(TXMARK, 1);
    rig.bus.write(IE, 0b01);
    Trace interrupt = rig.trace(rig.dut.interrupt);
    start(0);
    rig.runTo(100);
    assertThat(interrupt.edges).containsExactly(0, 9);
  }

  private void holdAndSendOneByte() {
    rig.mark();
    rig.writeAt(0, CSMODE, HOLD);
    rig.writeAt(2, TXDATA, 0);
  }

  private void start(int... bytes) {
    rig.mark();
    IntStream.of(bytes).forEach(value -> rig.bus.write(TXDATA, value));
  }
}
