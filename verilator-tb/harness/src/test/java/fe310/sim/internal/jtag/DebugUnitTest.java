package fe310.sim.internal.jtag;

import static fe310.sim.internal.jtag.JtagCable.DBUS;
import static fe310.sim.internal.jtag.JtagCable.DTMCONTROL;
import static fe310.sim.internal.jtag.JtagCable.HALTED;
import static fe310.sim.internal.jtag.JtagCable.INTERRUPT;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.debug.DebugModuleModel;
import fe310.model.internal.debug.JtagModel;
import fe310.rtl.debug.DebugRom;
import fe310.rtl.debug.DebugUnit;
import fe310.rtl.tilelink.Opcode;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.internal.jtag.JtagCable.Reply;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The debug unit beside its model. Every bit of TDO and every load by the hart is compared. The
 * core clock runs only when a test says so, which makes "busy" exact.
 */
class DebugUnitTest {
  private static final Simulator<DebugUnit> UNIT = Simulator.of(DebugUnit::new).randomPowerUp(1);
  private static final int DMCONTROL = 0x10;
  private static final int READ = 1;
  private static final int CROSSING_CYCLES = 4;
  private static final int[] HART_ADDRESSES = {0x100, 0x10C, 0x400, 0x400, 0x410, 0x418, 0x800};

  private final Bench<DebugUnit> bench = UNIT.start();
  private final DebugUnit dut = bench.dut();
  private final DebugModuleModel moduleModel = new DebugModuleModel(DebugRom.words());
  private final JtagModel jtagModel = new JtagModel(moduleModel);
  private final DebugPorts ports = new DebugPorts(bench, dut.jtag, dut.bus, jtagModel);
  private JtagCable cable;

