package fe310.cli;

import fe310.tools.internal.user.UserCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where the user's classes are. */
final class ClassPathOption {
  private static final String NAME = "--classpath";

  @Option(
      names = NAME,
      paramLabel = "PATH",
      description = "Folders and jars with your classes, as for java -cp. Repeatable.")
  private List<String> paths = new ArrayList<>();

  List<Path> entries() {
    return paths.stream().flatMap(path -> UserCode.classPath(path).stream()).toList();
  }

  /** The option as it was given, for a command line that repeats a run. */
  List<String> arguments() {
    return paths.stream().flatMap(path -> List.of(NAME, path).stream()).toList();
  }
}
