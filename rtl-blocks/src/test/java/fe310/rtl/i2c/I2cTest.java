package fe310.rtl.i2c;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.ArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class I2cTest {
  private static final Simulator<I2c> I2C = Simulator.of(I2c::new);
  private static final int PRERLO = 0x00;
  private static final int PRERHI = 0x04;
  private static final int CTR = 0x08;
  private static final int DATA = 0x0C;
  private static final int CR = 0x10;
  private static final int SR = 0x10;
  private static final int EN = 0x80;
  private static final int IEN = 0x40;
  private static final int STA = 0x80;
  private static final int STO = 0x40;
  private static final int RD = 0x20;
  private static final int WR = 0x10;
  private static final int NACK = 0x08;
  private static final int IACK = 0x01;
  private static final int BUSY = 0x40;
  private static final int TIP = 0x02;

  private final Rig<I2c> rig = new Rig<>(I2C);
  private final I2cWires wires = new I2cWires(rig);
  private final Trace scl = rig.trace(() -> wires.scl ? 1 : 0);
  private final Trace sda = rig.trace(() -> wires.sda ? 1 : 0);
  private int tick;

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void registersAreBytesThatTakeAnyAccess() {
    assertThat(rig.bus.read(PRERLO)).isEqualTo(0xFF);
    assertThat(rig.bus.read(PRERHI)).isEqualTo(0xFF);
    rig.bus.write(PRERLO, 1, 0x12);
    rig.bus.write(PRERHI, 0xFFFF_FF34);
    rig.bus.write(CTR, -1);
    rig.bus.write(DATA, 0x77);
    assertThat(rig.bus.read(PRERLO)).isEqualTo(0x12);
    assertThat(rig.bus.read(PRERHI, 1)).isEqualTo(0x34);
    assertThat(rig.bus.read(CTR)).isEqualTo(EN | IEN);
    assertThat(rig.bus.read(DATA)).isZero();
    assertThat(rig.bus.read(SR)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 8, 31, 0x104})
  void writesAndReadsASlave(int prescale) {
    enable(prescale);
    expect(0xA0, STA | WR, 51, 0x41, 0x50, 0x41);
    expect(0x55, STO | WR, 50, 0x41, 0xAA, 0x01);
    expect(0xA0, STA | WR, 51, 0x41, 0x50, 0x41);
    expect(0x10, WR, 45, 0x41, 0x08, 0x41);
    expect(0xA1, STA | WR, 51, 0x41, 0xD0, 0x41);
    expect(0x00, RD, 45, 0x41, 0xA5, 0x41);
    expect(0x00, RD | WR, 45, 0x41, 0xA5, 0x41);
    expect(0x00, RD | NACK | STO, 50, 0xC1, 0xA5, 0x81);
  }

  @Test
  void missingSlaveLeavesTheBusHeldUntilALoneStop() {
    wires.present = false;
    enable(31);
    expect(0xA0, STA | WR, 51, 0xC1, 0x50, 0xC1);
    assertThat(wires.scl).isFalse();
    expect(0x00, STO, 5, 0xC1, 0x00, 0x81);
    assertThat(scl.edges).containsExactly(3 * 32);
    assertThat(sda.edges).containsExactly(2 * 32, 5 * 32);
  }

  @Test
  void clockIsLowForThreeTicksAndHighForTwo() {
    enable(31);
    run(0xA0, STA | WR);
    int start = 4 * 32;
    var edges = new ArrayList<Integer>();
    edges.add(start + 64);
    for (int bit = 0; bit <= 8; bit++) {
      edges.add(start + 160 + 160 * bit);
      edges.add(start + 224 + 160 * bit);
    }
    assertThat(sda.edges).startsWith(start);
    assertThat(scl.edges).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource({"0x10, true", "0x20, true", "0x90, true", "0x40, false", "0xC0, false"})
  void onlyReadAndWriteShowAsATransferAndAtOnce(int command, boolean shows) {
    enable(31);
    rig.bus.write(CR, command);
    assertThat(rig.bus.read(SR)).isEqualTo(shows ? TIP : 0);
  }

  @Test
  void startAndStopAloneSendAByte() {
    enable(31);
    expect(0xA0, STA | STO, 56, 0x41, 0x50, 0x01);
  }

  @Test
  void byteIsTakenAgainAfterTheStart() {
    enable(31);
    rig.bus.write(CR, STA | WR);
    rig.bus.write(DATA, 0xA0);
    await();
    assertThat(rig.bus.read(SR)).as("acknowledged").isEqualTo(0x41);
  }

  @Test
  void flagInterruptsOnlyIfEnabledAndBlocksNothing() {
    enable(4);
    run(0xA0, STA | WR);
    rig.bus.write(CTR, EN);
    assertThat(rig.bench.peek(rig.dut.interrupt)).isFalse();
    rig.bus.write(CR, WR);
    assertThat(rig.bus.read(SR)).isEqualTo(BUSY | TIP | 1);
    rig.bus.write(CR, IACK);
    assertThat(rig.bus.read(SR)).isEqualTo(BUSY | TIP);
  }

  @Test
  void stretchDelaysTheClockAndKeepsItsHighTime() {
    enable(31);
    wires.stretch = 1000;
    run(0xA1, STA | WR);
    run(0x00, RD | NACK);
    assertThat(rig.bus.read(DATA)).isEqualTo(0xA5);
    assertThat(scl.edges.get(0)).isGreaterThan(900);
    assertThat(scl.edges).hasSize(18);
    for (int rise = 0; rise < scl.edges.size(); rise += 2) {
      assertThat(scl.edges.get(rise + 1) - scl.edges.get(rise)).isEqualTo(64);
    }
  }

  @Test
  void losesToAMasterThatSendsZero() {
    enable(31);
    rig.afterEachEdge(() -> wires.strangerPullsSda |= !wires.scl);
    run(0xA0, STA | WR);
    assertThat(rig.edge()).isEqualTo(10 * 32 + 1);
    assertThat(rig.bus.read(SR)).isEqualTo(0x61);
    assertReleased();
    rig.bus.write(CR, IACK);
    assertThat(rig.bus.read(SR)).isEqualTo(0x60);
    rig.bus.write(CR, STA);
    assertThat(rig.bus.read(SR)).isEqualTo(0x40);
  }

  @Test
  void losesToAMasterThatAcknowledgesWhereItDoesNot() {
    enable(31);
    run(0xA1, STA | WR);
    rig.afterEachEdge(() -> wires.strangerPullsSda = rig.edge() > 41 * 32);
    run(0x00, RD | NACK);
    assertThat(rig.bus.read(SR)).isEqualTo(0x61);
  }

  @Test
  void losesToAStopInTheMiddleOfABit() {
    wires.present = false;
    enable(31);
    run(0xA1, STA | WR);
    rig.afterEachEdge(() -> wires.strangerPullsSda = rig.edge() > 32 && rig.edge() < 4 * 32);
    run(0x00, RD);
    assertThat(rig.bus.read(SR)).isEqualTo(0x21);
    assertReleased();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 8, 31})
  void ownStopNeverCostsTheNextCommand(int prescale) {
    enable(prescale);
    run(0xA0, STA | WR | STO);
    rig.bus.write(CR, STA | WR | IACK);
    await();
    assertThat(rig.bus.read(SR)).isEqualTo(0x41);
  }

  @ParameterizedTest
  @CsvSource({"15, 0", "16, 0x40"})
  void pulseMustLastTwoSamples(int cycles, int status) {
    enable(31);
    wires.strangerPullsSda = true;
    rig.step(cycles);
    wires.strangerPullsSda = false;
    rig.step(8);
    assertThat(rig.bus.read(SR)).isEqualTo(status);
  }

  @Test
  void disablingDropsTheCommandAndRefusesTheNext() {
    enable(31);
    rig.bus.write(CR, STA | WR);
    rig.step(7 * 32);
    rig.bus.write(CTR, 0);
    assertReleased();
    rig.bus.write(CR, STA | WR);
    rig.bus.write(CTR, EN);
    rig.step(60 * 32);
    assertThat(rig.bus.read(SR)).as("a START was seen, and nothing else").isEqualTo(BUSY);
    assertReleased();
  }

  private void assertReleased() {
    assertThat(rig.bench.peek(rig.dut.sclLow)).isFalse();
    assertThat(rig.bench.peek(rig.dut.sdaLow)).isFalse();
  }

  private void enable(int prescale) {
    rig.bus.write(PRERLO, prescale & 0xFF);
    rig.bus.write(PRERHI, prescale >> 8);
    rig.bus.write(CTR, EN | IEN);
    tick = prescale + 1;
  }

  private void expect(int txr, int command, int ticks, int status, int rxr, int laterStatus) {
    run(txr, command);
    assertThat(rig.edge()).as("the end of %02X", command).isEqualTo(ticks * tick + 3);
    assertThat(rig.bus.read(SR)).as("SR after %02X", command).isEqualTo(status);
    assertThat(rig.bus.read(DATA)).as("RXR after %02X", command).isEqualTo(rxr);
    rig.step(2 * tick);
    assertThat(rig.bus.read(SR)).as("SR well after %02X", command).isEqualTo(laterStatus);
  }

  private void run(int txr, int command) {
    rig.mark();
    rig.bus.write(DATA, txr);
    rig.mark();
    rig.bus.write(CR, command | IACK);
    await();
  }

  private void await() {
    for (int cycles = 0; !rig.bench.peek(rig.dut.interrupt); cycles++) {
      assertThat(cycles).as("cycles without an end").isLessThan(100 * tick);
      rig.step();
    }
  }
}
