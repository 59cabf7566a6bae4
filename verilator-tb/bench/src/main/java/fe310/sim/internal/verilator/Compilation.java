package fe310.sim.internal.verilator;

import fe310.sim.Optimization;
import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the C++ that Verilator wrote into a shared library. The code that runs at every edge is one
 * translation unit, and the code that runs once, which is never optimised, another.
 */
final class Compilation {
  static final NativeSources SOURCES =
      new NativeSources("design/model.cpp", "design/verilated_design.cpp", "design/profile.cpp");

  private static final String UNOPTIMISED = "-O0";

  /** About as fast as -O2 on Verilator's long straight functions, and compiled a third sooner. */
  private static final List<String> QUICK_FLAGS =
      List.of(
          "-O1",
          "-fpeel-loops",
          "-ftree-loop-distribute-patterns",
          "-finline-functions",
          "-freorder-blocks-algorithm=stc",
          "-fstrict-aliasing");

  /** Without the passes that make this code larger and slower to compile, but no faster. */
  private static final List<String> PROFILED_FLAGS =
      List.of(
          "-O2",
          "-fno-tree-pre",
          "-fno-gcse",
          "-fno-tracer",
          "-fno-split-paths",
          "-fno-schedule-insns2");

  private final Path work;
  private final VerilatorOutput output;
  private final VerilatorMakefile makefile;
  private final VerilatorRuntime runtime;
  private final List<Object> libraries = new ArrayList<>();
  private boolean takesShortcuts;

  /** Compiles any part of Verilator's runtime that is not cached yet. */
  Compilation(Path work, VerilatorOutput output, BuildCache cache) throws IOException {
    this.work = work;
    this.output = output;
    makefile = output.makefile();
    runtime = new VerilatorRuntime(cache, makefile);
    SOURCES.writeTo(work);
    takesShortcuts = output.writeLists(true);
    Files.writeString(work.resolve("cold.cpp"), includes(makefile.coldFiles()));
    Files.writeString(
        work.resolve("hot.cpp"), includes(makefile.hotFiles()) + include("design/model"));
    Files.writeString(work.resolve("all.cpp"), include("cold") + include("hot"));

    libraries.add(runtime.baseClass());
    makefile.runtimeFiles().forEach(name -> libraries.add(runtime.library(name)));
    libraries.addAll(makefile.linkerFlags());
  }

  /** What decides the result besides the sources and the tools, for a cache key. */
  static String fingerprint(Optimization optimization, boolean profiled) {
    return (profiled ? PROFILED_FLAGS : hotFlags(optimization)).toString();
  }

  void build(Optimization optimization, Path library) throws IOException {
    if (optimization == Optimization.NONE) {
      compile(runtime.precompiledHeader(UNOPTIMISED), UNOPTIMISED, "all.cpp");
      link(library, "all.o");
    } else {
      compileCold();
      compileHotAndLink(hotFlags(optimization), library);
    }
  }

  /** Builds twice: first with counters, for the trainer to run, then as those counts advise. */
  void buildProfiled(Consumer<DesignLibrary> trainer, Path library) throws IOException {
    compileCold();
    Path trainee = work.resolve("trainee.so");
    compileHot(profiled("-fprofile-generate"));
    link(trainee, "hot.o", "cold.o", "design/profile.cpp", "-lgcov");
    trainer.accept(new DesignLibrary(trainee, List.of()));
    Bridge.saveProfile(Bridge.fileName(trainee));
    compileHotAndLink(profiled("-fprofile-use"), library);
  }

  private static List<String> profiled(String phase) {
    return Stream.concat(PROFILED_FLAGS.stream(), Stream.of(phase)).toList();
  }

  private static List<String> hotFlags(Optimization optimization) {
    return switch (optimization) {
      case NONE -> List.of(UNOPTIMISED);
      case SOME -> QUICK_FLAGS;
      case FULL -> List.of("-O2");
    };
  }

  private void compileCold() throws IOException {
    compile(runtime.precompiledHeader(UNOPTIMISED), UNOPTIMISED, "cold.cpp");
  }

  private void compileHot(List<String> flags) throws IOException {
    compile(List.of("-include", "design/hooks.h"), flags, "hot.cpp");
  }

  /** Of two copies of an inline function the linker keeps the first, which must be optimised. */
  private void compileHotAndLink(List<String> flags, Path library) throws IOException {
    compileHot(flags);
    link(library, "hot.o", "cold.o");
  }

  /** Shortcuts that looked right but do not compile are given up. */
  private void compile(List<String> header, Object flags, String source) throws IOException {
    try {
      Cxx.run(
          work, "-c", "-I.", runtime.compilerFlags(), makefile.switches(), header, flags, source);
    } catch (BadInputException refused) {
      if (!takesShortcuts) {
        throw refused;
      }
      takesShortcuts = output.writeLists(false);
      compile(header, flags, source);
    }
  }

  private void link(Path library, String... inputs) {
    List<String> flags = List.of("-shared", "-pthread", "-Wl,--gc-sections");
    Cxx.run(work, flags, List.of(inputs), libraries, "-o", library);
  }

  private static String includes(List<String> files) {
    return files.stream().map(Compilation::include).collect(Collectors.joining());
  }

  private static String include(String file) {
    return "#include \"" + file + ".cpp\"\n";
  }
}
