package fe310.sim.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Ports;
import fe310.hdl.UInt;
import fe310.rtl.tilelink.AddressRange;
import fe310.rtl.tilelink.Router;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import fe310.sim.ChipBench;
import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Pin;
import fe310.sim.TileLinkDriver;
import fe310.soc.BadInputException;
import fe310.soc.Generator;
import fe310.soc.config.BlockShape;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.ConfigFile;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import fe310.soc.internal.LooseEnds;
import fe310.soc.internal.TopPort;
import fe310.soc.internal.ip.BusKind;
import fe310.soc.internal.ip.PortRoles;
import fe310.soc.internal.ip.VerilogModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks that a configuration file makes from Verilog. */
class VerilogBlocksTest {
  private static final Path FOLDER =
      Path.of("verilator-tb/harness/src/test/resources/fe310/sim/own");
  private static final ChipConfig CONFIG = ConfigFile.read(FOLDER.resolve("chip.toml"));

  /** The three blocks behind a router, which is far quicker to build than a chip. */
  static final class Blocks extends Module {
    final TileLink bus = input(new TileLink(14));
    final UInt offset = input(6);
    final UInt lines = output(3);

    Blocks() {
      var ranges =
          List.of(
              new AddressRange("bytes", 0, 0x1000),
              new AddressRange("words", 0x1000, 0x1000),
              new AddressRange("ram", 0x2000, 0x100));
      var router = child(new Router(bus.addressBits(), bus.sourceBits(), ranges));
      connect(bus, router.up);
      Map<String, Data> bytes = add(router, "bytes");
      lines.set(
          cat(bytes.get("lamp").pack(), bytes.get("rx_err").pack(), bytes.get("wb_inta_o").pack()));
      add(router, "words").get("offset").unpack(offset);
      add(router, "ram");
    }

    private static Map<String, Data> add(Router router, String name) {
      var type = (PeripheralType.Custom) CONFIG.peripheral(name).orElseThrow().type();
      var block = child(name, type.constructor().get());
      connect(router.slave(name), block.bus);
      return Ports.of(block);
    }
  }

  @Test
  void portsAreKnownByTheirNames() {
    var bytes = CONFIG.peripheral("bytes").orElseThrow();
    assertThat(bytes.interrupts()).containsExactly(52);
    assertThat(bytes.pins().gpio()).isEqualTo(Map.of("lamp", 23));
    assertThat(TopPort.allOf(CONFIG))
        .containsExactly(
            new TopPort("bytes", new BlockShape.Port("rx_err", 1, false)),
            new TopPort("words", new BlockShape.Port("offset", 6, true)));
  }

  @Test
  void eachBusCarriesWhatItCanAndDeniesTheRest() {
    try (var bench = Bench.of(Blocks::new)) {
      Blocks dut = bench.dut();
      var bus = new TileLinkDriver(bench, dut.bus).withStalls(1);
      assertThat(bus.read(0x0)).isEqualTo(0x5A);
      bus.write(0x4, 1, 0b110);
      assertThat(bench.peek(dut.lines)).isEqualTo(0b110);
      assertDenied(bench, () -> bus.write(0x5, 1, 1));
      assertDenied(bench, () -> bus.read(0xC));
      assertThat(bus.read(0x4)).isEqualTo(0b110);

      bench.poke(dut.offset, 32);
      bus.write(0x103C, 0x1234_5600);
      assertDenied(bench, () -> bus.write(0x103C, 2, 0));
      assertThat(bus.read(0x103C)).isEqualTo(0x1234_5620);
      assertThat(bus.read(0x1000)).isEqualTo(39);

      bus.write(0x20FC, 0x1122_3344);
      bus.write(0x20FE, 1, 0xAB);
      assertThat(bus.read(0x20FC)).isEqualTo(0x11AB_3344);
    }
  }

  private static void assertDenied(Bench<?> bench, Runnable access) {
    assertThatThrownBy(access::run).hasMessageContaining("denied");
    bench.step(); // The driver has stopped short of taking the answer.
  }

  @Test
  void theSavedConfigurationMakesTheSameChipFromTheCopiedFiles(@TempDir Path folder) {
    Generator.generate(CONFIG, folder.resolve("first"));
    Path saved = folder.resolve("first/sw/fe310.toml");
    assertThat(saved).content().contains("files = [\"../rtl/wb_bytes.v\"]");
    Generator.generate(ConfigFile.read(saved), folder.resolve("second"));
    assertThat(folder.resolve("second/.fe310-generate.sha256"))
        .hasSameTextualContentAs(folder.resolve("first/.fe310-generate.sha256"));
  }

