package fe310.sim.internal.coverage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The results as two Markdown tables, and as lists of all that was missed. */
public record CoverageReport(CodeCoverage code, List<Bins> functional) {
  public String summary() {
    var rows = new ArrayList<>(List.of("| Module | Lines | Toggles |", "|---|---|---|"));
    for (ModuleCoverage module : code.modules()) {
      rows.add(row("`" + module.name + "`", module.lines(), module.toggles()));
    }
    rows.add(row("All", code.total(ModuleCoverage::lines), code.total(ModuleCoverage::toggles)));

    int constants = code.modules().stream().mapToInt(ModuleCoverage::constantBits).sum();
    rows.add("\nLines leave out continuous assignments, for which Verilator has no counters.");
    rows.add("Toggles leave out " + constants + " bits that are constant in the netlist.");

    if (!functional.isEmpty()) {
      rows.addAll(List.of("", "| Functional coverage | Bins |", "|---|---|"));
    }
    functional.forEach(bins -> rows.add("| %s | %s |".formatted(bins.title, bins.tally())));
    return String.join("\n", rows) + "\n";
  }

  public void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("summary.md"), summary());
    Files.write(folder.resolve("missed-lines.txt"), ofEachModule(ModuleCoverage::missedLines));
    Files.write(folder.resolve("missed-toggles.txt"), ofEachModule(ModuleCoverage::stillSignals));
    var missedBins = new ArrayList<String>();
    functional.forEach(
        bins -> bins.missed().forEach(bin -> missedBins.add(bins.title + ": " + bin)));
    Files.write(folder.resolve("missed-bins.txt"), missedBins);
  }

  private List<String> ofEachModule(Function<ModuleCoverage, List<String>> list) {
    return code.modules().stream().flatMap(module -> list.apply(module).stream()).toList();
  }

  private static String row(String name, Tally lines, Tally toggles) {
    return "| %s | %s | %s |".formatted(name, lines, toggles);
  }
}
