package fe310.cli;

import fe310.soc.Generator;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.board.BoardBuild;
import fe310.soc.internal.board.Target;
import fe310.tools.internal.board.Instructions;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Writes the chip's Verilog and its software files.")
final class GenerateCommand implements Runnable {
  @Mixin private ConfigOptions options = new ConfigOptions();
  @Mixin private BoardOptions board = new BoardOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("build", "fe310");

  @Override
  public void run() {
    ChipConfig config = options.config();
    board.target(config).ifPresentOrElse(this::generateForBoard, () -> generate(config));
  }

  private void generate(ChipConfig config) {
    Generator.generate(config, folder);
    System.err.println(config.summary());
    System.err.println("Wrote " + folder.resolve("rtl") + " and " + folder.resolve("sw"));
  }

  private void generateForBoard(Target target) {
    var build = new BoardBuild(target);
    build.write(folder);
    System.err.println(target.config().summary());
    System.err.println(target.summary());
    System.err.println("Wrote rtl, sw and board in " + folder);
    System.err.print(new Instructions(build, folder).toBuildAndProgram());
  }
}
