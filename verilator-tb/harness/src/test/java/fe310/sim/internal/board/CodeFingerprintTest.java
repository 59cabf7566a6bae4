package fe310.sim.internal.board;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.netlist.SourceLine;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeFingerprintTest {
  @Test
  void aClassThatHidesOneOfOursChangesIt(@TempDir Path first)
      throws IOException, ClassNotFoundException {
    URL ours = SourceLine.class.getProtectionDomain().getCodeSource().getLocation();
    try (var loader = new URLClassLoader(new URL[] {first.toUri().toURL(), ours}, null)) {
      List<Class<?>> classes = List.of(loader.loadClass(SourceLine.class.getName()));
      String before = CodeFingerprint.of(classes).orElseThrow();

      Files.writeString(first.resolve("notes.txt"), "none of ours");
      assertThat(CodeFingerprint.of(classes)).contains(before);

      Path shadow = Files.createDirectories(first.resolve("fe310/rtl/uart")).resolve("Uart.class");
      Files.writeString(shadow, "patched");
      assertThat(CodeFingerprint.of(classes).orElseThrow()).isNotEqualTo(before);
    }
  }
}
