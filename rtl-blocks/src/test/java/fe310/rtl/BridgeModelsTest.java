package fe310.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.rtl.apb.ApbBridge;
import fe310.rtl.axi.AxiLiteBridge;
import fe310.rtl.wishbone.Wishbone.Mode;
import fe310.rtl.wishbone.WishboneBridge;
import fe310.tools.internal.process.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each bridge in Icarus, against a slave of the cocotbext packages. See {@code make bridges}. */
@Tag("long")
@Tag("cocotb")
class BridgeModelsTest {
  private static final int ADDRESS_BITS = 8;
  private static final Path PYTHON = Path.of("build/cocotb/bin/python").toAbsolutePath();
  private static final Path SCRIPT = Path.of("rtl-blocks/src/test/python/bridges.py");

  @TempDir private Path folder;

  @Test
  void classicWishbone() throws IOException {
    run("classic_wishbone", () -> new WishboneBridge(ADDRESS_BITS, Mode.CLASSIC));
  }

  @Test
  void pipelinedWishbone() throws IOException {
    run("pipelined_wishbone", () -> new WishboneBridge(ADDRESS_BITS, Mode.PIPELINED));
  }

  @Test
  void apb() throws IOException {
    run("apb", () -> new ApbBridge(ADDRESS_BITS));
  }

  @Test
  void axiLite() throws IOException {
    run("axi_lite", () -> new AxiLiteBridge(ADDRESS_BITS));
  }

  private void run(String test, Supplier<Module> bridge) throws IOException {
    Design<Module> design = Design.of(bridge);
    String top = design.netlist().top().name();
    Path source = Files.writeString(folder.resolve(top + ".v"), design.verilog().get(top + ".v"));
    var result =
        Command.of(PYTHON, "-B", SCRIPT, source, test)
            .environment("PYTHONDONTWRITEBYTECODE", "1")
            .timeout(Duration.ofMinutes(5))
            .run();
    assertThat(result.output()).as(result.tail()).contains("TESTS=1 PASS=1 FAIL=0");
  }
}
