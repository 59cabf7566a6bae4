package fe310.sim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.ChipBench;
import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Program;
import fe310.soc.Generator;
import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.ConfigFile;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** RTL, model, board and software files must all follow a configuration far from the G000. */
class ConfiguredChipTest {
  private static final int LOAD_ACCESS_FAULT = 5;

  @Test
  void runsAProgramThatIsPartOfTheHardware(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("chip.toml"),
        """
        preset = "tiny"
        core = { m = false, a = false, c = false }
        dtim.size = "32K"
        boot.entry = 0x8000_0000

        [peripherals]
        uart0 = { address = 0x4000_0000, iof = 1, pins = { rx = 0, tx = 1 } }
        spare = { type = "uart", address = 0xF000_0000, interrupt = 100, fifo_depth = 32 }
        """);
    ChipConfig config = ConfigFile.read(folder.resolve("chip.toml"));
    Generator.generate(config, folder);
    Files.copy(Firmware.FOLDER.resolve("tests/chip/configured.c"), folder.resolve("main.c"));
    Files.writeString(
        folder.resolve("Makefile"),
        """
        FE310_SW = sw
        include sw/fe310.mk
        main.elf: main.c
        \t$(FE310_CC) $(FE310_CFLAGS) -DPICOLIBC_INTEGER_PRINTF_SCANF -Os $^ $(FE310_RUNTIME) -o $@
        """);
    Tool.MAKE.command().in(folder).runOrFail();

    Program program = Program.load(folder.resolve("main.elf"), Program.Memory.of(config));
    ChipConfig preloaded = config.toBuilder().boot(Boot.preloaded(program.dtim())).build();
    try (var chip =
        ChipBench.builder(preloaded).optimization(Optimization.NONE).boot(Program.none())) {
      chip.runUntilOutput("42, interrupt 100, depth 32\n", 1_000_000);
      assertThat(chip.readWord(program.tohost().orElseThrow()))
          .isEqualTo(2 * (128 + LOAD_ACCESS_FAULT) + 1);
    }
  }
}
