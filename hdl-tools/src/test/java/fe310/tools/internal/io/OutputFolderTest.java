package fe310.tools.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void writeAFirstVersion() {
    folder = root.resolve("my chip/out");
    write(Map.of("rtl/A.v", "a", "rtl/B.v", "b", "board/top.v", "top"));
  }

  @Test
  void removesOnlyStaleFilesThatAreOursAndUnedited() throws IOException {
    Files.writeString(folder.resolve("rtl/Mine.v"), "mine");
    Files.writeString(folder.resolve("rtl/B.v"), "edited");
    write(Map.of("rtl/A.v", "new"));
    assertThat(contents())
        .containsOnlyKeys(".fe310-test.sha256", "rtl", "rtl/A.v", "rtl/B.v", "rtl/Mine.v")
        .containsEntry("rtl/A.v", "new");
  }

  @Test
  void leavesUnchangedFilesUntouched() throws IOException {
    Files.setLastModifiedTime(folder.resolve("rtl/A.v"), FileTime.fromMillis(0));
    write(Map.of("rtl/A.v", "a", "rtl/B.v", "new"));
    assertThat(Files.getLastModifiedTime(folder.resolve("rtl/A.v")).toMillis()).isZero();
  }

  @Test
  void refusesToReplaceAUsersFile() throws IOException {
    Files.writeString(folder.resolve("rtl/C.v"), "mine");
    assertChangesNothing(Map.of("rtl/A.v", "new", "rtl/C.v", "c"), "C.v is in the way");
  }

  @Test
  void undoesEverythingWhenALateStepFails() throws IOException {
    Files.writeString(folder.resolve("sw"), "a file where a folder must go");
    assertChangesNothing(
        Map.of("doc/new.txt", "new", "rtl/A.v", "new", "sw/fe310.h", "h"), "sw is in the way");
  }

  @Test
  void aDamagedManifestCannotReachOutsideTheFolder() throws IOException {
    Path outside = Files.writeString(folder.resolveSibling("A.v"), "a");
    Path manifest = folder.resolve(".fe310-test.sha256");
    String listed = Files.readString(manifest);
    Files.writeString(
        manifest,
        listed.replace("rtl/A.v", "../A.v")
            + listed.replace("rtl/A.v", "rtl/../../A.v")
            + listed.replace("rtl/A.v", outside.toString()));
    write(Map.of("rtl/B.v", "b"));
    assertThat(outside).exists();
  }

  private void assertChangesNothing(Map<String, String> files, String message) throws IOException {
    var before = contents();
    assertThatThrownBy(() -> write(files))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(contents()).isEqualTo(before);
  }

  private void write(Map<String, String> files) {
    var bytes = new TreeMap<String, byte[]>();
    files.forEach((name, text) -> bytes.put(name, text.getBytes(UTF_8)));
    OutputFolder.write(folder, "test", bytes);
  }

  private Map<String, String> contents() throws IOException {
    var contents = new TreeMap<String, String>();
    try (var paths = Files.walk(folder)) {
      for (Path path : paths.skip(1).toList()) {
        String text = Files.isDirectory(path) ? "" : Files.readString(path);
        contents.put(folder.relativize(path).toString(), text);
      }
    }
    return contents;
  }
}
