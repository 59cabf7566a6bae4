package fe310.sim.core;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.ChipBench;
import fe310.sim.Firmware;
import fe310.soc.config.Preset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the programs of {@code firmware/tests/core} that need the G002's core, in lockstep. */
class G002DirectedTest {
  private static final long CYCLE_LIMIT = 1_000_000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user_mode",
        "illegal_in_mtval",
        "vectored",
        "pmp",
        "itim",
        "itim_during_refill",
        "event_groups",
        "trigger_chains"
      })
  void passes(String name) {
    try (var chip = ChipBench.builder(Preset.G002.config()).boot(Firmware.dtim("core/" + name))) {
      assertThat(chip.runToExit(CYCLE_LIMIT)).as("the line of the check that failed").isZero();
    }
  }
}
