package fe310.sim;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import fe310.soc.config.Preset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A G002's firmware against I2C devices written in Java, in lockstep. */
class I2cDeviceTest {
  private static final long LIMIT = 3_000_000;

  /** Takes 100 microseconds over each byte that is read from it. */
  static final class SlowCounter extends I2cDevice {
    private int next = 'a';

    SlowCounter() {
      super(0x50);
    }

    @Override
    protected boolean receive(int value) {
      return true;
    }

    @Override
    protected int send() {
      stretch(Duration.ofNanos(100_000));
      return next++;
    }
  }

  private final Path program = Firmware.dtim("board/eeprom");

  @Test
  void firmwareWritesAndReadsTheEeprom() {
    try (var chip = ChipBench.builder(Preset.G002.config()).boot(program)) {
      var eeprom = new I2cEeprom(0x50, "........".getBytes(US_ASCII));
      chip.attach(eeprom);
      assertThat(chip.runToExit(LIMIT)).isZero();
      assertThat(chip.output()).isEqualTo("50 C.....I2");
      assertThat(eeprom.contents()).startsWith("C.....I2".getBytes(US_ASCII));
    }
  }

  @Test
  void devicesShareTheBusAndOneStretchesTheClock() {
    try (var chip = ChipBench.builder(Preset.G002.config()).boot(program)) {
      var bystander = new I2cEeprom(0x51);
      chip.attach(new SlowCounter());
      chip.attach(bystander);
      List<ChipBench.Edge> scl = chip.watch(Pin.GPIO13);
      assertThat(chip.runToExit(LIMIT)).isZero();

      assertThat(chip.output()).isEqualTo("50 51 abcdefgh");
      assertThat(bystander.contents()).containsOnly(0xFF);
      assertThat(
              IntStream.range(1, scl.size())
                  .mapToLong(edge -> scl.get(edge).time().minus(scl.get(edge - 1).time()).toNanos())
                  .filter(nanoseconds -> nanoseconds >= 100_000 && nanoseconds < 100_100))
          .as("low times of a stretch, to within a cycle")
          .hasSize(8);
    }
  }

  @Test
  void pullUpsComeWithTheFunctionAndAnEmptyBusReadsAsOnes() {
    try (var chip = ChipBench.builder(Preset.G002.config()).boot(program)) {
      chip.run(1000);
      assertThat(chip.isHigh(Pin.GPIO12) || chip.isHigh(Pin.GPIO13)).isFalse();
      chip.runUntil(Pin.GPIO13, true, LIMIT);
      assertThat(chip.isHigh(Pin.GPIO12)).isTrue();
      chip.runToExit(LIMIT);
      assertThat(chip.output()).isEqualTo("\uFFFD".repeat(8));
    }
  }

  @Test
  void sigrokDecodesThePins(@TempDir Path folder) {
    Path vcd = folder.resolve("pins.vcd");
    try (var chip = ChipBench.builder(Preset.G002.config()).pinsVcd(vcd).boot(program)) {
      chip.attach(new SlowCounter());
      chip.runToExit(LIMIT);
    }
    String shown =
        "start:repeat-start:stop:ack:nack:address-read:address-write:data-read:data-write";
    String transfers =
        String.join(" ", Sigrok.decode(vcd, "i2c:scl=gpio13:sda=gpio12", "i2c=" + shown))
            .replaceAll("(Read|Write) Address \\w+: |Data \\w+: ", "");
    assertThat(transfers)
        .isEqualTo(
            "Start 4F NACK Stop Start 50 ACK Stop Start 51 NACK Stop"
                + " Start 50 ACK 06 ACK 49 ACK 32 ACK 43 ACK Stop"
                + " Start 50 ACK 00 ACK Start repeat 50 ACK"
                + " 61 ACK 62 ACK 63 ACK 64 ACK 65 ACK 66 ACK 67 ACK 68 NACK Stop");
  }

  @Test
  void anAddressWithItsDirectionBitIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new I2cEeprom(0xA0))
        .withMessageContaining("7 bits");
  }
}
