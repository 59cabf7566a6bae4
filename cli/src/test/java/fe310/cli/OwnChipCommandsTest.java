package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.own.OwnChip;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a chip that a class describes. */
class OwnChipCommandsTest {
  private static final Object[] OWN_CHIP = {
    "--config", OwnChip.class.getName(), "--optimization", "none"
  };
  private static final String SOURCE =
      """
      import fe310.hdl.*;
      import fe310.soc.PeripheralBlock;
      import fe310.soc.config.*;

      class Lamps {
        static final class Block extends PeripheralBlock {
          final UInt level = output(2);
          final Bit button = input();

          Block() {
            super("Lamps");
            level.set(registers.word(0, "level", 2, "Lit").reset(1).readWrite());
            registers.at(4, "status", "Status").flag(0, "pressed", "Pressed").readOnly(button);
          }
        }

        static ChipConfig config() {
          var lamps = Peripheral.of("lamps", Block::new, 0x1001_6000);
          return Preset.TINY.config().toBuilder().add(lamps).build();
        }
      }
      """;

  @TempDir Path root;

  private Path source(String folder, String text) throws IOException {
    return Files.writeString(
        Files.createDirectories(root.resolve(folder)).resolve("Lamps.java"), text);
  }

  @Test
  void aSourceFileGoesOnABoardWithItsPorts() throws IOException {
    Path out = root.resolve("out");
    Object[] chip = {"--config", source("a", SOURCE), "--board", "ulx3s-85f", "-o", out};
    var made =
        Invocation.of(
            "", "generate", chip, "--set", "dtim.size=4K", "--pin", "lamps_level=led3,~led0");
    assertThat(made.exitCode()).as(made.errors()).isZero();
    assertThat(made.errors())
        .contains("4 KiB DTIM", "warning: no pin carries lamps_button, which then reads 0")
        .doesNotContain("carries lamps_level");
    assertThat(out.resolve("rtl/Fe310.v")).content().containsPattern("\\.level +\\(lamps_level\\)");
    assertThat(out.resolve("board/Fe310Board.v"))
        .content()
        .contains("pin_led3 = chip_lamps_level[0];", "pin_led0 = !chip_lamps_level[1];");

    assertRefused(
        Invocation.of("", "generate", chip, "--pin", "lamps_button=led3"), "only be an output");
    assertRefused(
        Invocation.of("", "generate", "--config", out.resolve("sw/fe310.toml"), "-o", root),
        "peripherals.lamps is a block written in Java");
  }

  @Test
  void diffTellsTwoVersionsOfOneClassApart() throws IOException {
    Path changed = source("b", SOURCE.replace("reset(1)", "reset(2)"));
    var diff = Invocation.of("", "diff", "--exit-code", source("a", SOURCE), changed);
    assertThat(diff.exitCode()).as(diff.errors()).isEqualTo(1);
    assertThat(diff.output()).contains("lamps", "level");
  }

  @Test
  void aClassThatCannotServeIsRefusedByName() {
    assertRefused(Invocation.of("", "generate", "--config", "com.example.Absent"), "--classpath");
    assertRefused(
        Invocation.of("", "generate", "--config", Main.class.getName()),
        "has no method static ChipConfig config()");
  }

  @Test
  void twoChipsWithPrefixesShareOneDesign() throws IOException {
    var files = new ArrayList<Path>();
    for (String name : List.of("left_", "right_")) {
      String size = "dtim.size=" + name.length() / 3 + "K";
      Path out = root.resolve(name);
      var made =
          Invocation.of(
              "", "generate", "--config", "tiny", "--set", size, "--prefix", name, "-o", out);
      assertThat(made.exitCode()).as(made.errors()).isZero();
      Files.readAllLines(out.resolve("rtl/files.f"))
          .forEach(file -> files.add(out.resolve("rtl/" + file)));
    }
    Path top =
        Files.writeString(
            root.resolve("top.v"), "module top; left_Fe310 a(); right_Fe310 b(); endmodule");
    var compiled = Tool.IVERILOG.command("-o", root.resolve("top"), "-s", "top", top, files).run();
    assertThat(compiled.exitCode()).as(compiled.log()).isZero();

    assertRefused(Invocation.of("", "generate", "--prefix", "1;"), "--prefix takes");
  }

  @Test
  void runDoesNotTakeAWaitForAMasterForAStuckProgram() {
    String waits =
        """
        li t0, 0x10040000; li t1, 0x80003000; sw zero, 0(t1); sw zero, 4(t1)
        li t2, 0x80001000; sw t2, 0(t0); sw t2, 4(t0); li t2, 5; sw t2, 8(t0)
        li t2, 2049; sw t2, 12(t0)
        1: lw t2, 0(t1); beqz t2, 1b
        """;
    Path program = Firmware.assemble(Firmware.Link.DTIM, waits);
    for (String engine : List.of("cosim", "model")) {
      var run = Invocation.of("", "run", program, OWN_CHIP, "--engine", engine);
      assertThat(run.exitCode()).as(run.errors()).isZero();
      assertThat(run.errors()).contains("nothing drives the port conv_sample");
    }
  }

  @Test
  void regressSaysWhatItLeavesAlone() {
    var regress =
        Invocation.of("", "regress", OWN_CHIP, "--seeds", "1..2", "--jobs", "1", "-o", root);
    assertThat(regress.exitCode()).as(regress.output() + regress.errors()).isZero();
    assertThat(regress.errors())
        .contains("never access mover0, mover1, conv, ram", "mover1 has no interrupt number");
  }

  private static void assertRefused(Invocation invocation, String message) {
    assertThat(invocation.exitCode()).isEqualTo(2);
    assertThat(invocation.errors()).contains(message);
  }
}
