package fe310.sim.internal.verilator;

import fe310.tools.internal.process.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a simulator that do not depend on the design, each compiled once. */
final class VerilatorRuntime {
  private static final String HEADER = "design/verilated_design.h";
  private static final String BASE_CLASS = "design/verilated_design.cpp";
  private static final String OBJECT = "runtime.o";

  private final BuildCache cache;
  private final NativeSources sources = new NativeSources(BASE_CLASS);
  private final VerilatorMakefile makefile;

  VerilatorRuntime(BuildCache cache, VerilatorMakefile makefile) {
    this.cache = cache;
    this.makefile = makefile;
  }

  /** What any file needs that includes Verilator's headers. */
  List<String> compilerFlags() {
    return Stream.concat(Stream.of("-w"), makefile.compilerFlags().stream()).toList();
  }

  /**
   * The flags that load Verilator's headers precompiled, which is most of the work for a small
   * design. They hold for one optimisation level.
   */
  List<String> precompiledHeader(String level) {
    Path entry =
        cache.entry(
            "header",
            inputs(level),
            folder -> {
              sources.writeTo(folder);
              Cxx.run(folder, compilerFlags(), level, "-x", "c++-header", HEADER);
            });
    return List.of("-include", entry.resolve(HEADER).toString(), "-I" + entry.resolve("design"));
  }

  /** Our base class of every design. */
  Path baseClass() {
    return object(BASE_CLASS);
  }

  /** One file of Verilator's runtime, such as {@code verilated_fst_c}. */
  Path library(String name) {
    return object(makefile.runtimeSource(name).toString());
  }

  private Path object(String source) {
    List<String> flags = List.of("-O1", "-ffunction-sections", "-include", "design/hooks.h");
    Path entry =
        cache.entry(
            "runtime",
            inputs(source + flags),
            folder -> {
              sources.writeTo(folder);
              Cxx.run(folder, compilerFlags(), flags, "-c", source, "-o", OBJECT);
            });
    return entry.resolve(OBJECT);
  }

  private List<String> inputs(String particulars) {
    return List.of(
        particulars + compilerFlags(),
        sources.fingerprint(),
        Tool.VERILATOR.version(),
        Cxx.fingerprint());
  }
}
