package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import fe310.sim.Firmware;
import fe310.soc.config.ConfigFile;
import fe310.tools.internal.structure.StructureJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that a release wrote or took still open, and nothing in them is ignored. */
class ReleasedFilesTest {
  private static final String RELEASES = "fe310.cli.released.Releases#folders";

  @ParameterizedTest
  @MethodSource(RELEASES)
  void everyKeyOfItsConfigurationKeepsItsValue(Path release) throws IOException {
    Path file = release.resolve("chip.toml");

    String again = ConfigFile.toToml(ConfigFile.read(file));

    var toml = new TomlMapper();
    assertKept(toml.readTree(file.toFile()), toml.readTree(again), JsonPointer.empty());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsBoardFileGivesTheSamePinsClocksAndBoot(Path release, @TempDir Path folder)
      throws IOException {
    Invocation generate =
        Invocation.of(
            "",
            "generate",
            "--config",
            release.resolve("chip.toml"),
            "--board",
            release.resolve("board.toml"),
            "-o",
            folder);

    assertThat(generate.exitCode()).as(generate.errors()).isZero();
    assertThat(generate.errors())
        .contains("A board of my own (LFE5U-45F-7BG381C)", "flash offset 0x200000", "-b my_loader");
    assertThat(Files.readAllLines(folder.resolve("board/fe310.lpf")))
        .containsAll(Files.readAllLines(release.resolve("board.lpf")))
        .noneMatch(line -> line.contains("pin_led7"));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsPinScriptPressesTheButton(Path release) {
    Invocation run =
        Invocation.of(
            "",
            "run",
            Firmware.dtim("board/button"),
            "--engine=model",
            "--max-cycles=10000000",
            "--pin-script",
            release.resolve("button.pins"));

    // The program exits only once the button has been pressed and let go.
    assertThat(run).isEqualTo(new Invocation(0, "ready\n", ""));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void everyMemberOfItsNetlistsIsRead(Path release) throws IOException {
    var json = new ObjectMapper();
    for (String name : List.of("design.json", "tables.json")) {
      Path file = release.resolve(name);

      String again = StructureJson.write(StructureJson.read(file));

      assertKept(json.readTree(file.toFile()), json.readTree(again), JsonPointer.empty());
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsNetlistCanBeComparedWithAChipOfToday(Path release) {
    Invocation diff = Invocation.of("", "diff", release.resolve("tables.json"), "g000");

    assertThat(diff.exitCode()).as(diff.errors()).isZero();
    assertThat(diff.output())
        .contains("+ uart1: 4 KiB at 0x10023000", "+ uart1: number 4")
        .doesNotContain("uart0: 4 KiB", "uart0: number");
  }

  /** Later releases may add members, so this looks only for those of the released tree. */
  private static void assertKept(JsonNode released, JsonNode again, JsonPointer path) {
    JsonNode node = released.at(path);
    if (node.isObject()) {
      node.fieldNames()
          .forEachRemaining(key -> assertKept(released, again, path.appendProperty(key)));
    } else if (node.isArray()) {
      assertThat(again.at(path).size()).as("the length of %s", path).isEqualTo(node.size());
      for (int index = 0; index < node.size(); index++) {
        assertKept(released, again, path.appendIndex(index));
      }
    } else {
      assertThat(again.at(path).toString()).as("%s", path).isEqualTo(node.toString());
    }
  }
}
