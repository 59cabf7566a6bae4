package fe310.cli;

import fe310.hdl.Design;
import fe310.soc.BadInputException;
import fe310.soc.Fe310;
import fe310.soc.Generator;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.TopPort;
import fe310.soc.internal.board.BoardBuild;
import fe310.soc.internal.board.Target;
import fe310.tools.internal.DesignFiles;
import fe310.tools.internal.ModulePrefix;
import fe310.tools.internal.board.Instructions;
import fe310.tools.internal.board.design.DesignOnBoard;
import fe310.tools.internal.user.UserDesign;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Writes the chip's Verilog and software files, or your design's Verilog.")
final class GenerateCommand implements Runnable {
  @Mixin private ConfigOptions options = new ConfigOptions();
  @Mixin private DesignOption design = new DesignOption();
  @Mixin private BoardOptions board = new BoardOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: build/fe310, or build/MODULE).")
  private @Nullable Path output;

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      description = "Goes before each module's name, so that two chips can share one design.")
  private String prefix = "";

  @Override
  public void run() {
    design.load(options).ifPresentOrElse(this::generateDesign, this::generateChip);
  }

  private Path folderFor(String name) {
    return output == null ? Path.of("build", name) : output;
  }

  private void generateDesign(UserDesign own) {
    Path folder = folderFor(own.name());
    Optional<DesignOnBoard> placed = board.place(own);
    if (placed.isEmpty()) {
      DesignFiles.write(own.design(), folder);
      System.err.println("Wrote " + folder.resolve("rtl"));
    } else {
      placed.get().write(folder);
      System.err.println("Wrote rtl and board in " + folder);
      System.err.print(new Instructions(placed.get(), folder).toBuildAndProgram());
    }
  }

  private void generateChip() {
    ChipConfig config = options.config();
    Path folder = folderFor("fe310");
    board
        .target(config)
        .ifPresentOrElse(
            target -> generateForBoard(target, folder), () -> generate(config, folder));
  }

  private void generate(ChipConfig config, Path folder) {
    var names = new ModulePrefix(prefix);
    Generator.write(Generator.files(names.applyTo(Design.of(() -> new Fe310(config)))), folder);
    System.err.println(config.summary());
    List<String> ports = TopPort.allOf(config).stream().map(TopPort::name).toList();
    if (!ports.isEmpty()) {
      System.err.println("Your blocks give it these ports: " + String.join(" ", ports));
    }
    System.err.println("Wrote " + folder.resolve("rtl") + " and " + folder.resolve("sw"));
  }

  private void generateForBoard(Target target, Path folder) {
    if (!prefix.isEmpty()) {
      throw new BadInputException(
          "--prefix is for a design of your own around the chip; leave out --board");
    }
    var build = new BoardBuild(target);
    build.write(folder);
    System.err.println(target.config().summary());
    System.err.println(target.summary());
    System.err.println("Wrote rtl, sw and board in " + folder);
    System.err.print(new Instructions(build, folder).toBuildAndProgram());
  }
}
