package fe310.sim.internal.run;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.sim.Pin;
import fe310.sim.internal.run.PinScript.Drive;
import fe310.sim.internal.run.PinScript.Expect;
import fe310.sim.internal.run.PinScript.Release;
import fe310.sim.internal.run.PinScript.Wait;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.UserFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinScriptTest {
  private static final String SCRIPT =
      """
      # A comment
      version 1
      expect "Ready # now"  # another
      wait 1.5ms
      LOW\tgpio18
      wait 20 ns
      high gpio31
      float gpio0
      press wake
      release reset
      """;

  @Test
  void readsEveryKindOfStep() {
    assertThat(PinScript.parse(SCRIPT, "s").steps())
        .containsExactly(
            new Expect("Ready # now"),
            new Wait(1_500_000_000),
            new Drive(Pin.GPIO18, false),
            new Wait(20_000),
            new Drive(Pin.GPIO31, true),
            new Release(Pin.GPIO0),
            new Drive(Pin.DWAKEUP_N, false),
            new Release(Pin.ERST_N));
  }

  @Test
  void readsAFileAsWindowsSavesIt(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("s"), SCRIPT.replace("\n", "\r\n"), UTF_16);
    assertThat(PinScript.read(file)).isEqualTo(PinScript.parse(SCRIPT, "s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version 2                | s:1: a pin script must begin with 'version 1'
          version 1;hold gpio1     | s:2: 'hold' is none of wait, expect
          version 1;high gpio32    | s:2: 'gpio32' is not a pin
          version 1;;press gpio1   | s:3: 'gpio1' is not a button
          version 1;wait 5         | s:2: '5' is not a time
          version 1;wait 86401s    | s:2: a wait can be one day at most
          version 1;expect ready   | s:2: expect needs a text in double quotes
          version 1;type "a\\q"     | s:2: '\\q' is none of
          version 1;wait -1ms      | s:2: '-1ms' is not a time
          ;                        | s is empty
          """)
  void namesTheLineAndTheMistake(String lines, String message) {
    assertThatThrownBy(() -> PinScript.parse(lines.replace(';', '\n'), "s"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aDamagedScriptGivesStepsOrAMessage() {
    var random = new Random(1);
    int refused = 0;
    for (int attempt = 0; attempt < 5000; attempt++) {
      byte[] bytes = SCRIPT.getBytes(StandardCharsets.UTF_8);
      for (int damage = random.nextInt(4); damage >= 0; damage--) {
        byte other = bytes[random.nextInt(bytes.length)];
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? other : (byte) random.nextInt();
      }
      try {
        assertThat(PinScript.parse(UserFile.decode(bytes, "s"), "s").steps()).hasSizeLessThan(12);
      } catch (BadInputException clear) {
        assertThat(clear.getMessage()).startsWith("s").doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 4999);
  }
}
