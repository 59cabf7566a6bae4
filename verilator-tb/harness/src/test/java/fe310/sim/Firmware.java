package fe310.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.soc.Generator;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.toolchain.ChipTools;
import fe310.tools.internal.ProjectHome;
import fe310.tools.internal.io.AtomicFile;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Compiles the programs under {@code verilator-tb/firmware/tests}, and caches the results.
 *
 * <p>A name is a path in that folder without {@code .c} or {@code .S}. Every program has a {@code
 * main} and may include {@code check.h}. Flags go to the compiler after ours, so they can override
 * {@code -O2} or {@code -march}; {@code -Wl,--defsym=DTIM_SIZE=64K} links for a larger DTIM.
 */
public final class Firmware {
  public static final Path FOLDER = ProjectHome.path().resolve("verilator-tb/firmware");

  private static final Path RUNTIME = FOLDER.resolve("runtime");
  private static final Path CACHE = ProjectHome.path().resolve("build/firmware");
  private static final List<String> TARGET =
      List.of("-march=rv32imac", "-mabi=ilp32", "-misa-spec=2.2", "-g", "-nostartfiles");
  private static final List<String> C_FLAGS =
      List.of("-O2", "-Wall", "--specs=picolibc.specs", "-DPICOLIBC_INTEGER_PRINTF_SCANF");

  /** Without relaxation, the linker keeps each instruction's size and place as written. */
  private static final List<String> ASSEMBLY_FLAGS = List.of("-nostdlib", "-mno-relax");

  /** Where a program's code lives. */
  public enum Link {
    FLASH("flash.ld"),
    REV_B("rev_b.ld"),
    DTIM("dtim.ld");

    private final String script;

    Link(String script) {
      this.script = script;
    }
  }

  private Firmware() {}

  /** The ELF of a program that runs from flash at 0x20400000. */
  public static Path flash(String name, String... flags) {
    return compile(source(name), Link.FLASH, flags);
  }

  /** The ELF of a program that runs from a Rev B's flash, at 0x20010000. */
  public static Path revB(String name, String... flags) {
    return compile(source(name), Link.REV_B, flags);
  }

  /** The ELF of a program that runs from the DTIM, and so spends no cycles on flash reads. */
  public static Path dtim(String name, String... flags) {
    return compile(source(name), Link.DTIM, flags);
  }

  /** The ELF of these lines between TEST_BEGIN and TEST_PASS; failure codes count from line 1. */
  public static Path assemble(Link link, String lines, String... flags) {
    String text = "#include \"check.h\"\nTEST_BEGIN\n#line 1\n" + lines + "\nTEST_PASS\n";
    Path source = folderFor(text).resolve("inline.S");
    if (!Files.exists(source)) {
      AtomicFile.write(source, text);
    }
    return compile(source, link, flags);
  }

  /** The ELF of the demo, built by its own Makefile. */
  public static Path demo() {
    Path folder = folderFor("demo");
    Generator.generate(ChipConfig.g000(), folder.resolve("chip"));
    Path makefile = FOLDER.resolve("demo");
    Tool.MAKE.command("-C", makefile, "OUT=" + makefile.relativize(folder)).runOrFail();
    return folder.resolve("demo.elf");
  }

  /** The ELF of any C or assembly file, linked with our start-up code. */
  public static Path compile(Path source, Link link, String... flags) {
    boolean isC = source.toString().endsWith(".c");
    List<Object> arguments = new ArrayList<>(TARGET);
    arguments.addAll(isC ? C_FLAGS : ASSEMBLY_FLAGS);
    arguments.addAll(List.of(flags));
    arguments.addAll(List.of("-I", RUNTIME, "-L", RUNTIME, "-T", link.script));
    arguments.addAll(List.of("-Wl,--no-warn-rwx-segments", RUNTIME.resolve("start.S"), source));
    if (isC) {
      arguments.add(RUNTIME.resolve("console.c"));
    }

    String inputs = contents(RUNTIME) + contents(source.toAbsolutePath().getParent());
    String name = source.getFileName().toString().replaceAll("\\.\\w+$", ".elf");
    Path elf = folderFor(ChipTools.RISCV_GCC.version() + arguments + inputs).resolve(name);
    if (!Files.exists(elf)) {
      Path draft = elf.resolveSibling(UUID.randomUUID() + ".tmp");
      ChipTools.RISCV_GCC.command(arguments, "-o", draft).runOrFail();
      try {
        Files.move(draft, elf, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return elf;
  }

  private static Path source(String name) {
    Path inC = FOLDER.resolve("tests").resolve(name + ".c");
    return Files.exists(inC) ? inC : FOLDER.resolve("tests").resolve(name + ".S");
  }

  /** Every source in a folder, since a program may include its neighbours. */
  private static String contents(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      var text = new StringBuilder();
      for (Path file : files.sorted().toList()) {
        if (file.toString().matches(".*\\.(c|h|S|inc|ld)")) {
          text.append(Files.readString(file));
        }
      }
      return text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path folderFor(String key) {
    try {
      return Files.createDirectories(
          CACHE.resolve(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
