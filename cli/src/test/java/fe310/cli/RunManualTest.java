package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the manual's pages on running say. */
class RunManualTest {
  @TempDir Path folder;

  private static List<String> quoted(String page, String regex) throws IOException {
    String text = Files.readString(Path.of("docs", page));
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void theRuntimesMakefileBuildsAProgram() throws IOException {
    Files.writeString(
        folder.resolve("Makefile"), quoted("runtime.md", "(?s)```make\n(.*?)```").get(0));
    Files.writeString(
        folder.resolve("hello.c"), "#include <stdio.h>\nint main() { puts(\"hi\"); }");
    Invocation.of("", "generate", "-o", folder.resolve("build/fe310"));
    Tool.MAKE.command().in(folder).runOrFail();

    assertThat(Invocation.of("", "run", folder.resolve("hello.elf")))
        .isEqualTo(new Invocation(0, "hi\n", ""));
  }

  @Test
  void aWaveformHasEveryPathThatIsListed() throws IOException {
    Path wave = folder.resolve("wave.fst");
    Invocation.of("", "run", Firmware.dtim("hello"), "--wave", wave, "--max-cycles=100");

    Set<String> paths = new HashSet<>();
    Deque<String> scopes = new ArrayDeque<>();
    for (String line : Tool.FST2VCD.command(wave).runOrFail().output().lines().toList()) {
      String[] words = line.strip().split(" ", -1);
      switch (words[0]) {
        case "$scope" -> scopes.addLast(words[2]);
        case "$upscope" -> scopes.removeLast();
        case "$var" -> paths.add(String.join(".", scopes) + "." + words[4]);
        default -> {}
      }
    }
    List<String> listed = quoted("waveforms.md", "`(Fe310\\.[^`]+)`");
    assertThat(listed)
        .hasSizeGreaterThan(20)
        .filteredOn(path -> !paths.contains("TOP." + path))
        .isEmpty();
  }
}
