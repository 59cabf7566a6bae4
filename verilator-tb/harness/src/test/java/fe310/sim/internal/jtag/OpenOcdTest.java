package fe310.sim.internal.jtag;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stock OpenOCD, with the generated configuration, against the whole chip in lockstep. */
class OpenOcdTest {
  /** Prints {@code name=0x00001234} for a register, or for a word of memory. */
  private static final String HELPERS =
      """
      proc show {name} { echo "$name=[lindex [reg $name] 2]" }
      proc peek {name address} { echo [format "%s=0x%08x" $name [read_memory $address 32 1]] }
      """;

  @TempDir Path folder;

  private final DebugChip chip = chip();

  DebugChip chip() {
    return DebugChip.G000;
  }

  @Test
  void aRunningProgramKeepsItsInterruptsThroughAHalt() {
    try (var rig = chip.boot(chip.flash("debug/busy"))) {
      String log = run(rig, "halt; peek laps " + at(rig, "laps") + "; resume");
      assertThat(log)
          .contains("tap/device found: " + chip.either("0x10e31913", "0x20000913"))
          .contains("XLEN=32, misa=" + chip.either("0x40001105", "0x40101105"))
          .containsPattern(
              chip.either(
                  "halted at 0x20400... due to debug interrupt", "datacount=1 progbufsize=16"));
      assertThat(log).containsPattern("laps=0x0*[1-9a-f]");
      assertThat(log).doesNotContain("DEPRECATED", "already selected", "set_enable_virt2phys");

      int ticks = rig.word("ticks");
      rig.run(50_000);
      assertThat(rig.word("ticks")).isGreaterThan(ticks + 2);

      // The second session is also a debugger that comes back.
      run(rig, "halt; mww " + at(rig, "stop") + " 1; resume");
      assertThat(rig.runToExit()).isZero();
      assertThat(rig.output()).isEqualTo("started\nstopped\n");
    }
  }

  @Test
  void aHartThatWasLeftHaltedIsFoundHalted() {
    try (var rig = chip.boot(Firmware.dtim("debug/busy"))) {
      run(rig, "halt");
      int laps = rig.word("laps");
      assertThat(run(rig, "poll; echo state=[riscv.cpu curstate]")).contains("state=halted");
      assertThat(rig.word("laps")).isEqualTo(laps);
      run(rig, "poll; resume");
      rig.run(1000);
      assertThat(rig.word("laps")).isGreaterThan(laps);
    }
  }

  @Test
  void aSleepingHartIsReached() {
    try (var rig = chip.boot(chip.flash("debug/asleep"))) {
      String log = run(rig, "halt; show pc; show s2; resume");
      assertThat(log).contains("pc=" + at(rig, "awake"), "s2=0x00005ee9");
    }
  }

  @Test
  void aTrapLoopIsReached() {
    try (var rig = chip.bootEmpty()) {
      String log = run(rig, "halt; show pc; show mcause; show mepc");
      assertThat(log).contains("pc=0x00000000", "mcause=0x00000002", "mepc=0x00000000");
    }
  }

  @Test
  void everyRegisterKeepsWhatIsWrittenToIt() {
    try (var rig = chip.bootEmpty()) {
      String log =
          run(
              rig,
              """
              halt
              mww 0x80000000 0x00000013
              for {set n 1} {$n < 32} {incr n} { reg $n [expr {0xC0DE0000 + $n}] }
              reg mscratch 0x12345678
              reg pc 0x80000000
              step
              for {set n 1} {$n < 32} {incr n} { echo "x$n=[lindex [reg $n] 2]" }
              show mscratch
              show pc
              """);
      for (int number = 1; number < 32; number++) {
        assertThat(log).contains("x%d=0xc0de%04x".formatted(number, number));
      }
      assertThat(log).contains("mscratch=0x12345678", "pc=0x80000004");
    }
  }

  @Test
  void memoryAndDevicesAreReadAndWrittenInEverySize() {
    try (var rig = chip.bootEmpty()) {
      String script =
          """
          halt
          mww 0x80000100 0x11223344; mwh 0x80000102 0x5566; mwb 0x80000101 0x77
          peek word 0x80000100
          echo bytes=[read_memory 0x80000100 8 4]
          echo halves=[read_memory 0x80000100 16 2]
          mww 0x10000080 0xFEEDF00D
          peek backup0 0x10000080
          peek uartDivisor 0x10013018
          echo unmappedFails=[catch {read_memory 0x50000000 32 1}]
          peek afterwards 0x80000100
          """;
      assertThat(rig.openOcd(HELPERS + script))
          .contains("word=0x55667744", "bytes=0x44 0x77 0x66 0x55", "halves=0x7744 0x5566")
          .contains("backup0=0xfeedf00d", "uartDivisor=" + chip.either("0x0000021e", "0x0000008a"))
          .contains("unmappedFails=1", "afterwards=0x55667744");
    }
  }

