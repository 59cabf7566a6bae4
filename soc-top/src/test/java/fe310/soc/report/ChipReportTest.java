package fe310.soc.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.tools.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Rectangle;

/** The report of the default chip. */
class ChipReportTest {
  private static Browser browser;
  private static Path page;

  @BeforeAll
  static void writeReport(@TempDir Path folder) {
    Design<Fe310> chip = Design.of(() -> new Fe310(ChipConfig.g000()));
    page = Report.of(chip, chip.top().description()).write(folder);
    browser = new Browser();
  }

  @AfterAll
  static void closeBrowser() {
    browser.close();
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void theTopViewRunsFromTheCoreOverTheBusesToThePins() {
    browser.open(page, "");

    assertThat(boxes("core", "cbus", "pbus", "uart0", "gpio")).map(Rectangle::getX).isSorted();
    assertThat(browser.texts(".bundle title"))
        .filteredOn(tip -> tip.contains("uart0"))
        .singleElement()
        .asString()
        .startsWith("pbus → uart0: TileLink");
  }

  @Test
  void theCoreShowsFiveStagesInARow() {
    browser.open(page, "path=core");

    List<Rectangle> stages = boxes("fetch", "decode", "execute", "memory", "writeBack");
    assertThat(stages).map(Rectangle::getX).isSorted();
    int lowestTop = stages.stream().mapToInt(Rectangle::getY).max().orElseThrow();
    assertThat(stages).allMatch(stage -> stage.getY() + stage.getHeight() > lowestTop);
  }

  @Test
  void softwareFactsHaveTheirPages() {
    browser.open(page, "page=addresses");
    assertThat(browser.rows())
        .anyMatch(row -> row.startsWith("0x80000000 | 0x80003FFF | 16 KiB | RWX | dtim"));

    browser.open(page, "page=addresses&device=uart0");
    assertThat(browser.rows())
        .anyMatch(row -> row.startsWith("0x10013018 | div | 15:0 | div | RW"));

    browser.open(page, "page=interrupts");
    assertThat(browser.rows()).contains("3 | uart0 | uart0").hasSize(1 + 51);

    browser.open(page, "page=pins");
    assertThat(browser.rows()).contains("17 | uart0 tx | ");
  }

  @Test
  void crossingsJoinTheCoreClockToBothOthers() {
    browser.open(page, "page=clocks");

    assertThat(browser.rows())
        .map(row -> row.replaceFirst(" \\|.*", ""))
        .contains("hfclk → lfclk", "lfclk → hfclk", "hfclk → jtag_tck", "jtag_tck → hfclk");
    assertThat(String.join("\n", browser.rows()))
        .as("each member of the JTAG request")
        .contains("question_address", "question_data", "question_op");
  }

  @Test
  void everyModuleHasItsViewsAndItsJava() {
    browser.open(page, "");
    String visitAll =
        """
        const firstPaths = new Map([...placements.keys()].map((path) => [moduleAt(path), path]));
        return [...firstPaths.values()].filter((path) => {
          for (const tab of TABS.keys()) modulePage({ path, tab });
          for (const signal of [...moduleAt(path).byName.keys()].slice(-3)) modulePage({ path, signal });
          return !javaFilesOf(moduleAt(path)).every((file) => javaFiles.has(file));
        });
        """;

    assertThat((List<?>) browser.run(visitAll)).as("instances that lack a Java file").isEmpty();
  }

  @Test
  void theJsonKeepsToItsSchema() throws IOException {
    var json = new ObjectMapper();
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(json.readTree(Path.of("docs/netlist.schema.json").toFile()));

    assertThat(schema.validate(json.readTree(page.resolveSibling("netlist.json").toFile())))
        .isEmpty();
    assertThat(schema.validate(json.readTree("{\"format\": \"fe310-netlist\"}"))).isNotEmpty();
  }

  private static List<Rectangle> boxes(String... instances) {
    return List.of(instances).stream()
        .map(name -> browser.find(".instance[data-members=" + name + "] .box").getRect())
        .toList();
  }
}
