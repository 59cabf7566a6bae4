package fe310.tools.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final String ERASE = "\r\u001b[K";

  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
  private final Progress progress = new Progress("Compiling", new PrintStream(terminal));

  @Test
  void aStepThatWasNeverDrawnLeavesNoTrace() {
    progress.close();
    progress.draw();
    assertThat(terminal.size()).isZero();
  }

  @Test
  void theLineFitsOneRowAndIsErasedAtTheEnd() {
    progress.detail("file\n" + "x".repeat(200));
    progress.draw();
    progress.close();
    String shown = terminal.toString(UTF_8);
    assertThat(shown).startsWith(ERASE + "Compiling (").contains(" s): file xx").endsWith(ERASE);
    assertThat(shown.replace(ERASE, "")).hasSize(79);
  }
}
