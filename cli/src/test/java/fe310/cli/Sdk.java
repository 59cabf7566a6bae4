package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds programs as a user does, with make and the software files of {@code generate}. */
final class Sdk {
  private static final String MAKEFILE =
      """
      FE310_SW = sw
      include $(FE310_SW)/fe310.mk
      %.elf: %.c
      \t$(FE310_CC) $(FE310_CFLAGS) -Os -g $(FLAGS) $< $(FE310_RUNTIME) -o $@
      %.elf: %.cpp
      \t$(FE310_CC) $(FE310_CFLAGS) -Os -g $(FLAGS) $< $(FE310_RUNTIME) -o $@
      """;

  private final Path folder;
  private final String[] options;
  private int programs;

  /** {@code options} choose the chip. */
  Sdk(Path folder, String... options) throws IOException {
    this.folder = folder;
    this.options = options.clone();
    assertThat(Invocation.of("", "generate", "-o", folder, options).exitCode()).isZero();
    Files.writeString(folder.resolve("Makefile"), MAKEFILE);
  }

  Path c(String source, String... flags) {
    return build(".c", source, flags);
  }

  Path cpp(String source, String... flags) {
    return build(".cpp", source, flags);
  }

  Invocation run(Path program, Object... more) {
    return Invocation.of("", "run", program, options, "--max-cycles=20M", more);
  }

  Invocation runOnModel(Path program) {
    return run(program, "--engine=model");
  }

  private Path build(String suffix, String source, String... flags) {
    String name = "program" + programs++;
    try {
      Files.writeString(folder.resolve(name + suffix), source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Command make = Tool.MAKE.command(name + ".elf", "FLAGS=" + String.join(" ", flags));
    Command.Result made = make.environment("MAKEFLAGS", "").in(folder).runOrFail();
    assertThat(made.errors()).as("warnings").isEmpty();
    return folder.resolve(name + ".elf");
  }
}
