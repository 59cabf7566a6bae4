package fe310.sim.internal.jtag;

import static fe310.sim.internal.jtag.JtagCable.DMI;
import static fe310.sim.internal.jtag.JtagCable.DTMCONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.debug.DebugModule013Model;
import fe310.model.internal.debug.Jtag013Model;
import fe310.rtl.debug.DebugRom013;
import fe310.rtl.debug.DebugUnit013;
import fe310.rtl.tilelink.Opcode;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.internal.jtag.JtagCable.Reply;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The debug unit of version 0.13 beside its model. Every bit of TDO, every load by the hart and
 * both outputs are compared. The core clock runs only when a test says so, which makes "busy"
 * exact.
 */
class DebugUnit013CosimTest {
  private static final Simulator<DebugUnit013> UNIT =
      Simulator.of(DebugUnit013::new).randomPowerUp(1);

  private static final int DATA0 = 0x04;
  private static final int DMCONTROL = 0x10;
  private static final int DMSTATUS = 0x11;
  private static final int ABSTRACTCS = 0x16;
  private static final int COMMAND = 0x17;
  private static final int ABSTRACTAUTO = 0x18;
  private static final int PROGBUF0 = 0x20;
  private static final int ACTIVE = 1;
  private static final int ACKHAVERESET = 1 << 28;
  private static final int HARTSEL = 0x3FF << 16;
  private static final int BUSY = 1 << 12;
  private static final int READ = 1;
  private static final int WRITE = 2;
  private static final int PARKED = 0x100;
  private static final int CROSSING_CYCLES = 4;

  private final Bench<DebugUnit013> bench = UNIT.start();
  private final DebugUnit013 dut = bench.dut();
  private final DebugModule013Model module = new DebugModule013Model(DebugRom013.words());
  private final Jtag013Model transport = new Jtag013Model(module);
  private final DebugPorts ports = new DebugPorts(bench, dut.jtag, dut.bus, transport);
  private final Random random = new Random(1);
  private JtagCable cable;

