package fe310.cli;

import fe310.hdl.Design;
import fe310.soc.BadInputException;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.ChipStructure;
import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.StructureDiff;
import fe310.tools.internal.structure.StructureJson;
import fe310.tools.internal.structure.Structures;
import fe310.tools.internal.user.UserCode;
import fe310.tools.internal.user.UserDesign;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Lists the structural differences between two chips or designs.")
final class DiffCommand implements Callable<Integer> {
  private static final String SIDES = "A B";

  @Parameters(
      arity = "0..2",
      paramLabel = SIDES,
      hideParamSyntax = true,
      description =
          "Each an output folder of generate or report, a configuration file, a preset, or the class or .java file of a chip or a design.")
  private List<Path> sides = new ArrayList<>();

  @Option(
      names = DesignOption.NAME,
      paramLabel = "CLASS",
      description = "A module's class or .java file, as B; given twice, as A and then B.")
  private List<String> designs = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Changes one key or constructor's parameter of B, which must not be a folder. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--exit-code", description = "Exits 1 if there is a difference.")
  private boolean exitCode;

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Override
  public Integer call() {
    int count = sides.size() + designs.size();
    if (count != 2) {
      throw new BadInputException("diff compares two things, A and B, and was given " + count);
    }
    var diff = new StructureDiff(side(0, List.of()), side(1, assignments));
    System.out.print(diff);
    return exitCode && !diff.isEmpty() ? 1 : 0;
  }

  private Structure side(int index, List<String> changes) {
    return index < sides.size()
        ? structure(sides.get(index), changes)
        : structure(UserCode.load(designs.get(index - sides.size()), classPath.entries()), changes);
  }

  private Structure structure(UserCode design, List<String> parameters) {
    boolean borrows = !parameters.equals(assignments) && UserDesign.needsParameters(design);
    if (borrows) {
      System.err.println("fe310: note: A cannot be made without parameters, so it gets those of B");
    }
    return Structures.of(
        UserDesign.of(design, borrows ? assignments : parameters).design().netlist());
  }

  private Structure structure(Path source, List<String> changes) {
    if (changes.isEmpty() && Files.isDirectory(source)) {
      return StructureJson.read(source.resolve(StructureJson.FILE_NAME));
    }
    if (changes.isEmpty() && source.toString().endsWith(".json")) {
      return StructureJson.read(source);
    }
    if (UserCode.isCode(source.toString(), classPath.entries())) {
      UserCode code = UserCode.load(source.toString(), classPath.entries());
      if (UserDesign.isDesign(code)) {
        return structure(code, changes);
      }
    }
    ChipConfig config = ConfigOptions.load(source, changes, classPath.entries());
    Design<Fe310> chip = Design.of(() -> new Fe310(config));
    return ChipStructure.of(chip.netlist(), chip.top().description());
  }
}
