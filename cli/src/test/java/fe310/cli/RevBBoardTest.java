package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.ChipBench;
import fe310.sim.Firmware;
import fe310.sim.Firmware.Link;
import fe310.sim.Program;
import fe310.soc.config.Preset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The G002's boot chain and address map, on the simulated HiFive1 Rev B. */
class RevBBoardTest {
  private static final String PRINT_WITHOUT_SET_UP = "li t0, 0x10013000; li t1, 'k'; sw t1, 0(t0)";

  @TempDir Path folder;

  private static Invocation run(Path program, Object... options) {
    return Invocation.of("", "run", program, "--config=g002", "--max-cycles=2M", options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cosim", "model"})
  void aProgramFindsTheRomsTheFlashAndWhatTheBootLoaderLeaves(String engine) {
    assertThat(run(Firmware.dtim("board/rev_b"), "--engine", engine))
        .isEqualTo(new Invocation(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cosim", "model"})
  void whatTheG002LeavesUnmappedFaults(String engine) {
    String program =
        """
        li a2, 0x2000; EXPECT_TRAP(5, lw a1, 0(a2))
        li a2, 0x10001000; EXPECT_TRAP(5, lw a1, 0(a2))
        li a2, 0x10009000; EXPECT_TRAP(7, sw a1, 0(a2))
        li a2, 0x10000; EXPECT_TRAP(7, sw a1, 0(a2))
        la t0, 1f; csrw mtvec, t0; li a2, 0x3000; jr a2
        .balign 4; 1: EXPECT_CSR(mcause, 1); EXPECT_CSR(mtval, 0x3000)
        """;
    assertThat(run(Firmware.assemble(Link.DTIM, program), "--engine", engine).exitCode()).isZero();
  }

  @Test
  void aBenchGivesItsBoardsBootLoaderToAProgramThatWasLoadedForAnother() {
    Program program = Program.load(Firmware.assemble(Link.REV_B, PRINT_WITHOUT_SET_UP));
    try (var chip = ChipBench.builder(Preset.G002.config()).boot(program)) {
      chip.runUntilOutput("k", 200_000);
      assertThat(chip.output()).isEqualTo("k");
    }
  }

  @Test
  void aFlashFileKeepsTheStandInAndPointsItAtANewProgram() {
    Object[] options = {"--engine=model", "--flash-file", folder.resolve("flash.bin")};
    Path inFlash = Firmware.assemble(Link.REV_B, PRINT_WITHOUT_SET_UP);
    assertThat(run(inFlash, options)).isEqualTo(new Invocation(0, "k", ""));
    assertThat(run(inFlash, options)).isEqualTo(new Invocation(0, "k", ""));

    Invocation moved = run(Firmware.assemble(Link.DTIM, PRINT_WITHOUT_SET_UP), options);
    assertThat(moved.output()).isEqualTo("k");
    assertThat(moved.errors()).contains("booted to 0x20010000, and now boots to 0x80000000");
  }

  @Test
  void theRuntimePutsMarkedFunctionsInTheItim() throws IOException {
    String program =
        """
        #include <stdio.h>
        #include "fe310.h"
        int counter = 40;
        FE310_IN_ITIM int next(void) { return ++counter; }
        int main(void) {
          next();
          printf("%d from %p\\n", next(), next);
        }
        """;
    var fromFlash = new Sdk(folder.resolve("flash"), "--config=g002");
    var expected = new Invocation(0, "42 from 0x8000000\n", "");
    assertThat(fromFlash.run(fromFlash.c(program))).isEqualTo(expected);
    var fromDtim = new Sdk(folder.resolve("dtim"), "--config=g003", "--set=boot.entry=0x80000000");
    assertThat(fromDtim.runOnModel(fromDtim.c(program))).isEqualTo(expected);
  }

  @Test
  void aProgramForTheOtherBoardNamesItsChip() {
    Invocation onG002 = run(Firmware.assemble(Link.FLASH, "nop"));
    assertThat(onG002.exitCode()).isEqualTo(2);
    assertThat(onG002.errors()).contains("too large for the flash", "--config g000");

    Invocation onG000 =
        Invocation.of("", "run", Firmware.assemble(Link.REV_B, "nop"), "--engine=model");
    assertThat(onG000.exitCode()).isZero();
    assertThat(onG000.errors()).contains("0x20010000", "--config g002").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EXPECT_TRAP(2, csrw pmpaddr0, t0) | physical memory protection",
        "EXPECT_TRAP(2, rdcycle a1) | user mode",
        "li a2, 0x1800; csrc mstatus, a2 | user mode",
        "la a2, main + 1; csrw mtvec, a2 | vectored traps",
        "li a2, 0x200; csrw mhpmevent3, a2 | event counters",
        "li a2, 0x8000000; EXPECT_TRAP(7, sw a2, 0(a2)) | the ITIM",
        "li a2, 0x10016000; EXPECT_TRAP(5, lw a2, 0(a2)) | i2c0",
        "li a2, 0x10012044; sw a2, 0(a2) | pass-through",
        "li a2, 0x10012038; li a3, 1 << 18; sw a3, 0(a2); li a2, 0x10023000; li a3, 1; sw a3, 8(a2); sw a3, 0(a2) | uart1"
      })
  void whatOnlyTheG002HasIsNamedEvenIfTheProgramCopes(String lines, String what) {
    Path program = Firmware.assemble(Link.DTIM, lines + "\n" + lines);
    for (String engine : List.of("cosim", "model")) {
      Invocation onG000 = Invocation.of("", "run", program, "--engine", engine);
      assertThat(onG000.exitCode()).isZero();
      assertThat(onG000.errors()).contains(what, "--config g002").hasLineCount(1);
    }
    assertThat(run(program, "--engine=model").errors()).doesNotContain("g002", "lacks");
  }

  @Test
  void aChipThatBootsAboveAnFpgasBitstreamGetsALargerFlash() {
    Path program = Firmware.assemble(Link.FLASH, "nop");
    assertThat(run(program, "--engine=model", "--set=boot.entry=0x20400000"))
        .isEqualTo(new Invocation(0, "", ""));
  }
}
