package fe310.sim;

import static fe310.sim.Sigrok.decode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.soc.config.ChipConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChipBenchTest {
  private static final long LIMIT = 3_000_000;

  /** Answers a register number, with bit 7 set for a read, by that register's value. */
  static final class Thermometer extends SpiDevice {
    private final Map<Integer, Integer> registers = Map.of(0x0F, 0xA7, 0x01, 23);

    @Override
    protected int select() {
      return 0;
    }

    @Override
    protected int receive(int command) {
      return registers.getOrDefault(command & 0x7F, 0);
    }
  }

  @Test
  void aButtonLightsAnLed() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/button"))) {
      chip.runUntilOutput("ready", LIMIT);
      List<ChipBench.Edge> led = chip.watch(Pin.GREEN_LED);

      chip.drive(Pin.GPIO18, false);
      chip.runUntil(Pin.GREEN_LED, false, 1000);
      chip.run(Duration.ofMillis(1));
      chip.release(Pin.GPIO18);

      assertThat(chip.runToExit(LIMIT)).isZero();
      assertThat(led).extracting(ChipBench.Edge::high).containsExactly(false, true);
      Duration lit = led.get(1).time().minus(led.get(0).time());
      assertThat(lit).isBetween(Duration.ofMillis(1), Duration.ofNanos(1_020_000));
    }
  }

  @Test
  void firmwareTalksToADeviceWrittenInJava() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/sensor"))) {
      chip.attach(new Thermometer());
      assertThat(chip.runToExit(LIMIT)).isZero();
      assertThat(chip.output()).isEqualTo("sensor a7 reads 23\n");
    }
  }

  @Test
  void sigrokDecodesThePins(@TempDir Path folder) {
    Path vcd = folder.resolve("the pins.vcd");
    Path program = Firmware.dtim("board/sensor", "-DCONSOLE_DIVISOR=119");
    try (var chip = ChipBench.builder(ChipConfig.g000()).pinsVcd(vcd).boot(program)) {
      chip.attach(new Thermometer());
      chip.runToExit(LIMIT);
    }

    // The ring oscillator's 13.8 MHz, divided by 120.
    String uart = "uart:rx=gpio17:baudrate=115000:format=ascii";
    assertThat(String.join("", decode(vcd, uart, "uart=rx-data")))
        .isEqualTo("sensor a7 reads 23[0A]");
    String spi = "spi:cs=gpio2:clk=gpio5:mosi=gpio3:miso=gpio4";
    assertThat(decode(vcd, spi, "spi=mosi-data")).containsExactly("8F", "00", "81", "00");
    assertThat(decode(vcd, spi, "spi=miso-data")).containsExactly("00", "A7", "00", "17");
    List<String> duties = decode(vcd, "pwm:data=gpio19", "pwm=duty-cycle");
    assertThat(duties)
        .hasSizeGreaterThan(10)
        .allMatch(duty -> duty.matches("(25\\.0|24\\.9)\\d*%"));
  }

  @Test
  void theFlashChipObeysEveryCommand() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/flash_commands"))) {
      assertThat(chip.runToExit(LIMIT)).as("the line of the failed check").isZero();
    }
  }

  @Test
  void hfclkFollowsTheClockGenerator() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/clocks"))) {
      chip.runToExit(LIMIT);
      // Ring / 5, retrimmed ring / 2, crystal, PLL, PLL / 8, PLL from the ring / 8.
      assertThat(chip.output()).isEqualTo("138 360 160 2560 320 135 ");
    }
  }

  @Test
  void theButtonsWakeAndResetTheChip() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/sleep"))) {
      chip.runUntilOutput("sleeping", LIMIT);
      chip.runUntil(Pin.PMU_OUT0, false, LIMIT);
      chip.drive(Pin.ERST_N, false);
      chip.run(Duration.ofMillis(1));
      chip.release(Pin.ERST_N);

      chip.runUntilOutput("sleeping", LIMIT);
      chip.run(Duration.ofMillis(100));
      chip.drive(Pin.DWAKEUP_N, false);
      chip.runUntilOutput("woken by the button", LIMIT);
    }
  }

  @Test
  void aShortCircuitFailsTheTest() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/button"))) {
      chip.drive(Pin.GREEN_LED, false);
      assertThatThrownBy(() -> chip.runUntilOutput("ready", LIMIT))
          .hasMessageContaining("drive gpio19 to opposite levels");
    }
  }

  @Test
  void waitingInVainSaysWhereTheProgramIs() {
    try (var chip = ChipBench.boot(Firmware.dtim("board/button"))) {
      assertThatThrownBy(() -> chip.runToExit(200_000))
          .hasMessageContainingAll("still waiting for the program to exit", "main+", "\"ready\n\"");
    }
  }
}