  @Test
  void anEditedFileMakesAnotherConfiguration(@TempDir Path folder) throws IOException {
    Path file = Files.copy(FOLDER.resolve("wb_bytes.v"), folder.resolve("wb_bytes.v"));
    ChipConfig before = bytesAlone("files=" + file);
    assertThat(bytesAlone("files=" + file)).isEqualTo(before);
    Files.writeString(file, Files.readString(file).replace("!= 3", "!= 2"));
    assertThat(bytesAlone("files=" + file)).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bus=apb                 | wb_bytes has no port that looks like apb's input psel
          addressing=bytes        | must be words for data of under 32 bits
          module=other            | Verilator refused other
          parameters.LAST=1       | LAST
          parameters.FIRST=1;2    | parameters.FIRST must be a whole number or a word
          files=absent.v          | absent.v: no such file
          files=[]                | files must be a file or a list of files
          ports.lmap=top          | wb_bytes has no such port; the nearest is lamp
          ports.lamp=clock        | ports.lamp: it is an output, and only an input can be clock
          ports.wb_dat_i=stb      | ports.wb_dat_i: its width is 8, and that of stb is 1
          ports.wb_adr_i=4        | ports.wb_adr_i: 4 does not fit its 2 bits
          ports.rx_err=err        | ports.wb_err_o: its name is like those of the bus
          ports.lamp=led          | "led" is not one of stb, cyc
          size=0x2000_0000        | address must be a multiple of 0x20000000
          """)
  void aMistakeNamesItsKey(String assignment, String message) {
    assertThatThrownBy(() -> bytesAlone(assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("peripherals.b", message);
  }

  @ParameterizedTest
  @CsvSource({
    "HRESETn, reset_n",
    "rst_ni, reset_n",
    "i_reset, reset",
    "first, top",
    "porrst, may be a reset"
  })
  void aResetIsKnownOrAskedAbout(String port, String outcome) {
    var names = List.of(port, "HCLK", "PSEL", "PENABLE", "PWRITE", "PADDR", "PWDATA", "PRDATA");
    var ports =
        names.stream().map(name -> new VerilogModule.Port(name, !name.equals("PRDATA"), 1, 0));
    var module = new VerilogModule("m", List.of(), Map.of(), ports.toList());
    String role;
    try {
      role = PortRoles.of("b", module, BusKind.APB, Map.of()).get(port);
    } catch (BadInputException doubt) {
      role = doubt.getMessage().replaceAll(".*it (may be a reset).*", "$1");
    }
    assertThat(role).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"pready, false, pready", "m_pstrb, true, pstrb"})
  void aBusSignalWithAnotherStemIsAskedAbout(String port, boolean isInput, String signal) {
    var ports = new ArrayList<>(List.of(new VerilogModule.Port(port, isInput, 1, 0)));
    for (String name : "clk s_psel s_penable s_pwrite s_paddr s_pwdata s_prdata".split(" ", -1)) {
      ports.add(new VerilogModule.Port(name, !name.equals("s_prdata"), 1, 0));
    }
    var module = new VerilogModule("m", List.of(), Map.of(), ports);

    assertThatThrownBy(() -> PortRoles.of("b", module, BusKind.APB, Map.of()))
        .hasMessageContaining("ports." + port + ": it may be the bus's " + signal);
    assertThat(PortRoles.of("b", module, BusKind.APB, Map.of(port, "top")))
        .containsEntry(port, "top");
  }

  @ParameterizedTest
  @CsvSource({"3, 7", "1, 31"})
  void aNarrowApbSlaveMustSayHowItCounts(int addressBit, int dataBit, @TempDir Path folder) {
    assertThatThrownBy(() -> apbTable(folder, addressBit, dataBit))
        .hasMessageContaining("peripherals.b.addressing is missing");
  }

  @Test
  void anInterruptWithNoLineAndADataFileAreWarnedOf(@TempDir Path folder) throws IOException {
    assertThat(LooseEnds.of(CONFIG)).isEmpty();
    assertThat(LooseEnds.of(apbTable(folder, 3, 31)))
        .satisfiesExactly(
            first -> assertThat(first).contains("interrupt 52 never comes", "ports.NAME"),
            second -> assertThat(second).contains("b uses $readmemh"));
  }

  @Test
  void aHighAddressThatJavaMadeNegativeIsExplained() {
    var ram = Peripheral.of("high", CONFIG.peripheral("ram").orElseThrow().type(), 0x9000_0000);

    assertThatThrownBy(() -> CONFIG.toBuilder().add(ram).build())
        .hasMessageEndingWith("needs an L: 0x9000_0000L");
  }

  private static ChipConfig apbTable(Path folder, int addressBit, int dataBit) throws IOException {
    String verilog =
        """
        module lookup(input clk, psel, penable, pwrite, input [%d:0] paddr,
                      input [%2$d:0] pwdata, output [%2$d:0] prdata, output irq_n);
          reg [%2$d:0] words[0:15];
          initial $readmemh("lookup.hex", words);
          assign prdata = words[paddr];
          assign irq_n = 1;
        endmodule
        """;
    Path file =
        Files.writeString(folder.resolve("lookup.v"), verilog.formatted(addressBit, dataBit));
    var keys =
        List.of("type=verilog", "bus=apb", "files=" + file, "address=0x10040000", "interrupt=52");
    return ConfigFile.fromAssignments(keys.stream().map(key -> "peripherals.b." + key).toList());
  }

  private static ChipConfig bytesAlone(String assignment) {
    var keys =
        List.of(
            "type=verilog",
            "bus=wishbone",
            "files=" + FOLDER.resolve("wb_bytes.v"),
            "addressing=words",
            "address=0x10040000",
            assignment);
    return ConfigFile.fromAssignments(keys.stream().map(key -> "peripherals.b." + key).toList());
  }

  @Test
  @Tag("long")
  void theyRunInLockstepWithNoModel() {
    String source =
        """
        li t0, GPIO_BASE; li t1, 1 << 23; sw t1, 0x38(t0)
        li t0, 0x60000000; li t1, 0x00a50513; sw t1, 0(t0); li t1, 0x00008067; sw t1, 4(t0)
        li t2, 0x10041000; lw a0, 0(t2); fence.i; jalr t0
        li t0, 0x10040000; sb a0, 4(t0); lw a1, 12(t0)
        """;
    var builder = ChipBench.builder(CONFIG).optimization(Optimization.NONE);
    try (var chip = builder.boot(Firmware.assemble(Firmware.Link.DTIM, source))) {
      chip.poke("words_offset", 6);
      assertThat(chip.runToExit(200_000)).isZero();
      assertThat(chip.peek("bytes_rx_err")).as("bit 1 of 7 + 6 + 10").isEqualTo(1);
      assertThat(chip.isHigh(Pin.GPIO23)).isTrue();
    }
  }
}
