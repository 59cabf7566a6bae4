package fe310.tools.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsMarksAndLineEndsMakeNoDifference(String encoding) {
    for (String mark : new String[] {"", "\uFEFF"}) {
      byte[] bytes = (mark + "a = 1 µs\r\nb\rc\n").getBytes(Charset.forName(encoding));
      assertThat(UserFile.decode(bytes, "f")).isEqualTo("a = 1 µs\nb\nc\n");
    }
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsLine() {
    assertThatThrownBy(() -> UserFile.decode("a\r\n# 1 µs\n".getBytes(ISO_8859_1), "chip.toml"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("chip.toml:2: this is not UTF-8 text; save the file as UTF-8");
  }

  @Test
  void theSizeLimitIsExact(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("five bytes"), "12345");
    assertThat(UserFile.readText(file, 5)).isEqualTo("12345");
    assertThatThrownBy(() -> UserFile.readText(file, 4))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("five bytes", "too large");
  }

  @Property(seed = "1")
  void anyBytesGiveCleanTextOrAClearError(@ForAll byte[] bytes) {
    try {
      assertThat(UserFile.decode(bytes, "f")).doesNotContain("\r", "\0");
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("f").hasMessageEndingWith("as UTF-8");
    }
  }
}
