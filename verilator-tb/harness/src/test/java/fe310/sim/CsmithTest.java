package fe310.sim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.soc.internal.toolchain.ChipTools;
import fe310.tools.internal.process.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random C programs print the same checksum on the RTL, in lockstep, as on QEMU's {@code sifive_e}.
 * Some of Csmith's programs never end; the seeds here are ones that do.
 */
class CsmithTest {
  /** Small enough for the DTIM, and for fetching from flash at the boot speed. */
  private static final List<String> LIMITS =
      List.of(
          "--no-argc --max-funcs 3 --max-block-depth 3 --max-array-dim 2 --max-array-len-per-dim 4"
              .split(" "));

  private static final long MAX_CYCLES = 50_000_000;
  private static final int QEMU_PATIENCE_SECONDS = 60;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void printsWhatQemuPrints(int seed) {
    compare(seed, "-O0", "-Os", "-O2");
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 7, 8, 9, 10, 12, 15, 16, 17})
  void printsWhatQemuPrintsAtEveryLevel(int seed) {
    compare(seed, "-O0", "-O1", "-Os", "-O2", "-O3");
  }

  private void compare(int seed, String... levels) {
    Path source = folder.resolve("csmith.c");
    ChipTools.CSMITH.command("--seed", seed, LIMITS, "--output", source).in(folder).runOrFail();
    Path headers = ChipTools.CSMITH.path().resolveSibling("../include/csmith").normalize();
    for (String level : levels) {
      Path elf = Firmware.compile(source, Firmware.Link.FLASH, level, "-w", "-I" + headers);
      String expected = firstLineOnQemu(elf);
      assertThat(expected).matches("checksum = [0-9A-F]+");
      try (ChipBench chip = ChipBench.boot(elf)) {
        assertThat(chip.runToExit(MAX_CYCLES)).isZero();
        assertThat(chip.output()).as("seed %d at %s", seed, level).isEqualTo(expected + "\n");
      }
    }
  }

  /** The machine has no way to end QEMU, so this stops it after the line. */
  private static String firstLineOnQemu(Path elf) {
    Process qemu =
        ChipTools.QEMU
            .command(
                "-M",
                "sifive_e",
                "-display",
                "none",
                "-monitor",
                "none",
                "-serial",
                "stdio",
                "-kernel",
                elf)
            .start();
    try {
      return CompletableFuture.supplyAsync(() -> firstLine(qemu))
          .orTimeout(QEMU_PATIENCE_SECONDS, TimeUnit.SECONDS)
          .join();
    } finally {
      Command.stop(qemu);
    }
  }

  private static String firstLine(Process process) {
    try {
      return process.inputReader(UTF_8).readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
