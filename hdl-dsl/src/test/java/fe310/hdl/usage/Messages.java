package fe310.hdl.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.netlist.SourceLine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks a whole message, and that it points to a line that is marked "here". */
final class Messages {
  private Messages() {}

  static void refuses(Runnable body, String problem, String fix) {
    DesignException error = assertThrows(DesignException.class, () -> Sketch.design(body));
    assertThat(withoutLines(error.getMessage()))
        .isEqualTo("LINE: " + problem + ".\n  Fix: " + fix + ".");
    pointsHere(error.source());
  }

  /** The same for a part of the message. */
  static void refuses(Runnable body, String part) {
    DesignException error = assertThrows(DesignException.class, () -> Sketch.design(body));
    assertThat(withoutLines(error.getMessage())).contains(part);
    pointsHere(error.source());
  }

  /** Requires one warning, and gives the design that was made all the same. */
  static Design<Sketch> warns(Runnable body, String... parts) {
    Design<Sketch> design = Sketch.lenient(body);
    assertThat(design.warnings()).singleElement().asString().contains(parts);
    pointsHere(design.warnings().get(0).source());
    return design;
  }

  private static String withoutLines(String message) {
    return message.replaceAll("\\w+Test.java:\\d+", "LINE");
  }

  private static void pointsHere(SourceLine source) {
    try {
      assertThat(
              Files.readAllLines(Path.of("hdl-dsl/src/test/java", source.path()))
                  .get(source.line() - 1))
          .endsWith("// here");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
