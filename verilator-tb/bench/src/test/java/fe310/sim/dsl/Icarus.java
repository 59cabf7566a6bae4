package fe310.sim.dsl;

import fe310.hdl.Design;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a design under a test bench written in Verilog. */
final class Icarus {
  private Icarus() {}

  static Command.Result run(Design<?> design, String testBench, Path folder) throws IOException {
    List<String> files = write(design, folder);
    Files.writeString(folder.resolve("bench.v"), testBench);
    Tool.IVERILOG
        .command("-g2005", "-s", "bench", "-o", "bench", files, "bench.v")
        .in(folder)
        .runOrFail();
    return Tool.VVP.command("-n", "bench").in(folder).run();
  }

  /** Gives the names of the files. */
  static List<String> write(Design<?> design, Path folder) throws IOException {
    for (var file : design.verilog().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return List.copyOf(design.verilog().keySet());
  }
}
