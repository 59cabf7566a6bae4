package fe310.sim.internal.verilator;

import fe310.soc.BadInputException;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files, flags and libraries that Verilator's own makefile would use for a design. */
final class VerilatorMakefile {
  private static final List<String> VARIABLES =
      List.of(
          "VM_FAST",
          "VM_SLOW",
          "VM_GLOBAL_FAST",
          "VM_GLOBAL_SLOW",
          "CPPFLAGS",
          "LDFLAGS",
          "LDLIBS");

  /** make cannot follow a path with a space, so it reads a copy of Verilator's rules. */
  private static final String STAND_IN = "verilator-root";

  private static final String RULES = "include/verilated.mk";

  /** Our code needs C++17, and we keep neither dependency files nor warnings. */
  private static final String UNWANTED = "-MMD|-I\\.|-W(?![a-z],).*|--?std=\\w+\\+\\+1[14]";

  private final Map<String, List<String>> values = new HashMap<>();

  VerilatorMakefile(Path folder) throws IOException {
    String answer = Tool.VERILATOR.command("--getenv", "VERILATOR_ROOT").runOrFail().output();
    Path root = Path.of(answer.strip());
    NativeSources.write(
        Map.of(RULES, Files.readString(root.resolve(RULES))), folder.resolve(STAND_IN));
    for (String line : ask(folder).lines().toList()) {
      List<String> words =
          Stream.of(line.split("\\s+", -1))
              .map(word -> word.replace(STAND_IN, root.toString()))
              .toList();
      values.put(words.get(0), words.stream().skip(1).filter(word -> !word.isEmpty()).toList());
    }
  }

  private static String ask(Path folder) {
    String rule =
        "show: ; $(foreach name,%s,$(info $(name) $($(name))))"
            .formatted(String.join(" ", VARIABLES));
    List<String> settings = List.of("CURDIR=.", "VERILATOR_ROOT=" + STAND_IN);
    Command make =
        Tool.MAKE.command(
            "-s", "-f", VerilatorOutput.PREFIX + ".mk", "--eval", rule, settings, "show");
    // The makefile adds to these, which would bring in flags that the cache's keys do not cover.
    Stream.of("MAKEFLAGS", "CPPFLAGS", "LDFLAGS", "LDLIBS", "OPT")
        .forEach(name -> make.environment(name, ""));
    Command.Result result = make.in(folder).run();
    if (!result.succeeded()) {
      throw new BadInputException("make could not read Verilator's makefile:\n" + result.tail());
    }
    return result.output();
  }

  /** The files that run at every edge. */
  List<String> hotFiles() {
    return words("VM_FAST");
  }

  /** The files that run once. */
  List<String> coldFiles() {
    return words("VM_SLOW");
  }

  /** The files of Verilator's own runtime that this design needs. */
  List<String> runtimeFiles() {
    return words("VM_GLOBAL_FAST", "VM_GLOBAL_SLOW");
  }

  /** The compiler flags that follow from the design, such as {@code -DVM_TRACE_FST=1}. */
  List<String> switches() {
    return words("CPPFLAGS").stream().filter(VerilatorMakefile::isSwitch).toList();
  }

  /** What any file needs that includes Verilator's headers. */
  List<String> compilerFlags() {
    return words("CPPFLAGS").stream()
        .filter(flag -> !isSwitch(flag) && !flag.matches(UNWANTED))
        .toList();
  }

  List<String> linkerFlags() {
    return words("LDFLAGS", "LDLIBS");
  }

  /** Where a file of Verilator's runtime is. */
  Path runtimeSource(String name) {
    return compilerFlags().stream()
        .filter(flag -> flag.startsWith("-I"))
        .map(flag -> Path.of(flag.substring(2), name + ".cpp"))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("Verilator's installation lacks " + name + ".cpp"));
  }

  private static boolean isSwitch(String flag) {
    return flag.startsWith("-DVM_");
  }

  private List<String> words(String... variables) {
    return Stream.of(variables)
        .flatMap(name -> values.getOrDefault(name, List.of()).stream())
        .toList();
  }
}
