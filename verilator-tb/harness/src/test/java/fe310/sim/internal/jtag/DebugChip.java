package fe310.sim.internal.jtag;

import fe310.sim.Firmware;
import fe310.sim.Program;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Preset;
import java.nio.file.Path;

/** A chip with each version of the debug module, and its board. */
enum DebugChip {
  G000,
  G002;

  /** Of two values, the one that holds for this chip. */
  <T> T either(T onG000, T onG002) {
    return this == G000 ? onG000 : onG002;
  }

  ChipConfig config() {
    return either(Preset.G000, Preset.G002).config();
  }

  int userProgram() {
    return either(0x2040_0000, 0x2001_0000);
  }

  int resetPc() {
    return either(0x1000, 0x1004);
  }

  /** The ELF of a program for its flash. */
  Path flash(String name, String... flags) {
    return this == G000 ? Firmware.flash(name, flags) : Firmware.revB(name, flags);
  }

  DebugRig boot(Path elf) {
    return new DebugRig(config(), Program.load(elf, Program.Memory.of(config())));
  }

  DebugRig bootEmpty() {
    return new DebugRig(config(), Program.none(config()));
  }
}
