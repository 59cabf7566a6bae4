package fe310.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.Firmware.Link;
import fe310.tools.internal.process.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No run loses what a file held. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunFilesTest {
  private final Path hello = Firmware.flash("hello");

  @TempDir Path folder;

  private static Invocation run(Object... arguments) {
    return Invocation.of("", "run", "--engine=model", "--max-cycles=5M", arguments);
  }

  private Command.Result shell(String redirections, Object... arguments) {
    return Invocation.inShell("exec \"$@\" " + redirections, arguments).in(folder).run();
  }

  @Test
  void aStoredBootLoaderIsKeptAndRuns() throws IOException {
    // nop; lui t1, 0x20400; jr t1; and a word of its data.
    byte[] loader = {0x13, 0, 0, 0, 0x37, 3, 0x40, 0x20, 0x67, 0, 3, 0, 1, 2, 3, 4};
    Path flash = Files.write(folder.resolve("flash"), loader);

    Invocation first = run(hello, "--flash-file", flash);
    assertThat(first.output()).startsWith("Hello");
    assertThat(first.errors()).contains("has boot code at 0x20000000, which is kept");
    byte[] stored = Files.readAllBytes(flash);
    assertThat(stored).startsWith(loader);

    assertThat(run("--flash-file", flash, "--until=42"))
        .isEqualTo(new Invocation(0, "Hello, world! 42", ""));
    assertThat(flash).hasBinaryContent(stored);
  }

  @Test
  void ourJumpFollowsTheProgramAndLeavesItsSectorAlone() throws IOException {
    byte[] image = new byte[5 << 20];
    Arrays.fill(image, (byte) 0xFF);
    image[100] = 42;
    Path flash = Files.write(folder.resolve("flash"), image);
    assertThat(run(hello, "--flash-file", flash).errors()).isEmpty();

    Invocation moved =
        run(Firmware.assemble(Link.DTIM, "li a0, 7; tail _exit"), "--flash-file", flash);
    assertThat(moved.errors()).contains("now boots to 0x80000000", "code 7");
    assertThat(Files.readAllBytes(flash)[100]).isEqualTo((byte) 42);
    assertThat(flash).hasSize(image.length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--flash-file", "--otp-file"})
  void aSecondRunOnOneFileIsRefused(String option) throws Exception {
    Path file = folder.resolve("memory");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    Process first =
        Invocation.start("run", Firmware.dtim("board/echo"), "--engine=model", option, file);
    try {
      first.getOutputStream().write('a');
      first.getOutputStream().flush();
      assertThat(first.getInputStream().read()).isEqualTo('A');

      Invocation second = run(hello, option, link);
      assertThat(second.exitCode()).isEqualTo(2);
      assertThat(second.errors()).contains("in use by another run");

      first.getOutputStream().write('.');
      first.getOutputStream().flush();
      assertThat(first.waitFor()).isZero();
    } finally {
      Command.stop(first);
    }
    assertThat(run(hello, option, link).exitCode()).isZero();
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    String text = "[dtim] # mine\nsize = \"16K\"\n";
    Path config = Files.writeString(folder.resolve("chip.toml"), text);
    Path alias = Files.createLink(folder.resolve("alias"), config);
    for (String option : List.of("--stats", "--trace", "--flash-file", "--otp-file")) {
      assertThat(run(hello, "--config", config, option, alias).errors()).contains("is an input");
    }
    assertThat(shell("<chip.toml", "run", hello, "--stats", config).errors())
        .contains("standard input");
    assertThat(config).hasContent(text);

    Invocation.of("", "generate", "--config=tiny", "-o", folder);
    Path edited = Files.writeString(folder.resolve("sw/fe310.toml"), text);
    assertThat(Invocation.of("", "generate", "--config", edited, "-o", folder).exitCode())
        .isEqualTo(2);
    assertThat(edited).hasContent(text);
  }

  @Test
  void noTextBecomesAMemory() throws IOException {
    List<byte[]> texts =
        List.of(
            "notes\n".getBytes(UTF_8),
            "café\r\n".getBytes(ISO_8859_1),
            "café\r\n".getBytes(UTF_16),
            "\uFEFF\n:020000042000DA\n".getBytes(UTF_8),
            "x".repeat(8192).getBytes(UTF_8));
    for (byte[] text : texts) {
      Path file = Files.write(folder.resolve("mine"), text);
      assertThat(run(hello, "--flash-file", file).errors()).contains("would overwrite");
      assertThat(run(hello, "--otp-file", file).exitCode()).isEqualTo(2);
      assertThat(file).hasBinaryContent(text);
    }
  }

  @Test
  void aRefusedRunLeavesNoNewFile() throws IOException {
    Path otp = Files.write(folder.resolve("otp"), new byte[3]);
    assertThat(run(hello, "--flash-file", folder.resolve("flash"), "--otp-file", otp).exitCode())
        .isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("otp");
  }

  @Test
  void linksAreFollowedAndModesKept() throws IOException {
    Path stats = folder.resolve("stats.json");
    Path link = Files.createSymbolicLink(folder.resolve("link"), stats.getFileName());
    run(hello, "--stats", link);
    Files.setPosixFilePermissions(stats, PosixFilePermissions.fromString("rw-r-----"));
    run(hello, "--stats", link, "--until=H");

    assertThat(link).isSymbolicLink();
    assertThat(stats).content().contains("\"exit\": 0");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(stats)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aLogThatTheShellOpenedIsAddedTo() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    Path other = Files.writeString(folder.resolve("other"), "earlier\n");
    shell(
        ">>log 7>>other",
        "run",
        hello,
        "--engine=model",
        "--stats=/dev/stdout",
        "--trace=/dev/fd/7");
    assertThat(log).content().startsWith("earlier\nHello, world! 42\n{");
    assertThat(other).content().startsWith("earlier\n# fe310 trace");
  }

  @Test
  void outputThatCannotBeWrittenIsNoPass() {
    Command.Result full = shell(">/dev/full", "run", hello, "--engine=model");
    assertThat(full.exitCode()).isEqualTo(2);
    assertThat(full.errors()).isEqualTo("fe310: cannot write to standard output\n");
    assertThat(shell(">/dev/full", "--version").exitCode()).isEqualTo(2);
  }

  @Test
  void aClosedInputGivesNoBytes() {
    Command.Result closed =
        shell("<&-", "run", Firmware.dtim("board/echo"), "--engine=model", "--max-cycles=5M");
    assertThat(closed.exitCode()).isEqualTo(4);
    assertThat(closed.output()).isEmpty();
  }

  @Test
  void anOtpThatOverridesTheEntryGetsAWarning() {
    Path otp = folder.resolve("otp");
    assertThat(run(hello, "--otp-file", otp).errors()).isEmpty();
    assertThat(run(hello, "--otp-file", otp).errors()).isEmpty();
    assertThat(run(hello, "--otp-file", otp, "--set=boot.entry=0x20400000").errors())
        .contains("boots to 0x20000000, and so overrides boot.entry (0x20400000)");
  }
}
