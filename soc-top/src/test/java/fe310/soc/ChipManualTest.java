package fe310.soc;

import static fe310.tools.internal.Quantities.formatAddress;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.rtl.core.MemoryRegion;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.ConfigFile;
import fe310.soc.config.Peripheral;
import fe310.soc.config.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the pages on the configuration and the memory map true. */
class ChipManualTest {
  private static final Path CONFIGURATION = Path.of("docs/configuration.md");
  private static final Path MEMORY_MAP = Path.of("docs/memory-map.md");

  private static final Path CHIPS = Path.of("docs/chips.md");

  @TempDir Path folder;

  @Test
  void theTablesOfAddressesAndPinsAreTheChips() {
    ChipDescription chip = Design.of(() -> new Fe310(ChipConfig.g000())).top().description();
    String addresses =
        chip.config().regions().stream().map(region -> row(region, chip)).collect(joining());
    String pins =
        chip.config().peripherals().stream()
            .filter(peripheral -> !peripheral.pins().gpio().isEmpty())
            .map(ChipManualTest::row)
            .collect(joining());
    assertThat(MEMORY_MAP).content().contains("---|\n" + addresses + "\n", "---|\n" + pins + "\n");
  }

  @Test
  void theComparisonHasEachAddressThatTheG002Changes() {
    var regions = new ArrayList<>(Preset.G002.config().regions());
    regions.removeAll(ChipConfig.g000().regions());
    assertThat(CHIPS).content().contains(regions.stream().map(ChipManualTest::place).toList());
  }

  @Test
  void theComparisonHasTheInterruptsOfTheThreeChips() throws IOException {
    List<Map<String, String>> chips =
        Stream.of(Preset.G000, Preset.G002, Preset.G003).map(ChipManualTest::interrupts).toList();
    for (String source : chips.get(1).keySet()) {
      if (!source.matches(".*_[1-9]\\d*")) {
        String numbers =
            chips.stream().map(chip -> chip.getOrDefault(source, "none")).collect(joining(" | "));
        assertThat(Files.readString(CHIPS)).contains("| `" + source + "` | " + numbers + " |");
      }
    }
  }

  private static Map<String, String> interrupts(Preset preset) {
    return Design.of(() -> new Fe310(preset.config())).top().description().devices().stream()
        .flatMap(device -> device.interrupts().stream())
        .collect(toMap(line -> line.name(), line -> String.valueOf(line.id())));
  }

  @Test
  void everyKeyIsDocumented() throws IOException {
    String page = Files.readString(CONFIGURATION);
    String table = "";
    for (String line : ConfigFile.toToml(ChipConfig.g000()).lines().toList()) {
      if (line.startsWith("[")) {
        table = line.startsWith("[peripherals.") ? "" : line.replace("[", "").replace(']', '.');
      } else if (!line.isEmpty()) {
        assertThat(page)
            .contains(
                "`"
                    + table
                    + line.replaceAll("(?<=pins\\.)\\w+", "SIGNAL").replaceAll(" =.*", "`"));
      }
    }
  }

  @Test
  void theExampleFileReads() throws IOException {
    var example = Pattern.compile("(?s)```toml\n(.*?)```").matcher(Files.readString(CONFIGURATION));
    assertThat(example.find()).isTrue();
    ChipConfig config =
        ConfigFile.read(Files.writeString(folder.resolve("chip.toml"), example.group(1)));
    assertThat(config.peripheral("uart2").orElseThrow().pins().gpio())
        .isEqualTo(Map.of("tx", 18, "rx", 23));
  }

  @Test
  void theJavaExampleGenerates() {
    var config = ChipConfig.g000().toBuilder().dtimSize(64 * 1024).remove("pwm2").build();
    Generator.generate(config, folder);

    assertThat(ConfigFile.read(folder.resolve("sw/fe310.toml"))).isEqualTo(config);
    assertThat(folder.resolve("rtl/Fe310.v")).content().contains(" pwm1 (").doesNotContain("pwm2");
  }

  private static String row(MemoryRegion region, ChipDescription chip) {
    List<Integer> ids =
        chip.devices().stream()
            .filter(device -> device.region().equals(region))
            .flatMap(device -> device.interrupts().stream().map(ChipDescription.Interrupt::id))
            .toList();
    String interrupts =
        ids.size() < 3
            ? ids.stream().map(String::valueOf).collect(joining(", "))
            : ids.get(0) + " to " + ids.get(ids.size() - 1);
    return place(region) + " " + interrupts + " |\n";
  }

  private static String place(MemoryRegion region) {
    String access =
        "R" + (region.access().writable() ? "W" : "") + (region.access().executable() ? "X" : "");
    return "| %s | %s | %s | `%s` |"
        .formatted(
            formatAddress(region.base()), formatAddress(region.end() - 1), access, region.name());
  }

  private static String row(Peripheral peripheral) {
    String pins =
        peripheral.pins().gpio().entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(pin -> pin.getValue() + " `" + pin.getKey() + "`")
            .collect(joining(", "));
    return "| `%s` | %d | %s |\n".formatted(peripheral.name(), peripheral.pins().iof(), pins);
  }
}
