package fe310.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project that depends on {@code fe310:bench} has what it needs, and nothing of the chip. */
class BenchAloneTest {
  static final class Blinker extends Module {
    final Bit led = output();

    Blinker() {
      var count = reg(2).init(0);
      count.set(count.add(1));
      led.set(count.msb());
    }
  }

  @Test
  void aBlinkerBlinks() {
    var seen = new StringBuilder();
    try (var bench = Bench.of(Blinker::new)) {
      for (int cycle = 0; cycle < 8; cycle++) {
        seen.append(bench.peek(bench.dut().led) ? '*' : '.');
        bench.step();
      }
    }
    assertThat(seen).hasToString("..**..**");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fe310.rtl.core.Core",
        "fe310.soc.Fe310",
        "fe310.model.device.Device",
        "fe310.sim.ChipBench"
      })
  void noModuleOfTheChipIsOnTheClassPath(String type) {
    assertThatThrownBy(() -> Class.forName(type)).isInstanceOf(ClassNotFoundException.class);
  }
}
