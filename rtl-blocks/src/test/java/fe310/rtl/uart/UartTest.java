package fe310.rtl.uart;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UartTest {
  private static final Simulator<Uart> UART = Simulator.of(() -> new Uart(8));

  private static final int TXDATA = 0x00;
  private static final int RXDATA = 0x04;
  private static final int TXCTRL = 0x08;
  private static final int RXCTRL = 0x0C;
  private static final int IE = 0x10;
  private static final int IP = 0x14;
  private static final int DIV = 0x18;
  private static final int FULL = 1 << 31;
  private static final int EMPTY = 1 << 31;

  private final Rig<Uart> rig = new Rig<>(UART);
  private final Trace tx = rig.trace(rig.dut.tx);

  @BeforeEach
  void idleLine() {
    rig.bench.poke(rig.dut.rx, true);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void onlyTheFirstFrameAfterResetStartsAtOnce() {
    rig.bus.write(DIV, 4);
    rig.bus.write(TXCTRL, 1);
    rig.mark();
    rig.bus.write(TXDATA, 0b0000_1101);
    rig.runTo(500);
    assertThat(tx.edges).containsExactly(2, 7, 12, 17, 27, 47);

    rig.mark();
    rig.bus.write(TXDATA, 0);
    rig.runTo(100);
    assertThat(tx.edges).containsExactly(6, 51);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 11", "0, 1, 12", "6, 0, 71", "6, 1, 78"})
  void framesRepeatOneCycleLaterThanTheirBits(int div, int nstop, int period) {
    rig.bus.write(DIV, div);
    queue(0, 0, 0);
    rig.mark();
    rig.bus.write(TXCTRL, nstop << 1 | 1);
    rig.runTo(300);
    assertThat(starts()).containsExactly(2, 2 + period, 2 + 2 * period);
  }

  @Test
  void newDivisorAppliesFromTheNextBit() {
    rig.bus.write(DIV, 9);
    rig.bus.write(TXCTRL, 1);
    rig.mark();
    rig.bus.write(TXDATA, 0x55);
    rig.writeAt(15, DIV, 2);
    rig.runTo(30);
    assertThat(tx.edges).containsExactly(2, 12, 22, 25, 28);
  }

  @Test
  void idleTransmitterTakesNineBytesAndDropsTheTenth() {
    rig.bus.write(DIV, 9);
    rig.bus.write(TXCTRL, 1);
    queue(new int[8]);
    assertThat(rig.bus.read(TXDATA)).isZero();
    queue(0);
    assertThat(rig.bus.read(TXDATA)).isEqualTo(FULL);
    queue(0);
    rig.step(1200);
    assertThat(starts()).hasSize(9);
  }

  @Test
  void disablingFinishesTheFrameAndKeepsTheRest() {
    rig.bus.write(DIV, 3);
    rig.bus.write(TXCTRL, 1);
    queue(0, 0);
    rig.bus.write(TXCTRL, 0);
    rig.step(200);
    assertThat(tx.values).containsExactly(0, 1);
    rig.bus.write(TXCTRL, 1);
    rig.step(200);
    assertThat(tx.values).containsExactly(0, 1, 0, 1);
  }

  @Test
  void writingTheFullFlagBackQueuesNothing() {
    rig.bus.write(TXCTRL + 2, 1, 1);
    rig.bus.write(TXDATA, FULL | 'x');
    rig.bus.write(TXDATA + 1, 1, 'x');
    assertThat(rig.bus.read(IP)).as("still empty").isEqualTo(1);
    rig.bus.write(TXDATA, 1, 'x');
    assertThat(rig.bus.read(IP)).isZero();
  }

  @Test
  void watermarksCompareStrictly() {
    rig.bus.write(TXCTRL, 2 << 16);
    listen(15);
    rig.bus.write(RXCTRL, 1 << 16 | 1);
    queue(1);
    send(1, 16);
    assertThat(rig.bus.read(IP)).isEqualTo(0b01);
    queue(2);
    send(2, 16);
    assertThat(rig.bus.read(IP)).isEqualTo(0b10);

    rig.bus.write(IE, 0b01);
    assertThat(rig.bench.peek(rig.dut.interrupt)).isFalse();
    rig.bus.write(IE, 0b10);
    assertThat(rig.bench.peek(rig.dut.interrupt)).isTrue();
  }

  /** With 50 cycles a bit, data bit 0 is sampled at edges 72, 75 and 78 of its frame. */
  @ParameterizedTest
  @CsvSource({
    "72, 75, 1",
    "75, 78, 1",
    "72, 78, 1",
    "71, 75, 0",
    "73, 78, 0",
    "74, 76, 0",
    "72, 77, 0",
    "75, 79, 0"
  })
  void twoOfThreeSamplesDecideABit(int firstHigh, int secondHigh, int expected) {
    listen(49);
    drive(500, edge -> edge == firstHigh || edge == secondHigh || edge >= 450);
    assertThat(rig.bus.read(RXDATA)).isEqualTo(expected);
  }

  @Test
  void byteIsStoredOneEdgeAfterTheLastSample() {
    listen(49);
    rig.bus.write(IE, 0b10);
    Trace interrupt = rig.trace(rig.dut.interrupt);
    send(0xA5, 50);
    assertThat(interrupt.edges).containsExactly(9 * 50 + 25 + 3 + 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 30, 63, 138, 224, 542})
  void toleratesABaudErrorOfFourPerCent(int div) {
    listen(div);
    for (double error : new double[] {0.96, 1.04}) {
      for (int value : new int[] {0x55, 0x80, 0x7F}) {
        send(value, (div + 1) * error);
        rig.step(div);
        assertThat(rig.bus.read(RXDATA)).isEqualTo(value);
      }
    }
  }

  @Test
  void everyBitOfTheDivisorCountsInTheReceiver() {
    for (int bitTime = 16; bitTime <= 1 << 16; bitTime *= 2) {
      listen(bitTime - 1);
      for (int frame = 0b1_0100_1011_0 | 1 << 10; frame != 1; frame >>= 1) {
        rig.bench.poke(rig.dut.rx, (frame & 1) == 1);
        rig.bench.step(bitTime);
      }
      assertThat(rig.bus.read(RXDATA)).as("div %d", bitTime - 1).isEqualTo(0x4B);
    }
  }

  @Test
  void receivesWithEveryShortDivisor() {
    for (int div = 15; div <= 80; div++) {
      listen(div);
      send(0x4B, div + 1);
      assertThat(rig.bus.read(RXDATA)).as("div %d", div).isEqualTo(0x4B);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 15})
  void shortLowPulseIsNoFrame(int length) {
    listen(31);
    drive(400, edge -> edge >= length);
    assertThat(rig.bus.read(RXDATA)).isEqualTo(EMPTY);
  }

  @Test
  void lineHeldLowGivesZeros() {
    listen(15);
    drive(3 * 160, edge -> false);
    assertThat(drain()).containsExactly(0, 0, 0);
  }

  @Test
  void fullFifoLosesTheNewByte() {
    listen(15);
    IntStream.rangeClosed(1, 9).forEach(value -> send(value, 16));
    assertThat(drain()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void onlyAReadOfTheLowByteRemovesIt() {
    listen(15);
    send(7, 16);
    assertThat(rig.bus.read(RXDATA + 3, 1)).isZero();
    assertThat(rig.bus.read(RXDATA, 1)).isEqualTo(7);
    assertThat(rig.bus.read(RXDATA + 3, 1)).isEqualTo(0x80);
  }

  @Test
  void disablingMidFrameStillStoresThatByte() {
    listen(15);
    drive(40, edge -> edge >= 16);
    rig.bus.write(RXCTRL, 0);
    rig.step(200);
    send(1, 16);
    assertThat(drain()).containsExactly(0xFF);
  }

  private void queue(int... bytes) {
    IntStream.of(bytes).forEach(value -> rig.bus.write(TXDATA, value));
  }

  /** The start bits of frames that hold zeros. */
  private List<Integer> starts() {
    return IntStream.range(0, tx.edges.size() / 2).mapToObj(i -> tx.edges.get(2 * i)).toList();
  }

  private void listen(int div) {
    rig.bus.write(DIV, div);
    rig.bus.write(RXCTRL, 1);
  }

  private void send(int value, double bitTime) {
    int frame = 0b11 << 9 | value << 1;
    drive((int) Math.ceil(10 * bitTime), edge -> (frame >> (int) (edge / bitTime) & 1) == 1);
  }

  private void drive(int edges, IntPredicate levelAtEdge) {
    rig.mark();
    for (int edge = 0; edge < edges; edge++) {
      rig.bench.poke(rig.dut.rx, levelAtEdge.test(edge));
      rig.step();
    }
    rig.bench.poke(rig.dut.rx, true);
  }

  private List<Integer> drain() {
    return IntStream.generate(() -> rig.bus.read(RXDATA))
        .limit(20)
        .takeWhile(word -> word != EMPTY)
        .boxed()
        .toList();
  }
}
