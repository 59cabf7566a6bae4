package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, given a design that is not the chip. */
class OwnDesignTest {
  private static final String COUNTER =
      """
      package my.parts;

      import fe310.hdl.*;
      import fe310.hdl.Module;

      class Counter extends Module {
        final Bit led = output();

        Counter() {
          this(9, 3);
        }

        Counter(int last, int bit) {
          var ticks = reg(4).init(0);
          ticks.set(mux(ticks.eq(90 / (90 / last)), 0, ticks.add(1)));
          led.set(ticks.bit(bit));
          check(ticks.le(9), "the count is decimal");
        }
      }
      """;

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void writeSource() throws IOException {
    source = Files.writeString(folder.resolve("Counter.java"), COUNTER);
  }

  private Invocation fe310(String command, Object... more) {
    return Invocation.of("", command, "--design", source, more, "-o", output());
  }

  private Path output() {
    return folder.resolve("out put");
  }

  @Test
  void generateNamesSignalsAfterVariablesAndDiffFindsAChange() {
    assertThat(fe310("generate", "--board", "arty-a7-35t", "--pin", "led=ld4").exitCode()).isZero();
    assertThat(output().resolve("rtl/Counter.v"))
        .content()
        .contains("led = ticks[3]; // @ Counter.java:16");
    assertThat(output().resolve("board/fe310.xdc")).content().contains("PACKAGE_PIN H5");

    assertThat(Invocation.of("", "diff", output(), source, "--exit-code").exitCode()).isZero();
    Invocation changed =
        Invocation.of(
            "", "diff", output(), "--design", source, "--set=last=9", "--set=bit=2", "--exit-code");
    assertThat(changed.exitCode()).isOne();
    assertThat(changed.output()).contains("led").doesNotContain("ticks");
  }

  @Test
  void twoVersionsThatNeedParametersShareThem() throws IOException {
    String needy = COUNTER.replaceFirst("Counter\\(\\) \\{[^}]*}", "");
    Path later = Files.createDirectory(folder.resolve("later")).resolve("Counter.java");
    Files.writeString(source, needy);
    Files.writeString(later, needy.replace("init(0)", "init(1)"));

    Invocation run = Invocation.of("", "diff", source, later, "--set=last=9", "--set=bit=2");

    assertThat(run.errors()).contains("gets those of B");
    assertThat(run.output()).contains("ticks").doesNotContain("led");
  }

  @Test
  void theReportHasTheSourceAndTheLogic() {
    assertThat(fe310("report").exitCode()).isZero();
    assertThat(output().resolve("index.html")).content().contains("var ticks = reg(4)");
    assertThat(output().resolve("diagrams/Counter.logic.svg")).content().contains(">ticks<", ">+<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generate --set last=0 --set bit=0 | fe310: Counter.java:15: ArithmeticException: / by zero
          report --set last=9 --set bit=4 | fe310: Counter.java:16:
          generate --set last=9 | It has Counter() and Counter(int last, int bit)
          prove --set last=nine --set bit=0 | 'nine' is no int
          generate --config tiny | --config is for the chip
          generate --pin led=led0 | need --board
          bitstream --board ulx3s-25f --pin led=lde0 | did you mean
          bitstream | needs a board
          prove --steps 1 | --steps takes 2 to
          """)
  void badInputIsNamedAndNothingIsWritten(String commandLine, String message) {
    String[] words = commandLine.split(" ", -1);
    Invocation run = Invocation.of("", words, "--design", source, "-o", output());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.errors()).contains(message).doesNotContain("\tat ");
    assertThat(output()).doesNotExist();
  }

  @Test
  void theManualsBlinkerNeedsNoPinOption() {
    source = Path.of("examples/blinker/Blinker.java");

    assertThat(fe310("generate", "--board", "ulx3s-85f").errors())
        .contains("25 MHz from clock (G2)", "at power-on", "led0 (B2)");
  }

  @Test
  void aClassIsFoundByItsName() {
    Invocation chip = Invocation.of("", "generate", "--design", "java.lang.String");
    assertThat(chip.errors()).contains("neither extends fe310.hdl.Module");

    Invocation run =
        Invocation.of("", "generate", "--design", "fe310.rtl.uart.UartTransmitter", "-o", output());
    assertThat(run.exitCode()).as(run.errors()).isZero();
  }

  @Test
  void proveExitsWithOneForABrokenCheck() {
    Invocation broken = fe310("prove", "--set=last=10", "--set=bit=3");

    assertThat(broken.exitCode()).isOne();
    assertThat(broken.output())
        .contains("FAILED: Counter.java:17 the count is decimal")
        .containsPattern("ticks .* 8 +9 +10\n");
  }

  @Test
  @Tag("long")
  void oneCommandMakesABitstream() {
    source = Path.of("examples/blinker/Blinker.java");
    Invocation run = fe310("bitstream", "--board", "ulx3s-25f", "--clock-mhz", 50);

    assertThat(run.exitCode()).as(run.errors()).isZero();
    assertThat(run.output()).containsPattern("pllClock +Fmax .* needs +50.00 MHz: met");
    assertThat(output().resolve("fpga/fe310.bit")).isNotEmptyFile();
  }
}