  @BeforeEach
  void powerOn() {
    bench.poke(dut.powerOnN, true);
    bench.poke(dut.powerOnN, false);
    bench.reset();
    bench.poke(dut.powerOnN, true);
    bench.step(CROSSING_CYCLES);
    setCoreReset(false);
    runCore();
    cable = ports.newCable();
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void identifiesItselfAsTheSiliconDoes() {
    assertThat(cable.scan(0, 32)).isEqualTo(0x2000_0913);
    cable.select(DTMCONTROL);
    assertThat(cable.scan(0, 32)).isEqualTo(0x5071);
    activate();
    assertThat(read(DMSTATUS)).isEqualTo(0x0003_0C82);
    assertThat(read(0x12)).isEqualTo(0x0011_1380);
    assertThat(read(ABSTRACTCS)).isEqualTo(0x1000_0001);
    store(PARKED, 4, 0);
    assertThat(read(DMSTATUS)).isEqualTo(0x0003_0382);
  }

  @ParameterizedTest
  @CsvSource({
    "0x00221008, 0x1000, 0x38802023, 0x00100073",
    "0x00271009, 0x1000, 0x38002483, 0x00000013",
    "0x00241000, 0x1000, 0x00000013, 0x00000013",
    "0x00321008, 0x0200, 0x38802023, 0x00100073",
    "0x00220301, 0x0200, 0x38102023, 0x00100073"
  })
  void aCommandBecomesTwoInstructionsOrAnError(int command, int status, int first, int second) {
    activate();
    store(PARKED, 4, 0);
    write(COMMAND, command);
    assertThat(read(ABSTRACTCS)).isEqualTo(0x1000_0001 | status);
    assertThat(new int[] {load(0x338), load(0x33C)}).containsExactly(first, second);
  }

  @Test
  void aResultSurvivesBusyCaptures() {
    activate();
    write(DATA0, 0x1234);
    cable.dmi(READ, DATA0, 0);
    assertThat(cable.dmi(WRITE, DATA0, 0)).isEqualTo(new Reply(3, 0, 0));
    runCore();
    assertThat(cable.dmi(0, 0, 0)).isEqualTo(new Reply(3, 0, 0));
    clearBusy();
    assertThat(cable.dmi(0, 0, 0)).isEqualTo(new Reply(0, 0x1234, DATA0));
    assertThat(cable.dmi(0, 0, 0)).isEqualTo(new Reply(0, 0, 0));
  }

  @Test
  void theHartSeesOnlyTheRomAndThreeInstructionsInAnIdleModule() {
    long nonZero = 0;
    for (int address = 0; address < 0x1000; address += 4) {
      nonZero += load(address) == 0 ? 0 : 1;
    }
    assertThat(nonZero)
        .isEqualTo(IntStream.of(DebugRom013.words()).filter(word -> word != 0).count() + 3);
  }

  @Test
  void randomTrafficAgreesWithTheModel() {
    Set<Integer> outcomes = new HashSet<>();
    activate();
    for (int round = 0; round < 5000; round++) {
      switch (random.nextInt(30)) {
        case 0 -> wander();
        case 1 -> resetCore();
        case 2, 3 -> control();
        case 4, 5, 6 -> write(ABSTRACTCS, random.nextInt());
        case 7, 8, 9 -> outcomes.add(read(ABSTRACTCS) & (BUSY | 0x700));
        case 10 -> read(DMSTATUS);
        case 11 -> overlapRequests();
        case 12, 13, 14, 15, 16, 17, 18, 19, 20 -> hartAccess();
        default -> debuggerAccess();
      }
    }
    assertThat(outcomes).as("busy and cmderr").contains(0, BUSY, 0x100, 0x200, 0x300, 0x400);
  }

  /** The hart reports at each of the edges around the one at which a write takes effect. */
  private void control() {
    int value = random.nextInt() & ~HARTSEL;
    value |= random.nextInt(8) == 0 ? HARTSEL & 1 << (16 + random.nextInt(10)) : 0;
    cable.writeDmi(DMCONTROL, random.nextInt(10) == 0 ? value & ~ACTIVE : value | ACTIVE);
    for (int lead = random.nextInt(CROSSING_CYCLES); lead > 0; lead--) {
      step();
    }
    hartAccess();
    runCore();
    read(random.nextBoolean() ? DMCONTROL : DMSTATUS);
  }

  private void debuggerAccess() {
    int address = oneOf(DATA0, COMMAND, COMMAND, ABSTRACTAUTO, PROGBUF0 + random.nextInt(16), 0x40);
    int data = random.nextInt();
    if (address == COMMAND) {
      int legal = 0x0020_1000 | (data & 0x0007_001F);
      data = random.nextInt(3) == 0 ? legal ^ 1 << random.nextInt(32) : legal;
    }
    address ^= random.nextInt(8) == 0 ? 1 << random.nextInt(7) : 0;
    cable.dmi(oneOf(0, READ, READ, WRITE, WRITE, WRITE, WRITE, 3), address, data);
    runCore();
  }

  private void overlapRequests() {
    cable.dmi(oneOf(READ, WRITE), DATA0, random.nextInt());
    cable.dmi(random.nextInt(4), oneOf(DATA0, DMCONTROL), random.nextInt());
    runCore();
    cable.dmi(random.nextInt(4), oneOf(DATA0, DMCONTROL), random.nextInt());
    clearBusy();
  }

  private void hartAccess() {
    int size = random.nextBoolean() ? 4 : 1 << random.nextInt(2);
    int address = oneOf(PARKED, PARKED, PARKED, 0x104, 0x104, 0x108, 0x10C, 0x340, 0x380);
    address += address == 0x340 ? 4 * random.nextInt(16) : 0;
    address ^= random.nextInt(6) == 0 ? 4 << random.nextInt(10) : 0;
    store(address + (random.nextInt(4) & -size), size, random.nextInt());
    load(oneOf(address, address, 0x338, 0x33C, 0x400));
  }

  private void resetCore() {
    setCoreReset(true);
    if (random.nextBoolean()) {
      step();
      debuggerAccess();
      cable.writeDmi(DMCONTROL, ACTIVE | (random.nextInt() & ~HARTSEL));
    }
    runCore();
    setCoreReset(false);
    runCore();
  }

  private void wander() {
    cable.select(DMI ^ (1 + random.nextInt(31)));
    cable.scan(random.nextLong(), 41);
    ports.wander(random);
    cable = ports.newCable();
    runCore();
    clearBusy();
  }

  private void activate() {
    cable.select(DMI);
    write(DMCONTROL, ACTIVE);
    write(DMCONTROL, ACTIVE | ACKHAVERESET);
  }

  private void clearBusy() {
    cable.select(DTMCONTROL);
    cable.scan(1 << (16 + random.nextInt(2)), 32);
    cable.select(DMI);
  }

  private void write(int address, int data) {
    cable.writeDmi(address, data);
    runCore();
  }

  private int read(int address) {
    cable.dmi(READ, address, 0);
    runCore();
    return (int) cable.dmi(0, 0, 0).data();
  }

  private void setCoreReset(boolean level) {
    bench.poke("reset", level ? 1 : 0);
    module.setCoreReset(level);
  }

  /** A request waits for what {@code dmcontrol} has sent ahead of it. */
  private void runCore() {
    for (int edge = 0; edge < CROSSING_CYCLES; edge++) {
      step();
    }
    transport.complete();
    step();
  }

  private void step() {
    bench.step();
    module.tick();
    assertThat(bench.peek(dut.interrupt)).as("interrupt").isEqualTo(module.asksForHalt());
    assertThat(bench.peek(dut.chipReset)).as("chipReset").isEqualTo(module.resetsChip());
  }

  private int load(int address) {
    int predicted = module.load(address);
    int word = ports.transfer(Opcode.GET, address, 4, 0, this::step);
    assertThat(word).as("load from 0x%x", address).isEqualTo(predicted);
    return word;
  }

  private void store(int address, int size, int value) {
    module.store(address, size, value);
    ports.transfer(Opcode.PUT_FULL, address, size, value, this::step);
  }

  private int oneOf(int... values) {
    return values[random.nextInt(values.length)];
  }
}
