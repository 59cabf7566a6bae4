package fe310.sim.internal.jtag;

import org.junit.jupiter.api.Tag;

/** The same sessions on the G002, with its debug module of version 0.13. */
@Tag("long")
@Tag("debug-013")
class Gdb013Test extends GdbTest {
  @Override
  DebugChip chip() {
    return DebugChip.G002;
  }
}
