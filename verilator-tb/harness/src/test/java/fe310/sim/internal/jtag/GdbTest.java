package fe310.sim.internal.jtag;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stock GDB, through OpenOCD, against the whole chip in lockstep. */
class GdbTest {
  private final DebugChip chip = chip();

  DebugChip chip() {
    return DebugChip.G000;
  }

  @Test
  void loadsIntoTheDtimAndStopsAtSoftwareBreakpoints() {
    Path elf = Firmware.dtim("debug/busy", "-Og");
    try (var rig = chip.bootEmpty()) {
      String printed =
          rig.gdb(
              elf,
              """
              load
              break count_lap
              continue
              continue
              printf "lap %u of %u\\n", lap, laps
              backtrace
              delete
              set var stop = 1
              detach
              """);
      assertThat(printed).contains("Breakpoint 1, count_lap (lap=", "lap 2 of 1", "in main ()");
      rig.run(20_000);
      assertThat(rig.output()).isEqualTo("started\nstopped\n");
    }
  }

  @Test
  void hardwareBreakpointsAndWatchpointsWorkInFlash() {
    Path elf = chip.flash("debug/busy", "-Og");
    try (var rig = chip.boot(elf)) {
      String printed =
          rig.gdb(
              elf,
              """
              monitor reset halt
              maintenance flush register-cache
              printf "reset at %#x\\n", $pc
              hbreak main
              continue
              delete
              next
              break count_lap
              continue
              finish
              delete
              watch every_tenth_lap
              continue
              continue
              delete
              rwatch ticks
              continue
              info symbol $pc
              delete
              set var stop = 1
              detach
              """);
      assertThat(printed)
          .containsSubsequence(
              "reset at %#x".formatted(chip.resetPc()), "Breakpoint 1, main ()", "puts(")
          .containsSubsequence("Breakpoint 2, count_lap (lap=", "main () at")
          .containsSubsequence(
              "Old value = 0", "New value = 10", "Old value = 10", "New value = 20")
          .containsSubsequence("Hardware read watchpoint 4: ticks", "on_timer + ");
      assertThat(rig.runToExit()).isZero();
    }
  }

  /** With no operating system GDB uses the hart's single step, and otherwise a trigger. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "GNU/Linux"})
  void stepiFollowsATrainedLoopOfCompressedCode(String osabi) {
    Path elf = chip.flash("debug/compressed_loop");
    try (var rig = chip.boot(elf)) {
      String start = "set osabi " + osabi + "\nhbreak *lap\ncontinue\ndelete\nset $a0 = 0\n";
      String printed = rig.gdb(elf, start + "stepi\ninfo symbol $pc\n".repeat(13) + "print $a0");
      List<String> path =
          printed
              .lines()
              .filter(line -> line.endsWith(" in section .text"))
              .map(line -> line.substring(0, line.indexOf(" in section")))
              .toList();
      assertThat(String.join(" ", path))
          .isEqualTo(
              "straddler call_site leaf branch odd_only again lap"
                  + " straddler call_site leaf branch again lap");
      assertThat(printed).contains("$1 = 2");
    }
  }

  @Test
  void onlyTheProgramsOwnStoreIsAVerdict() {
    Path elf = chip.flash("debug/busy", "-Og");
    try (var rig = chip.boot(elf)) {
      // The routine is sw a1, 0(a0) and ebreak, run as OpenOCD runs the one that writes the flash.
      String printed =
          rig.gdb(
              elf,
              """
              set *(int *) &tohost = 7
              set *(int *) 0x80002000 = 0x00b52023
              set *(int *) 0x80002004 = 0x00100073
              set $a0 = &tohost
              set $a1 = 9
              jump *0x80002000
              printf "routine stored %d\\n", *(int *) &tohost
              load
              break count_lap
              continue
              delete
              set var stop = 1
              detach
              """);
      assertThat(printed).contains("routine stored 9", "Breakpoint 1, count_lap");
      assertThat(rig.runToExit()).isZero();
    }
  }

  @Test
  void loadsIntoTheFlashOfAnEmptyBoard() {
    Path elf = chip.flash("hello");
    try (var rig = chip.bootEmpty()) {
      String printed = rig.gdb(elf, "load\nbreak _exit\ncontinue\nprint $a0\ndetach");
      assertThat(printed).contains("automatically using hardware breakpoints", "$1 = 0");
      rig.run(20_000);
      assertThat(rig.output()).isEqualTo("Hello, world! 42\n");
    }
  }
}