  @BeforeEach
  void powerOn() {
    bench.poke(dut.powerOnN, true);
    bench.poke(dut.powerOnN, false);
    bench.reset();
    bench.poke(dut.powerOnN, true);
    bench.step(CROSSING_CYCLES);
    cable = ports.newCable();
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void identifiesItselfAsTheSiliconDoes() {
    assertThat(cable.scan(0, 32)).isEqualTo(0x10E3_1913);
    cable.select(DTMCONTROL);
    assertThat(cable.scan(0, 32)).isEqualTo(0x1450);
    cable.select(DBUS);
    assertThat(access(READ, 0x11, 0)).isEqualTo(new Reply(0, 0x1821, 0x11));
    assertThat(access(READ, DMCONTROL, 0)).isEqualTo(new Reply(0, 0x2000, DMCONTROL));
    cable.select(0x1F);
    assertThat(cable.scan(0b1011, 5)).as("bypass").isEqualTo(0b10110);
  }

  @Test
  void aWriteReturnsTheWordAndFlagsFromBeforeIt() {
    cable.select(DBUS);
    assertThat(access(2, 4, INTERRUPT | 0x1234).data()).isZero();
    assertThat(access(2, 4, 0x5678).data()).isEqualTo(INTERRUPT | 0x1234);
  }

  @Test
  void aRequestWaitsOutAResetAndThenCompletesOnce() {
    cable.select(DBUS);
    access(2, 1, 0xAAAA);
    bench.poke("reset", 1);
    bench.step();
    moduleModel.reset();
    cable.write(2, INTERRUPT | 0xBBBB);
    bench.step(20);
    assertThat(cable.dbus(READ, 0, 0).status()).as("busy").isEqualTo(3);

    bench.poke("reset", 0);
    runCore();
    clearErrors();
    assertThat(cable.dbus(READ, 1, 0)).isEqualTo(new Reply(0, 0, 2));
    runCore();
    assertThat(load(0x404)).isZero();
    assertThat(load(0x408)).isEqualTo(0xBBBB);
  }

  @ParameterizedTest
  @CsvSource({"dcsr, true", "dcsr, false", "dmcontrol, true", "dmcontrol, false"})
  void aResetRequestResetsTheChipAndMayHaltTheHart(String register, boolean halts) {
    bench.poke(dut.debugMode, true);
    assertThat(bench.peek(dut.chipReset)).isFalse();
    if (register.equals("dcsr")) {
      bench.poke(dut.resetRequest, true);
      bench.poke(dut.resetHalts, halts);
      bench.step();
      bench.poke(dut.resetRequest, false);
    } else {
      cable.select(DBUS);
      cable.write(DMCONTROL, halts ? 2 : 1);
    }
    bench.step(10);
    assertThat(bench.peek(dut.chipReset)).isTrue();

    bench.poke("reset", 1);
    bench.step(2);
    bench.poke(dut.debugMode, false);
    bench.poke("reset", 0);
    bench.step(10);
    assertThat(bench.peek(dut.chipReset)).isFalse();
    assertThat(bench.peek(dut.interrupt)).isEqualTo(halts);

    bench.poke(dut.debugMode, true);
    bench.step();
    assertThat(bench.peek(dut.interrupt)).isFalse();
  }

  @Test
  void theHartAndTheDebuggerMayWriteAtTheSameMoment() {
    cable.select(DBUS);
    for (int lead = 0; lead <= CROSSING_CYCLES; lead++) {
      cable.write(1, 0x100 + lead);
      bench.step(lead);
      store(0x408, 4, 0x200 + lead);
      runCore();
      assertThat(load(0x404)).isEqualTo(0x100 + lead);
      assertThat(load(0x408)).isEqualTo(0x200 + lead);
    }
  }

  @Test
  void theHartSeesOnlyTheRomInAnEmptyModule() {
    int nonZero = 0;
    for (int address = 0; address < 0x1000; address += 4) {
      nonZero += load(address) == 0 ? 0 : 1;
    }
    assertThat(nonZero).isEqualTo(DebugRom.words().length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void randomTrafficAgreesWithTheModel(int seed) {
    Random random = new Random(seed);
    cable.select(DBUS);
    for (int round = 0; round < 1000; round++) {
      switch (random.nextInt(12)) {
        case 0 -> wander(random);
        case 1, 2 -> clearErrors();
        case 3, 4, 5, 6 -> hartAccess(random);
        default -> debuggerAccess(random);
      }
    }
  }

  private void debuggerAccess(Random random) {
    int address = random.nextInt(random.nextBoolean() ? 8 : 32);
    long data = random.nextLong() & (INTERRUPT | HALTED | 0xFFFF_FFFFL);
    if (random.nextInt(8) == 0) {
      address = DMCONTROL;
    }
    if (address == DMCONTROL) {
      // No reset bit, and mostly our own hart.
      data &= random.nextInt(4) == 0 ? ~0x3 : ~0xFFF;
    }
    cable.dbus(random.nextInt(4), address, data);
    if (random.nextInt(10) > 0) {
      runCore();
    }
  }

  private void hartAccess(Random random) {
    runCore();
    int size = random.nextBoolean() ? 4 : 1 << random.nextInt(2);
    int address = HART_ADDRESSES[random.nextInt(HART_ADDRESSES.length)];
    switch (random.nextInt(3)) {
      case 0 -> address += random.nextInt(16) & -size;
      case 1 -> address ^= (1 << random.nextInt(24)) & 0xFFC;
      default -> {}
    }
    store(address, size, random.nextInt() << (random.nextBoolean() ? 0 : 9 + random.nextInt(2)));
    load(address & -4);
    runCore();
  }

  /** Takes random paths through the TAP's states, under a random instruction. */
  private void wander(Random random) {
    cable.select(random.nextInt(32));
    cable.scan(random.nextLong() & ~0xFL, 41);
    ports.wander(random);
    cable = ports.newCable();
    cable.select(DBUS);
  }

  private void clearErrors() {
    cable.select(DTMCONTROL);
    cable.scan(1 << 16, 32);
    cable.select(DBUS);
  }

  private Reply access(int op, int address, long data) {
    cable.dbus(op, address, data);
    runCore();
    Reply reply = cable.dbus(0, 0, 0);
    runCore();
    return reply;
  }

  private void runCore() {
    bench.step(CROSSING_CYCLES);
    jtagModel.complete();
    assertThat(bench.peek(dut.interrupt)).as("interrupt").isEqualTo(moduleModel.interrupt());
  }

  private int load(int address) {
    int word = ports.transfer(Opcode.GET, address, 4, 0, bench::step);
    assertThat(word).as("load from 0x%x", address).isEqualTo(moduleModel.load(address));
    return word;
  }

  private void store(int address, int size, int value) {
    ports.transfer(Opcode.PUT_FULL, address, size, value, bench::step);
    moduleModel.store(address, size, value);
  }
}
