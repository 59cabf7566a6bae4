package fe310.rtl.debug;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Masters;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.internal.tilelink.TileLinkMaster;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unit alone, with the test as both the debugger and the hart. */
class DebugUnit013Test {
  private static final Simulator<DebugUnit013> UNIT = Simulator.of(DebugUnit013::new);
  private static final int IDCODE = 0x01;
  private static final int DTMCS = 0x10;
  private static final int DMI = 0x11;

  private static final int DATA0 = 0x04;
  private static final int DMCONTROL = 0x10;
  private static final int DMSTATUS = 0x11;
  private static final int ABSTRACTCS = 0x16;
  private static final int COMMAND = 0x17;
  private static final int ABSTRACTAUTO = 0x18;
  private static final int PROGBUF = 0x20;
  private static final int HALTREQ = 1 << 31;
  private static final int RESUMEREQ = 1 << 30;
  private static final int ACKHAVERESET = 1 << 28;
  private static final int NDMRESET = 2;
  private static final int ACTIVE = 1;

  private static final int RUNNING = 0x0003_0C82;
  private static final int HALTED = 0x0003_0382;
  private static final int IDLE = 0x1000_0001;
  private static final int BUSY = 1 << 12;
  private static final int READ_S0 = 0x0022_1008;
  private static final int WRITE_S1_AND_RUN = 0x0027_1009;

  private static final int PARKED = 0x100;
  private static final int TAKEN = 0x104;
  private static final int RESUMING = 0x108;
  private static final int EXCEPTION = 0x10C;
  private static final int FLAGS = 0x400;

  private final Bench<DebugUnit013> bench = UNIT.start();
  private final DebugUnit013 dut = bench.dut();
  private final TileLinkMaster hart = Masters.of(bench, dut.bus, bench::step);
  private int cyclesPerTck = 2;

  @BeforeEach
  void powerOn() {
    bench.poke(dut.powerOnN, true);
    bench.poke(dut.powerOnN, false);
    bench.poke(dut.powerOnN, true);
    move("111110");
    select(DMI);
    write(DMCONTROL, ACTIVE);
    write(DMCONTROL, ACTIVE | ACKHAVERESET);
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void showsWhatARealChipDoes() {
    assertThat(read(DMSTATUS)).isEqualTo(RUNNING);
    assertThat(read(0x12)).as("hartinfo").isEqualTo(0x0011_1380);
    assertThat(read(ABSTRACTCS)).isEqualTo(IDLE);
    assertThat(read(0x38)).as("sbcs").isZero();
    write(ABSTRACTAUTO, -1);
    assertThat(read(ABSTRACTAUTO)).isEqualTo(0xFFFF_0001);
    write(DMCONTROL, ~NDMRESET);
    assertThat(read(DMCONTROL)).isEqualTo(0x03FF_0001);
    assertThat(read(DMSTATUS)).as("no such hart").isEqualTo(0xC082);
    assertThat(bench.peek(dut.interrupt)).isFalse();
    select(IDCODE);
    assertThat(scan(0, 32)).isEqualTo(0x2000_0913);
    select(DTMCS);
    assertThat(scan(0, 32)).isEqualTo(0x5071);
  }

  @Test
  void resultSurvivesBusyScans() {
    write(DATA0, 0x1234);
    cyclesPerTck = 0;
    dmi(1, DATA0, 0);
    assertThat(dmi(2, DATA0, 1)).isEqualTo(3);
    cyclesPerTck = 2;
    assertThat(dmi(2, DATA0, 2)).as("sticky").isEqualTo(3);
    select(DTMCS);
    assertThat(scan(1 << 16, 32)).isEqualTo(0x5C71);
    select(DMI);
    assertThat(dmi(0, 0, 0)).isEqualTo((long) DATA0 << 34 | 0x1234 << 2);
    assertThat(dmi(0, 0, 0)).isZero();
    assertThat(read(DATA0)).isEqualTo(0x1234);
  }

  @Test
  void dmcontrolWorksWithNoCoreClock() {
    cyclesPerTck = 0;
    write(DMCONTROL, ACTIVE | NDMRESET);
    assertThat(bench.peek(dut.chipReset)).isTrue();
    assertThat(read(DMCONTROL)).isEqualTo(ACTIVE | NDMRESET);
    write(DMCONTROL, NDMRESET);
    write(DMCONTROL, ACTIVE | NDMRESET);
    assertThat(bench.peek(dut.chipReset)).as("only dmactive changed").isFalse();
  }

  @Test
  void resumeIsRememberedAndAcknowledged() {
    halt();
    write(DMCONTROL, ACTIVE | RESUMEREQ | HALTREQ);
    assertThat(hart.read(FLAGS)).isZero();
    write(DMCONTROL, ACTIVE | RESUMEREQ);
    write(DMCONTROL, ACTIVE);
    assertThat(read(DMSTATUS)).isEqualTo(0x0382);
    assertThat(hart.read(FLAGS)).isEqualTo(2);
    hart.write(RESUMING, 0);
    assertThat(read(DMSTATUS)).isEqualTo(RUNNING);
  }

  @Test
  void commandBecomesTwoInstructionsAndIsBusyUntilTheHartIsBack() {
    halt();
    write(COMMAND, READ_S0);
    assertThat(hart.read(0x338)).as("sw s0, 0x380(zero)").isEqualTo(0x3880_2023);
    assertThat(hart.read(0x33C)).as("ebreak").isEqualTo(0x0010_0073);
    hart.write(PARKED, 0);
    assertThat(read(ABSTRACTCS)).isEqualTo(IDLE | BUSY);
    finishCommand();
    assertThat(read(ABSTRACTCS)).isEqualTo(IDLE);
    write(COMMAND, WRITE_S1_AND_RUN);
    assertThat(hart.read(0x338)).as("lw s1, 0x380(zero)").isEqualTo(0x3800_2483);
    assertThat(hart.read(0x33C)).as("nop").isEqualTo(0x13);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x0032_1008, 0x0022_0301, 0x0022_1020, 0x002A_1008, 0x0222_1008})
  void anythingButAWholeIntegerRegisterIsNotSupported(int command) {
    write(COMMAND, command);
    assertThat(error()).isEqualTo(2);
  }

