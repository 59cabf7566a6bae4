package fe310.model.internal.device.i2c;

import static fe310.model.internal.device.i2c.I2cModel.CR_SR;
import static fe310.model.internal.device.i2c.I2cModel.CTR;
import static fe310.model.internal.device.i2c.I2cModel.PRERHI;
import static fe310.model.internal.device.i2c.I2cModel.PRERLO;
import static fe310.model.internal.device.i2c.I2cModel.SCL;
import static fe310.model.internal.device.i2c.I2cModel.SDA;
import static fe310.model.internal.device.i2c.I2cModel.TXR_RXR;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.device.Access;
import fe310.model.device.Device;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class I2cModelTest {
  private static final int BOTH = SCL | SDA;
  private static final int TICK = 32;
  private static final String ACKNOWLEDGE = "111111110";

  private final I2cModel i2c = new I2cModel();
  private final List<String> notices = new ArrayList<>();
  private final Queue<Integer> synchronizer = new ArrayDeque<>(List.of(BOTH, BOTH));
  private final List<Integer> sclChanges = new ArrayList<>();
  private final Queue<Character> slaveBits = new ArrayDeque<>();
  private int levels = BOTH;
  private int edge;
  private int stretch;
  private int stretchLeft;
  private boolean slavePulls;

  @BeforeEach
  void enable() {
    i2c.misuse().forwardTo(notices::add);
    idle(5);
    write(PRERLO, TICK - 1);
    write(PRERHI, 0);
    write(CTR, I2cModel.EN);
  }

  /** The slave's bits are one for each fall of SCL. */
  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  void transfersGiveTheReferencesValues(int stretchCycles) {
    stretch = stretchCycles;
    command(0xA0, 0x90, ACKNOWLEDGE, 51, 0x41, 0x50, 0x41);
    command(0x55, 0x50, ACKNOWLEDGE.substring(1), 50, 0x41, 0xAA, 0x01);
    command(0xA0, 0x90, ACKNOWLEDGE, 51, 0x41, 0x50, 0x41);
    command(0x10, 0x10, ACKNOWLEDGE.substring(1), 45, 0x41, 0x08, 0x41);
    command(0xA1, 0x90, ACKNOWLEDGE + "1", 51, 0x41, 0xD0, 0x41);
    command(0x00, 0x20, "010010111", 45, 0x41, 0xA5, 0x41);
    command(0x00, 0x68, "0100101", 50, 0xC1, 0xA5, 0x81);
    command(0xA0, 0x90, "", 51, 0xC1, 0x50, 0xC1);
    command(0x00, 0x40, "", 5, 0xC1, 0x00, 0x81);
    assertThat(notices).isEmpty();
  }

  @Test
  void sclIsHighForTwoTicksInFive() {
    command(0xA0, 0x90, ACKNOWLEDGE, 51, 0x41, 0x50, 0x41);
    int fallOfSda = 4 * TICK;
    assertThat(sclChanges.stream().map(time -> time - fallOfSda))
        .containsExactlyElementsOf(
            IntStream.range(0, 19).mapToObj(n -> n / 2 * 160 + (n % 2 == 0 ? 64 : 160)).toList());
  }

  @Test
  void aLowSdaUnderTheFirstBitLosesArbitration() {
    slaveBits.add('0');
    write(TXR_RXR, 0xA0);
    write(CR_SR, 0x90);
    idle(11 * TICK);
    assertThat(read(CR_SR)).isEqualTo(0x61);
    assertThat(i2c.outputEnables()).isZero();
    assertThat(i2c.quietCycles()).isEqualTo(Device.FOREVER);
  }

  @Test
  void eachMisuseIsNamed() {
    write(PRERLO, 3);
    write(CR_SR, 0x90);
    write(CR_SR, 0x10);
    write(CTR, 0);
    write(CR_SR, 0x10);
    write(PRERLO, 4);
    write(CTR, I2cModel.EN);
    stretchLeft = 100;
    idle(10);
    write(CR_SR, 0x90);
    assertThat(String.join("\n", notices))
        .hasLineCount(5)
        .containsSubsequence(
            "prescaler changed", "below 4", "still running", "not enabled", "iof_en");
  }

  @Test
  void skippingTimeEqualsTakingEveryEdge() {
    var random = new SplittableRandom(1);
    var skipping = new I2cModel();
    var ticking = new I2cModel();
    int endedCommands = 0;
    for (int step = 0; step < 200_000; step++) {
      int pins = ~ticking.outputEnables() ^ (random.nextInt(30) == 0 ? random.nextInt() : 0);
      skipping.setInputs(pins);
      ticking.setInputs(pins);
      long quiet = skipping.quietCycles();
      int cycles = random.nextInt(1, random.nextInt(8) == 0 ? 60 : 6);
      int before = visibleState(ticking);
      for (int taken = 1; taken <= cycles; taken++) {
        ticking.tick();
        if (taken < quiet && visibleState(ticking) != before) {
          throw new AssertionError("a change at edge %d of %d quiet ones".formatted(taken, quiet));
        }
      }
      skipping.advance(cycles);
      assertThat(visibleState(skipping)).isEqualTo(visibleState(ticking));
      endedCommands += visibleState(ticking) & ~before & I2cModel.IF;
      int offset = 4 * random.nextInt(100);
      int data =
          switch (offset) {
            case PRERLO -> random.nextInt(20);
            case PRERHI -> 0;
            case CTR -> random.nextInt(8) == 0 ? 0 : -1;
            default -> random.nextInt();
          };
      skipping.write(Access.word(offset), data);
      ticking.write(Access.word(offset), data);
    }
    assertThat(endedCommands).isGreaterThan(100);
  }

  private static int visibleState(I2cModel model) {
    return model.outputEnables() << 16
        | model.read(Access.word(TXR_RXR)) << 8
        | model.read(Access.word(CR_SR));
  }

  private void command(int txr, int cr, String slave, int ticks, int sr, int rxr, int laterSr) {
    slave.chars().forEach(bit -> slaveBits.add((char) bit));
    write(TXR_RXR, txr);
    write(CR_SR, cr | I2cModel.IACK);
    edge = 0;
    while ((read(CR_SR) & I2cModel.IF) == 0 && edge < 10_000) {
      idle(1);
    }
    if (stretch == 0) {
      assertThat(edge).as("cycles").isEqualTo(ticks * TICK + 3);
    } else {
      assertThat(edge).as("cycles").isGreaterThan(ticks * TICK + 3);
    }
    assertThat(read(CR_SR)).as("SR").isEqualTo(sr);
    assertThat(read(TXR_RXR)).as("RXR").isEqualTo(rxr);
    idle(2 * TICK);
    assertThat(read(CR_SR)).as("SR later").isEqualTo(laterSr);
  }

  private int read(int offset) {
    return i2c.read(Access.word(offset));
  }

  private void write(int offset, int value) {
    idle(1);
    i2c.write(Access.word(offset), value);
  }

  private void idle(int edges) {
    for (int left = edges; left > 0; left--) {
      i2c.tick();
      edge++;
      synchronizer.add(levels);
      i2c.setInputs(synchronizer.remove());
      moveLines();
    }
  }

  private void moveLines() {
    int sclBefore = levels & SCL;
    levels = BOTH & ~i2c.outputEnables() & ~(--stretchLeft > 0 ? SCL : 0);
    if ((levels & SCL) != sclBefore) {
      sclChanges.add(edge);
    }
    if ((levels & SCL) < sclBefore) {
      slavePulls = !slaveBits.isEmpty() && slaveBits.remove() == '0';
      stretchLeft = Math.max(stretchLeft, stretch);
    }
    levels &= ~(slavePulls ? SDA : 0);
  }
}
