package fe310.sim.internal.jtag;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Stock OpenOCD and GDB on the debug module of version 0.13, in lockstep: what only the G002 can
 * do, and one session through most of the rest.
 */
class G002DebugTest {
  private static final DebugChip CHIP = DebugChip.G002;

  @Test
  void gdbLoadsTheFlashResetsAndUsesManyTriggersAtOnce() {
    Path elf = CHIP.flash("debug/busy", "-Og");
    try (var rig = CHIP.bootEmpty()) {
      String printed =
          rig.gdb(
              elf,
              """
              load
              monitor reset halt
              maintenance flush register-cache
              printf "reset at %#x\\n", $pc
              break main
              break puts
              break _exit
              watch every_tenth_lap
              continue
              continue
              continue
              set var stop = 1
              continue
              detach
              """);
      assertThat(printed)
          .containsSubsequence("reset at 0x1004", "Breakpoint 1, main ()", "Breakpoint 2, ")
          .containsSubsequence("Old value = 0", "New value = 10", "Breakpoint 2, ");
      rig.run(20_000);
      assertThat(rig.output()).isEqualTo("started\nstopped\n");
    }
  }

  @Test
  void gdbDebugsUserModeAndSeesPastThePmp() {
    Path elf = Firmware.dtim("debug/user_mode");
    try (var rig = CHIP.boot(elf)) {
      String printed =
          rig.gdb(
              elf,
              """
              printf "halted in mode %d, secret %#x\\n", $priv, *(int *) &secret
              hbreak *store_lap
              continue
              delete
              stepi
              info symbol $pc
              watch *(int *) &laps
              continue
              delete
              break *leave
              set *(int *) &stop = 1
              continue
              printf "leaves in mode %d\\n", $priv
              stepi
              printf "trapped to mode %d, cause %d\\n", $priv, $mcause
              info symbol $pc
              detach
              """);
      assertThat(printed)
          .containsSubsequence(
              "halted in mode 0, secret 0x5ec4e7",
              "Breakpoint 1, store_lap",
              "look_at_stop in section",
              "New value = ",
              "Breakpoint 3, leave",
              "leaves in mode 0",
              "trapped to mode 3, cause 8",
              "handler in section");
      assertThat(rig.runToExit()).as("the line of a failed check").isZero();
    }
  }
}
