package fe310.cli;

import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.soc.report.Report;
import fe310.tools.DesignReport;
import fe310.tools.internal.user.UserDesign;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description =
        "Writes the structure and logic of the chip or your design as a web page, SVG and JSON.")
final class ReportCommand implements Runnable {
  @Mixin private ConfigOptions options = new ConfigOptions();
  @Mixin private DesignOption design = new DesignOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("build", "report");

  @Option(names = "--area", description = "Adds each module's LUTs and block RAMs. Needs Yosys.")
  private boolean area;

  @Override
  public void run() {
    Path page = design.load(options).map(this::reportDesign).orElseGet(this::reportChip);
    System.err.println("Open " + page.toAbsolutePath().normalize().toUri());
  }

  private Path reportDesign(UserDesign own) {
    DesignReport report = DesignReport.of(own.design());
    own.sourceRoots().forEach(report::sources);
    return (area ? report.withArea() : report).write(folder);
  }

  private Path reportChip() {
    ChipConfig config = options.config();
    Design<Fe310> chip = Design.of(() -> new Fe310(config));
    Report report = Report.of(chip, chip.top().description());
    options.sourceRoots().forEach(report::sources);
    return (area ? report.withArea() : report).write(folder);
  }
}