  @Test
  void firstErrorStaysAndStopsCommands() {
    write(COMMAND, READ_S0);
    assertThat(error()).isEqualTo(4);
    halt();
    write(COMMAND, WRITE_S1_AND_RUN);
    assertThat(hart.read(FLAGS)).isZero();
    write(ABSTRACTCS, 0x700);
    write(COMMAND, WRITE_S1_AND_RUN);
    write(DATA0, 5);
    hart.write(EXCEPTION, 0);
    finishCommand();
    assertThat(error()).isEqualTo(1);
    assertThat(read(DATA0)).isZero();
  }

  @Test
  void readOfAnAutomaticWordGivesTheValueFromBeforeItsRun() {
    halt();
    write(COMMAND, READ_S0);
    hart.write(0x380, 0x1111);
    finishCommand();
    write(ABSTRACTAUTO, 1);
    assertThat(read(DATA0)).isEqualTo(0x1111);
    assertThat(hart.read(FLAGS)).isEqualTo(1);
  }

  @Test
  void resetEndsACommandKeepsTheBufferAndHidesTheHartUntilItHalts() {
    halt();
    write(PROGBUF + 15, 0xCAFE);
    write(COMMAND, READ_S0);
    write(DMCONTROL, ACTIVE | HALTREQ);
    bench.poke("reset", 1);
    bench.step();
    bench.poke("reset", 0);
    assertThat(error()).isEqualTo(4);
    assertThat(hart.read(0x37C)).isEqualTo(0xCAFE);
    assertThat(read(DMSTATUS)).isEqualTo(0x000F_3082);
    hart.write(PARKED, 0);
    assertThat(read(DMSTATUS)).isEqualTo(0x000C_0000 | HALTED);
    write(DMCONTROL, 0);
    assertThat(hart.read(0x37C)).as("inactive").isZero();
  }

  private void halt() {
    write(DMCONTROL, ACTIVE | HALTREQ);
    assertThat(bench.peek(dut.interrupt)).isTrue();
    hart.write(PARKED, 0);
    write(DMCONTROL, ACTIVE);
    assertThat(read(DMSTATUS)).isEqualTo(HALTED);
  }

  private void finishCommand() {
    hart.write(TAKEN, 0);
    hart.write(PARKED, 0);
  }

  private int error() {
    return read(ABSTRACTCS) >> 8 & 7;
  }

  private void write(int address, int data) {
    assertThat(dmi(2, address, data) & 3).isZero();
  }

  private int read(int address) {
    dmi(1, address, 0);
    long reply = dmi(0, 0, 0);
    assertThat(reply & 3).isZero();
    return (int) (reply >> 2);
  }

  private long dmi(int op, int address, int data) {
    return scan((long) address << 34 | Integer.toUnsignedLong(data) << 2 | op, 41);
  }

  private void select(int instruction) {
    move("1100");
    shift(instruction, 5);
  }

  private long scan(long value, int bits) {
    move("100");
    return shift(value, bits);
  }

  private long shift(long value, int bits) {
    long captured = 0;
    for (int bit = 0; bit < bits; bit++) {
      captured |= (bench.peek(dut.jtag.tdo) ? 1L : 0) << bit;
      bench.poke(dut.jtag.tdi, (value >> bit & 1) == 1);
      clock(bit == bits - 1);
    }
    move("1000000");
    return captured;
  }

  private void move(String levels) {
    levels.chars().forEach(tms -> clock(tms == '1'));
  }

  private void clock(boolean tms) {
    bench.poke(dut.jtag.tms, tms);
    bench.poke(dut.jtag.tck, true);
    bench.poke(dut.jtag.tck, false);
    bench.step(cyclesPerTck);
  }
}
