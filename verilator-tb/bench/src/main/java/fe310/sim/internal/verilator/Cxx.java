package fe310.sim.internal.verilator;

import fe310.soc.BadInputException;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.MissingHeaders;
import fe310.tools.internal.process.Tool;
import java.nio.file.Path;
import java.util.List;

/** The C++ compiler. We run it ourselves, since Verilator's makefiles refuse paths with spaces. */
final class Cxx {
  /** Hidden symbols let each design in a process have its own copy of Verilator's runtime. */
  private static final List<String> FLAGS =
      List.of("-std=gnu++17", "-pipe", "-fPIC", "-fvisibility=hidden", "-fcf-protection=none");

  private Cxx() {}

  /** What every product of the compiler depends on, for a cache key. */
  static String fingerprint() {
    return Tool.CXX.version() + System.getProperty("os.arch") + FLAGS;
  }

  static void run(Path folder, Object... arguments) {
    Object[] words = new Object[arguments.length + 1];
    words[0] = FLAGS;
    System.arraycopy(arguments, 0, words, 1, arguments.length);
    Command.Result result = Tool.CXX.command(words).environment("LC_ALL", "C").in(folder).run();
    if (result.succeeded()) {
      return;
    }
    throw new BadInputException(
        MissingHeaders.advice(result.log())
            .orElse("g++ could not build the simulator:\n" + result.tail()));
  }
}
