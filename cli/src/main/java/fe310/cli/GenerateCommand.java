package fe310.cli;

import fe310.soc.Generator;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.board.BoardBuild;
import fe310.soc.internal.board.Target;
import fe310.tools.internal.DesignFiles;
import fe310.tools.internal.board.Instructions;
import fe310.tools.internal.board.design.DesignOnBoard;
import fe310.tools.internal.user.UserDesign;
import java.nio.file.Path;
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
    Generator.generate(config, folder);
    System.err.println(config.summary());
    System.err.println("Wrote " + folder.resolve("rtl") + " and " + folder.resolve("sw"));
  }

  private void generateForBoard(Target target, Path folder) {
    var build = new BoardBuild(target);
    build.write(folder);
    System.err.println(target.config().summary());
    System.err.println(target.summary());
    System.err.println("Wrote rtl, sw and board in " + folder);
    System.err.print(new Instructions(build, folder).toBuildAndProgram());
  }
}
