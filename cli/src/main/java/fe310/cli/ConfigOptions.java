package fe310.cli;

import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.ConfigFile;
import fe310.soc.config.Preset;
import fe310.soc.internal.LooseEnds;
import fe310.tools.internal.user.UserCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that builds a chip. */
final class ConfigOptions {
  private record Loaded(ChipConfig config, List<Path> sourceRoots) {}

  @Option(
      names = "--config",
      paramLabel = "CHIP",
      description =
          "A preset (g000, the default; g002, g003, tiny or fast), a TOML file, or a class or .java"
              + " file with a static config().")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes one key, such as dtim.size=64KiB. Repeatable; wins over --config.")
  private List<String> assignments = new ArrayList<>();

  @Mixin final ClassPathOption classPath = new ClassPathOption();

  private @Nullable Loaded loaded;

  boolean isGiven() {
    return file != null || !assignments.isEmpty();
  }

  ChipConfig config() {
    return loaded().config();
  }

  /** Where the sources of the user's blocks may be. */
  List<Path> sourceRoots() {
    return loaded().sourceRoots();
  }

  private Loaded loaded() {
    if (loaded == null) {
      if (file == null && !classPath.entries().isEmpty()) {
        throw new BadInputException("--classpath needs the name of a class, as in --config MyChip");
      }
      loaded =
          file == null
              ? new Loaded(ConfigFile.fromAssignments(assignments), List.of())
              : find(file, assignments, classPath.entries());
      LooseEnds.of(loaded.config()).forEach(line -> System.err.println("fe310: warning: " + line));
    }
    return loaded;
  }

  /** Takes a word for a file if there is one, else for a preset, else for a class. */
  static ChipConfig load(Path word, List<String> assignments, List<Path> classPath) {
    return find(word, assignments, classPath).config();
  }

  private static Loaded find(Path word, List<String> assignments, List<Path> classPath) {
    String name = word.toString();
    boolean isFile = Files.isRegularFile(word);
    if (!isFile && Arrays.stream(Preset.values()).map(Preset::key).anyMatch(name::equals)) {
      var all = new ArrayList<>(List.of("preset=" + name));
      all.addAll(assignments);
      return new Loaded(ConfigFile.fromAssignments(all), List.of());
    }
    if (name.endsWith(".java") || (!isFile && namesClass(name, classPath))) {
      UserCode code = UserCode.load(name, classPath);
      ChipConfig config = code.callStatic("config", ChipConfig.class);
      return new Loaded(ConfigFile.change(config, assignments), code.sourceRoots());
    }
    return new Loaded(ConfigFile.read(word, assignments), List.of());
  }

  /** Also one that cannot be found, so that the complaint is about a class and not a file. */
  private static boolean namesClass(String name, List<Path> classPath) {
    boolean looksLikeOne = SourceVersion.isName(name) && name.matches("(.*\\.)?[A-Z][^.]*");
    return looksLikeOne || UserCode.isCode(name, classPath);
  }

  /** These options as they were given, for a command line that repeats a run. */
  List<String> arguments() {
    var arguments = new ArrayList<String>();
    if (file != null) {
      arguments.addAll(List.of("--config", file.toString()));
    }
    arguments.addAll(classPath.arguments());
    assignments.forEach(assignment -> arguments.addAll(List.of("--set", assignment)));
    return arguments;
  }
}
