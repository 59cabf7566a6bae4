package fe310.sim.internal.jtag;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.sim.Firmware;
import org.junit.jupiter.api.Test;

/** Programs in the debug RAM, in lockstep and with no wall clock involved. */
class DebugModeTest {
  private static final int S0 = 8;
  private static final int DMODE = 1 << 27;
  private static final int RESULT_WORD = 6;

  @Test
  void anExceptionEndsTheProgramWithAllOnes() {
    try (var rig = DebugChip.G000.boot(Firmware.dtim("debug/owned_trigger"))) {
      rig.runInDebugMode(Op.ECALL.encode(0, 0, 0, 0));
      assertThat(rig.debugRam(RESULT_WORD)).isEqualTo(-1);

      rig.runInDebugMode();
      assertThat(rig.debugRam(RESULT_WORD)).isZero();
    }
  }

  @Test
  void aProgramCannotChangeATriggerThatTheDebuggerOwns() {
    try (var rig = DebugChip.G000.boot(Firmware.dtim("debug/owned_trigger"))) {
      rig.runInDebugMode(
          Op.LUI.encode(S0, 0, 0, DMODE),
          Op.CSRRWI.encode(0, 0, 0, Csr.TSELECT.number()),
          Op.CSRRW.encode(0, S0, 0, Csr.TDATA1.number()),
          Op.CSRRWI.encode(0, 1, 0, Csr.TSELECT.number()),
          Op.CSRRW.encode(0, S0, 0, Csr.TDATA1.number()));

      assertThat(rig.runToExit()).as("the line of a failed check").isZero();
    }
  }
}
