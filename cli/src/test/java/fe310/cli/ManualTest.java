package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and docs true to the code: examples, commands, make targets and links. */
class ManualTest {
  private static final String JAVA =
      squeeze(
          concatenate(
              ".java",
              "hdl-dsl",
              "hdl-tools",
              "rtl-blocks",
              "soc-top",
              "verilator-tb",
              "cli",
              "examples"));
  private static final String MAKE = read(Path.of("Makefile")) + concatenate(".mk", "scripts");

  static List<Path> pages() {
    return Stream.concat(Stream.of(Path.of("README.md")), files(".md", "docs").stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaExamplesAreTakenFromCompiledCode(Path page) {
    for (String example : matches("(?s)```java\n(.*?)```", read(page))) {
      for (String paragraph : example.split("\n\n", -1)) {
        assertThat(JAVA.contains(squeeze(paragraph)))
            .as("no source file has:%n%s", paragraph)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsAndMakeTargetsExist(Path page) {
    String text = read(page).replace("\\\n", " ");
    for (String line : matches("(?m)^(?:\\$ )?\\./fe310 ([^#|<>&\n]*)", text)) {
      String[] words =
          matches("((?:'[^']*'|\"[^\"]*\"|\\S)+)", line).stream()
              .map(word -> word.replaceAll("^['\"]|['\"]$", ""))
              .toArray(String[]::new);
      assertThatCode(() -> Main.commandLine().parseArgs(words)).as(line).doesNotThrowAnyException();
    }
    for (String target : matches("(?m)(?:^|`)make ([a-z-]+)(?:`| *#|$)", text)) {
      assertThat(MAKE.contains("\n" + target + ":")).as("make %s", target).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (String link : matches("]\\((?!https?:|#)([^)# ]+)[^)]*\\)", read(page))) {
      assertThat(page.resolveSibling(link)).exists();
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      assertThat(read(Path.of("README.md")))
          .contains(pages.map(Path::toString).filter(name -> name.endsWith(".md")).toList());
    }
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Layout and comments may differ between a page and the source. */
  private static String squeeze(String code) {
    return code.replaceAll("(?m)(^| )//.*", "").replaceAll("\\s+", "");
  }

  private static String concatenate(String suffix, String... folders) {
    return files(suffix, folders).stream()
        .map(ManualTest::read)
        .collect(Collectors.joining("\n", "\n", ""));
  }

  private static List<Path> files(String suffix, String... folders) {
    var found = new ArrayList<Path>();
    for (String folder : folders) {
      try (Stream<Path> tree = Files.walk(Path.of(folder))) {
        tree.filter(file -> file.toString().endsWith(suffix)).sorted().forEach(found::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return found;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
