package fe310.cli;

import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.ChipStructure;
import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.StructureDiff;
import fe310.tools.internal.structure.StructureJson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Lists the structural differences between two chips.")
final class DiffCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "An output folder of generate or report, a configuration file, or a preset.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The same, to compare with A.")
  private Path after = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes one key of B, which must be a configuration or preset. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--exit-code", description = "Exits 1 if there is a difference.")
  private boolean exitCode;

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Override
  public Integer call() {
    var diff = new StructureDiff(structure(before, List.of()), structure(after, assignments));
    System.out.print(diff);
    return exitCode && !diff.isEmpty() ? 1 : 0;
  }

  private Structure structure(Path source, List<String> changes) {
    if (changes.isEmpty() && Files.isDirectory(source)) {
      return StructureJson.read(source.resolve(StructureJson.FILE_NAME));
    }
    if (changes.isEmpty() && source.toString().endsWith(".json")) {
      return StructureJson.read(source);
    }
    ChipConfig config = ConfigOptions.load(source, changes, classPath.entries());
    Design<Fe310> chip = Design.of(() -> new Fe310(config));
    return ChipStructure.of(chip.netlist(), chip.top().description());
  }
}
