package fe310.cli;

import fe310.soc.BadInputException;
import fe310.tools.formal.DesignProof;
import fe310.tools.formal.Method;
import fe310.tools.internal.user.UserCode;
import fe310.tools.internal.user.UserDesign;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    description = "Proves the checks of your own design. Exits 1 if it cannot.")
final class ProveCommand implements Callable<Integer> {
  @Option(
      names = DesignOption.NAME,
      required = true,
      paramLabel = "CLASS",
      description = "A module or a harness: a .java file, or a class on --classpath.")
  private String name = "";

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of its constructor. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Proves only the first N cycles, which is easier.")
  private @Nullable Integer steps;

  @Option(
      names = "--induction",
      paramLabel = "N",
      description = "Proves by induction over N cycles, which suits a data path.")
  private @Nullable Integer induction;

  @Option(
      names = "--cover-steps",
      paramLabel = "N",
      description = "How far to look for a cover (default: ${DEFAULT-VALUE}).")
  private int coverSteps = 80;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long each tool may take (default: ${DEFAULT-VALUE}).")
  private int timeout = 600;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: build/formal/MODULE).")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    Method method = method();
    UserDesign own = UserDesign.of(UserCode.load(name, classPath.entries()), assignments);
    DesignProof.Verdict verdict =
        DesignProof.of(own.design())
            .method(method)
            .coverSteps(inRange("--cover-steps", coverSteps, 1))
            .timeLimit(Duration.ofSeconds(inRange("--timeout", timeout, 1)))
            .run(folder == null ? Path.of("build", "formal", own.name()) : folder);
    System.out.print(verdict.text());
    return verdict.passed() ? 0 : 1;
  }

  private Method method() {
    if (steps != null && induction != null) {
      throw new BadInputException("--steps and --induction are two methods; choose one");
    }
    if (steps != null) {
      // The first is the reset, in which nothing is checked.
      return Method.bounded(inRange("--steps", steps, 2));
    }
    return induction == null
        ? Method.REACHABILITY
        : Method.induction(inRange("--induction", induction, 1));
  }

  private static int inRange(String option, int value, int least) {
    int most = 1_000_000;
    if (value < least || value > most) {
      throw new BadInputException(
          "%s takes %d to %d, not %d".formatted(option, least, most, value));
    }
    return value;
  }
}
