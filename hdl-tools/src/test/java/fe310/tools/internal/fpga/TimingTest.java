package fe310.tools.internal.fpga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Test
  void aSlowClockOrASlowCrossingFailsTiming() {
    var met = List.of(new Timing.Fmax("hfclk", 50, 50.1));
    var missed = List.of(met.get(0), new Timing.Fmax("jtag_tck", 10, 9.9));

    assertThat(new Timing(met, 39, List.of()).isMet()).isTrue();
    assertThat(new Timing(met, 41, List.of()).isMet()).isFalse();
    assertThat(new Timing(missed, 1, List.of()).isMet()).isFalse();
  }
}
