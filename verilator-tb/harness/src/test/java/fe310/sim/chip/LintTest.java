package fe310.sim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.soc.Generator;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Preset;
import fe310.soc.internal.RandomConfigs;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LintTest {
  /** Newer Verilators remark on the registers whose job it is to make an asynchronous reset. */
  private static final String RESET_SOURCE =
      "%Warning-SYNCASYNCNET: .*'Fe310\\.(aon.sequencer.levels|aon.resetUnit.holding|debug.powerOn.holding)'";

  @TempDir Path folder;

  static Stream<ChipConfig> configs() {
    return Stream.concat(
        Stream.of(Preset.values()).map(Preset::config), Stream.of(RandomConfigs.draw(1)));
  }

  @ParameterizedTest(name = "configuration {index}")
  @MethodSource("configs")
  void passesVerilatorsStrictestLint(ChipConfig config) throws IOException {
    Generator.generate(config, folder);
    Path rtl = folder.resolve("rtl");
    var lint =
        Tool.VERILATOR.command("--lint-only", "-Wall", "-Wno-fatal", "-f", "files.f").in(rtl).run();
    assertThat(lint.log().lines())
        .filteredOn(line -> line.startsWith("%"))
        .allMatch(line -> line.matches(RESET_SOURCE));
    assertThat(lint.succeeded()).isTrue();
    for (String name : Files.readAllLines(rtl.resolve("files.f"))) {
      assertThat(rtl.resolve(name)).content().doesNotContain("lint_off", "inout");
    }
  }
}
