package fe310.cli.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code scripts/record-release.sh} has kept of each release. Never edit those files. */
public final class Releases {
  private Releases() {}

  public static List<Path> folders() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("cli/src/test/releases"))) {
      return folders.sorted().toList();
    }
  }
}
