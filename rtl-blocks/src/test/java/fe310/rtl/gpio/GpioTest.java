package fe310.rtl.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.sim.Simulator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpioTest {
  private static final int IOF0_SLOTS = 0xFF03_07FC;
  private static final int IOF1_SLOTS = 0x0078_3C0F;
  private static final Simulator<Gpio> GPIO =
      Simulator.of(() -> new Gpio(Integer.toUnsignedLong(IOF0_SLOTS), IOF1_SLOTS));

  private static final int INPUT_VAL = 0x00;
  private static final int INPUT_EN = 0x04;
  private static final int OUTPUT_EN = 0x08;
  private static final int OUTPUT_VAL = 0x0C;
  private static final int PUE = 0x10;
  private static final int DS = 0x14;
  private static final int RISE_IE = 0x18;
  private static final int RISE_IP = 0x1C;
  private static final int FALL_IE = 0x20;
  private static final int FALL_IP = 0x24;
  private static final int HIGH_IE = 0x28;
  private static final int HIGH_IP = 0x2C;
  private static final int LOW_IE = 0x30;
  private static final int LOW_IP = 0x34;
  private static final int IOF_EN = 0x38;
  private static final int IOF_SEL = 0x3C;
  private static final int OUT_XOR = 0x40;
  private static final int PASSTHRU_HIGH_IE = 0x44;
  private static final int PASSTHRU_LOW_IE = 0x48;
  private static final int ALL = -1;
  private static final int PIN = 1 << 18;

  private final Rig<Gpio> rig = new Rig<>(GPIO);
  private final Gpio gpio = rig.dut;

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void passThroughInterruptsOnlyWhileTheLevelLasts() {
    try (var g002 = new Rig<>(Simulator.of(() -> Gpio.withPassThrough(0, 0)))) {
      g002.bus.write(INPUT_EN, ALL);
      g002.bus.write(PASSTHRU_HIGH_IE, 0b0011);
      g002.bus.write(PASSTHRU_LOW_IE, 0b1100);
      Trace interrupts = g002.trace(g002.dut.interrupts);
      g002.mark();
      g002.runTo(0);
      g002.bench.poke(g002.dut.pads.i, 0b1_0101);
      g002.runTo(10);
      g002.bench.poke(g002.dut.pads.i, 0);
      g002.runTo(20);
      assertThat(interrupts.edges).containsExactly(4, 14);
      assertThat(interrupts.values).containsExactly(0b1001, 0b1100);
    }
    rig.bus.write(PASSTHRU_LOW_IE, ALL);
    assertThat(rig.bus.read(PASSTHRU_LOW_IE)).as("on the G000").isZero();
  }

  @ParameterizedTest
  @CsvSource({
    RISE_IE + ", true, 4",
    FALL_IE + ", false, 4",
    HIGH_IE + ", true, 5",
    LOW_IE + ", false, 5"
  })
  void changeReachesItsInterruptAfterFourOrFiveEdges(int enable, boolean toHigh, int edge) {
    rig.bus.write(INPUT_EN, PIN);
    rig.bench.poke(gpio.pads.i, toHigh ? 0 : PIN);
    rig.step(6);
    rig.bus.write(enable + 4, ALL);
    rig.bus.write(enable, PIN);
    Trace sync = rig.trace(gpio.sync);
    Trace interrupts = rig.trace(gpio.interrupts);

    rig.mark();
    rig.runTo(0);
    rig.bench.poke(gpio.pads.i, toHigh ? PIN : 0);
    rig.runTo(10);
    assertThat(sync.edges).containsExactly(3);
    assertThat(interrupts.edges).containsExactly(edge);
    assertThat(interrupts.values).containsExactly(PIN);
  }

  @Test
  void disabledInputReadsLowAndSwitchingItMakesEdges() {
    rig.bench.poke(gpio.pads.i, ALL);
    rig.step(6);
    assertThat(rig.bus.read(INPUT_VAL)).isZero();
    assertThat(rig.bus.read(LOW_IP)).isEqualTo(ALL);

    rig.mark();
    rig.bus.write(INPUT_EN, PIN);
    assertThat(rig.readAt(5, INPUT_VAL)).isEqualTo(PIN);
    assertThat(rig.bus.read(RISE_IP)).isEqualTo(PIN);
    assertThat(rig.bus.read(FALL_IP)).isZero();
    rig.bus.write(INPUT_EN, 0);
    rig.step(4);
    assertThat(rig.bus.read(FALL_IP)).isEqualTo(PIN);
  }

  @Test
  void levelCannotBeClearedWhileItLasts() {
    rig.bus.write(INPUT_EN, ALL);
    rig.bench.poke(gpio.pads.i, 0b11);
    rig.step();
    rig.bench.poke(gpio.pads.i, 0b01);
    rig.step(6);
    assertThat(rig.bus.read(HIGH_IP)).as("one edge is enough").isEqualTo(0b11);
    rig.bus.write(HIGH_IE, ALL);
    Trace interrupts = rig.trace(gpio.interrupts);
    rig.bus.write(HIGH_IP, ALL);
    assertThat(interrupts.values).containsExactly(0b01);
  }

  @ParameterizedTest
  @CsvSource({"0, " + IOF0_SLOTS, ALL + ", " + IOF1_SLOTS})
  void emptySlotsStayWithSoftware(int select, int slots) {
    var function = select == 0 ? gpio.iof0 : gpio.iof1;
    rig.bench.poke(function.value, ALL);
    rig.bench.poke(function.outputEnable, ALL);
    rig.bus.write(INPUT_EN, ALL);
    rig.bus.write(IOF_SEL, select);
    rig.bus.write(IOF_EN, ALL);
    assertThat(rig.peek(gpio.pads.o)).isEqualTo(slots);
    assertThat(rig.peek(gpio.pads.oe)).isEqualTo(slots);
    assertThat(rig.peek(gpio.pads.ie)).isEqualTo(~slots);

    rig.bus.write(OUT_XOR, ALL);
    assertThat(rig.peek(gpio.pads.o)).isEqualTo(~slots);
  }

  @Test
  void padChangesAtTheEdgeOfAWordWriteOnly() {
    Trace pads = rig.trace(gpio.pads.o);
    rig.mark();
    rig.bus.write(OUTPUT_VAL, PIN);
    rig.bus.write(OUTPUT_VAL, 1, ALL);
    rig.bus.write(OUTPUT_VAL + 2, 2, 0);
    assertThat(pads.edges).containsExactly(0);
  }

  @Test
  void padResetFloatsEveryPadWithoutAClock() {
    rig.bench.poke(gpio.iof0.outputEnable, ALL);
    IntStream.of(INPUT_EN, OUTPUT_EN, PUE, DS, IOF_EN).forEach(at -> rig.bus.write(at, ALL));
    assertThat(rig.peek(gpio.pads.oe) & rig.peek(gpio.pads.pue)).isEqualTo(ALL);
    rig.pulse(gpio.padReset);
    assertThat(rig.peek(gpio.pads.oe) | rig.peek(gpio.pads.ie) | rig.peek(gpio.pads.pue)).isZero();
    assertThat(rig.peek(gpio.pads.ds)).isEqualTo(ALL);
  }
}
