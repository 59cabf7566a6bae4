package fe310.soc.report;

import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.config.Preset;
import fe310.tools.internal.report.logic.CircuitCheck;
import org.junit.jupiter.api.Test;

class ChipLogicTest {
  @Test
  void everyModuleIsDrawnAsItComputes() {
    CircuitCheck.agrees(Design.of(() -> new Fe310(Preset.G002.config())).netlist(), 10);
  }
}
