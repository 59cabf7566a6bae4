package fe310.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.engine.Uncore;
import fe310.sim.internal.lockstep.ModelEngine;
import fe310.sim.internal.lockstep.Setup;
import fe310.soc.config.ChipConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Self-checking programs for the devices. A failure's code is the line of the failed check. */
class DeviceFirmwareTest {
  private static final long CYCLE_LIMIT = 3_000_000;
  private static final String INPUT = "x";

  /** By then the sleeping program waits for the wake button. */
  private static final Duration SECOND_SLEEP = Duration.ofMillis(60);

  static Stream<Named<Path>> programs() {
    return Stream.concat(
        Stream.of("interrupts", "timer", "clocks", "otp", "pins", "late_reader")
            .map(name -> Named.of(name, Firmware.dtim("devices/" + name))),
        Stream.of("flash", "watchdog")
            .map(name -> Named.of(name, Firmware.flash("devices/" + name))));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesInLockstep(Path program) {
    try (var chip = ChipBench.boot(program)) {
      chip.type(INPUT);
      assertThat(chip.runToExit(CYCLE_LIMIT)).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesOnTheModel(Path program) {
    try (var engine = modelEngine(program)) {
      assertPasses(engine);
    }
  }

  @Test
  void sleepsAndWakesInLockstep() {
    try (var chip = ChipBench.boot(Firmware.flash("devices/sleep"))) {
      chip.run(SECOND_SLEEP);
      assertThat(chip.isHigh(Pin.PMU_OUT0)).as("the supply is on").isFalse();
      chip.drive(Pin.DWAKEUP_N, false);
      assertThat(chip.runToExit(CYCLE_LIMIT)).isZero();
    }
  }

  @Test
  void sleepsAndWakesOnTheModel() {
    try (var engine = modelEngine(Firmware.flash("devices/sleep"))) {
      engine.runUntil(CYCLE_LIMIT);
      assertThat(engine.uncore().coreRunning()).isFalse();
      engine.uncore().setWakeButton(true);
      engine.forgetStuck();
      assertPasses(engine);
    }
  }

  private static ModelEngine modelEngine(Path program) {
    var engine = new ModelEngine(new Setup(ChipConfig.g000(), Program.load(program)));
    var input = INPUT.chars().iterator();
    engine
        .uncore()
        .connectConsole(
            unused -> {}, () -> input.hasNext() ? input.nextInt() : Uncore.END_OF_INPUT);
    return engine;
  }

  private static void assertPasses(ModelEngine engine) {
    engine.runUntil(engine.cycles() + CYCLE_LIMIT);
    assertThat(engine.tohost()).as("tohost, %s", engine.position()).hasValue(1);
  }
}
