package fe310.rtl.core.internal.isa;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Binutils;
import fe310.sim.Bench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpanderTest {
  @Test
  void agreesWithBinutilsOnEveryCompressedEncoding(@TempDir Path folder) {
    Map<Integer, Integer> expansions = Binutils.compressedExpansions(folder);
    assertThat(expansions).hasSize(49_152);

    var differences = new ArrayList<String>();
    try (var bench = Bench.of(Expander::new)) {
      Expander dut = bench.dut();
      expansions.forEach(
          (halfword, expected) -> {
            bench.poke(dut.compressed, halfword);
            int actual = bench.peek(dut.legal) ? (int) bench.peek(dut.expanded) : 0;
            if (actual != expected) {
              differences.add("%04x gives %08x, not %08x".formatted(halfword, actual, expected));
            }
          });
    }
    assertThat(differences).isEmpty();
  }
}