  /** OpenOCD corrupts two words of every 256 if a slow read makes it retry. */
  @Test
  void aLongReadOfTheFlashIsExact() throws IOException {
    byte[] contents = new byte[2400];
    new Random(1).nextBytes(contents);
    int start = chip.userProgram();
    Map<Integer, byte[]> segments = Map.of(start, new byte[2], start + 64, contents);
    var program = Program.of("data", start, segments, Map.of(), Program.Memory.of(chip.config()));
    Path dump = folder.resolve("dump.bin");
    try (var rig = new DebugRig(chip.config(), program)) {
      run(rig, "halt; dump_image {%s} %d %d".formatted(dump, start + 64, contents.length));
    }
    assertThat(Files.readAllBytes(dump)).isEqualTo(contents);
  }

  @Test
  void resetHaltStopsBeforeTheFirstInstructionFromAnyState() {
    try (var rig = chip.boot(chip.flash("debug/busy"))) {
      String state =
          "echo \"at [lindex [reg pc] 2] [lindex [reg mtvec] 2] [read_memory 0x10013018 32 1]\"\n";
      String log =
          run(
              rig,
              ("reset halt\n" + state + "step; show pc\n")
                  + ("reset halt\n" + state)
                  + ("reset run; reset halt\n" + state));
      assertThat(log.lines().filter(line -> line.startsWith("at ")))
          .containsExactly(
              repeat(
                  "at 0x%08x 0x00000000 %s".formatted(chip.resetPc(), chip.either("0x21e", "0x3")),
                  3));
      assertThat(log).contains("pc=" + chip.either("0x00020000", "0x00001008"));
    }
  }

  @Test
  void resetRunRestartsTheProgramFromAnyState() {
    try (var rig = chip.boot(chip.flash("debug/busy"))) {
      assertThat(run(rig, "reset run; echo state=[riscv.cpu curstate]")).contains("state=running");
      rig.run(100_000);
      assertThat(run(rig, "halt; reset run; echo state=[riscv.cpu curstate]"))
          .contains("state=running");
      rig.run(100_000);
      assertThat(rig.output()).isEqualTo("started\n".repeat(3));
    }
  }

  @Test
  void theFlashIsProbedErasedWrittenVerifiedAndBooted() {
    Path hello = chip.flash("hello");
    try (var rig = chip.boot(chip.flash("debug/busy"))) {
      String log =
          run(
              rig,
              """
              halt
              flash probe 0
              flash erase_address %1$#x 0x10000
              peek erased %1$#x
              flash write_image {%2$s}
              verify_image {%2$s}
              reset run
              """
                  .formatted(chip.userProgram(), hello));
      assertThat(log)
          .contains(chip.either("issi is25lp128", "issi is25lp032"), "erased=0xffffffff");
      rig.run(100_000);
      assertThat(rig.output()).isEqualTo("started\nHello, world! 42\n");
    }
  }

  @Test
  void theConfigurationForBoardsProgramsAnEmptyFlash() {
    try (var rig = chip.bootEmpty()) {
      String script = "program {%s} verify reset exit".formatted(chip.flash("debug/busy"));
      assertThat(rig.openOcdForBoard(script)).contains("Verified OK").doesNotContain("Error");
      rig.run(100_000);
      assertThat(rig.output()).isEqualTo("started\n");
    }
  }

  @Test
  void aResetKeepsTheDtimAndBackupRegistersAndStopsTheWatchdog() {
    try (var rig = chip.bootEmpty()) {
      String script =
          """
          halt
          mww 0x80000000 0xCAFE; mww 0x10000080 0xF00D
          mww 0x1000001C 0x51F15E; mww 0x10000000 0x110F
          peek armed 0x10000000
          reset halt
          peek dtim 0x80000000; peek backup0 0x10000080; peek watchdog 0x10000000
          """;
      assertThat(run(rig, script))
          .contains("armed=0x0000110f", "watchdog=0x0000000f")
          .contains("dtim=0x0000cafe", "backup0=0x0000f00d");
    }
  }

  @Test
  void theAdaptersResetLineRestartsTheChip() {
    try (var rig = chip.boot(chip.flash("debug/busy"))) {
      rig.openOcd("reset_config srst_only; poll off; adapter assert srst; adapter deassert srst");
      rig.run(200_000);
      assertThat(rig.output()).isEqualTo("started\n".repeat(2));
    }
  }

  private static String run(DebugRig rig, String script) {
    String log = rig.openOcd(HELPERS + script);
    assertThat(log).doesNotContain("Error");
    return log;
  }

  private static String at(DebugRig rig, String symbol) {
    return "0x%08x".formatted(rig.address(symbol));
  }

  private static String[] repeat(String line, int count) {
    String[] lines = new String[count];
    Arrays.fill(lines, line);
    return lines;
  }
}
