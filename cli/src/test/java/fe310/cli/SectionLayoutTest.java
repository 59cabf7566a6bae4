package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.soc.internal.toolchain.ChipTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs with random sections and alignments, each of which checks its own variables. */
class SectionLayoutTest {
  private static final int SEEDS = Integer.getInteger("fe310.layouts", 12);

  /** {@code %d} makes a section's name its own. */
  private enum Kind {
    DATA("", true),
    ZERO("", false),
    CONSTANT("const", true),
    THREAD_DATA("_Thread_local", true),
    THREAD_ZERO("_Thread_local", false),
    CUSTOM("__attribute__((section(\".ring%d\")))", true),
    CUSTOM_ZERO("__attribute__((section(\".pool%d,\\\"aw\\\",@nobits#\")))", false),
    CUSTOM_CONSTANT("const __attribute__((section(\".table%d\")))", true),
    CUSTOM_THREAD("_Thread_local __attribute__((section(\".own%d\")))", true),
    LINKER_SET("__attribute__((section(\"set%d\")))", true),
    NOINIT("__attribute__((noinit))", false);

    final String prefix;
    final boolean hasValues;

    Kind(String prefix, boolean hasValues) {
      this.prefix = prefix;
      this.hasValues = hasValues;
    }
  }

  /** The first life dirties all memory and starts again, so a missing clear or copy shows. */
  private static final String MAIN =
      """
      #include <stdint.h>
      #include <stdlib.h>
      #include "fe310.h"
      extern char __heap_start[];
      void _start(void);
      static void fill(const volatile void *bytes, int size) {
        while (size--) ((volatile char *)bytes)[size] = 0x55;
      }
      __attribute__((noipa)) void check(int id, const volatile unsigned char *bytes, int size,
                                        int alignment, int first, int step) {
        if ((uintptr_t)bytes %% alignment) exit(100 + id);
        for (int i = 0; i < size; i++)
          if (bytes[i] != (unsigned char)(first + i * step)) exit(200 + id);
      }
      %s
      int main(void) {
        if (!AON_BACKUP0) {
          AON_BACKUP0 = 1;
          %s
          _start();
        }
        for (char *block; (block = malloc(64));)
          for (int i = 0; i < 64; i++) ((volatile char *)block)[i] = 0x77;
        %s
      }
      """;

  @TempDir static Path folder;
  private static Sdk fromFlash;
  private static Sdk fromDtim;

  @BeforeAll
  static void generate() throws IOException {
    fromFlash = new Sdk(folder.resolve("flash"), "--set=dtim.size=64K");
    fromDtim =
        new Sdk(folder.resolve("dtim"), "--set=dtim.size=64K", "--set=boot.entry=0x80000000");
  }

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyVariableStartsRightAndTheFileStaysSmall(int seed) throws IOException {
    var random = new Random(seed * 0x9E37_79B9L);
    boolean inDtim = seed % 4 == 3;
    Sdk sdk = inDtim ? fromDtim : fromFlash;
    String flag =
        List.of("-O0", "-Os", "-O2 -fdata-sections", "-O2 -fcommon").get(random.nextInt(4));
    String source = program(random, inDtim);
    Path elf = sdk.c(source, flag);
    assertThat(sdk.runOnModel(elf)).as(source).isEqualTo(new Invocation(0, "", ""));

    Path stripped = elf.resolveSibling("stripped.elf");
    Path raw = elf.resolveSibling("raw.bin");
    ChipTools.RISCV_OBJCOPY
        .command("--strip-all", "--keep-symbol=tohost", elf, stripped)
        .runOrFail();
    ChipTools.RISCV_OBJCOPY.command("-O", "binary", elf, raw).runOrFail();
    assertThat(Files.size(stripped)).isLessThan(100_000);
    assertThat(Files.size(raw)).isLessThan(64_000);
    assertThat(sdk.runOnModel(stripped).exitCode()).isZero();
  }

  private static String program(Random random, boolean inDtim) {
    var variables = new StringBuilder();
    var dirtying = new StringBuilder();
    var checks = new StringBuilder();
    for (int id = random.nextInt(12); id >= 0; id--) {
      Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
      int size = 1 + random.nextInt(random.nextBoolean() ? 8 : 90);
      int alignment = 1 << random.nextInt(random.nextInt(4) == 0 ? 13 : 7);
      int first = kind.hasValues ? random.nextInt(256) : kind == Kind.NOINIT ? 0x55 : 0;
      List<Integer> values = IntStream.range(0, size).mapToObj(i -> (first + i) % 256).toList();
      String initial = values.toString().replace("[", "= {").replace(']', '}');
      variables.append(
          "%s _Alignas(%d) unsigned char v%d[%d] %s;\n"
              .formatted(
                  kind.prefix.formatted(id), alignment, id, size, kind.hasValues ? initial : ""));

      // A program that lives in the DTIM has no second copy of its values.
      boolean isRestored = !inDtim || !(kind.hasValues || kind == Kind.THREAD_ZERO);
      if (isRestored && !kind.prefix.startsWith("const")) {
        dirtying.append("fill(v%d, %d);\n".formatted(id, size));
      }
      String name = "v" + id;
      if (kind == Kind.LINKER_SET) {
        name = "__start_set" + id;
        variables.append("extern unsigned char " + name + "[];\n");
      }
      checks.append(
          "check(%d, %s, %d, %d, %d, %d);\n"
              .formatted(id, name, size, alignment, first, kind.hasValues ? 1 : 0));
    }
    return MAIN.formatted(variables, dirtying, checks);
  }
}
