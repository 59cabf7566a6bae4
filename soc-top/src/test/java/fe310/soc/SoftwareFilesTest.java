package fe310.soc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.ConfigFile;
import fe310.soc.config.Peripheral;
import fe310.soc.config.Pins;
import fe310.soc.config.Preset;
import fe310.soc.internal.software.SoftwareFiles;
import fe310.soc.internal.toolchain.ChipTools;
import fe310.tools.internal.ProjectHome;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the software files to the programs that users will give them to. */
class SoftwareFilesTest {
  private static final String AWKWARD = "a < b && \"c\" */ ]]> /* {{ x }} µs \\";

  /** A user's block whose texts would break XML, C or a template if they were not escaped. */
  private static final class Bell extends PeripheralBlock {
    final Bit button = inputPin();
    final Pin lamp = pin();
    final Bit ringing = interruptLine();

    Bell() {
      super(AWKWARD + "\n#error");
      var status = registers.at(0x10, "status", AWKWARD);
      ringing.set(status.flag(3, "rung", AWKWARD).writeOneToClear(button));
      lamp.out.set(ringing);
      lamp.outputEnable.set(true);
    }
  }

  @TempDir static Path root;
  private static Path sw;

  @BeforeAll
  static void generate() throws IOException {
    var bell =
        Peripheral.of("bell", Bell::new, 0x1001_6000)
            .withInterrupt(52)
            .withPins(Pins.iof0(Map.of("button", 18, "lamp", 23)));
    sw = write(ChipConfig.g000().toBuilder().dtimSize(64 * 1024).add(bell).build(), "my chip");
  }

  @Test
  void anSvdParserValidatesAndReadsTheSvd() throws IOException {
    Path script = root.resolve("list_svd.py");
    try (var source = getClass().getResourceAsStream("list_svd.py")) {
      Files.copy(source, script);
    }
    Path python = ProjectHome.path().resolve(".venv/bin/python");
    String listing =
        Command.of(python, "-Xutf8", script, sw.resolve("fe310.svd")).runOrFail().output();
    assertThat(listing.lines())
        .contains(
            "UART0 raises UART0 as 3",
            "PWM2 raises PWM2_3 as 51",
            "BELL raises BELL as 52",
            "UART1.rxdata at 0x10023004 resets to 0x80000000",
            "QSPI0.ffmt at 0x10014064 resets to 0x30007",
            "PRCI.pllcfg at 0x10008008 resets to 0x60df1",
            "BELL.status.rung 3+1 read-write oneToClear: " + AWKWARD)
        .anyMatch(line -> line.startsWith("UART0.rxdata.data 0+8 read-only modify:"));
  }

  @Test
  void gccReadsTheHeaderAsCAndCxxAndAssembly() {
    String checks =
        """
        #include "fe310.h"
        #if UART1_BASE != 0x10023000 || DTIM_SIZE != 65536 || BELL_IRQ != 52 || BELL_LAMP_PIN != 23
        #error
        #endif
        #if BELL_STATUS_RUNG_MASK != 8 || UART0_PINS != 0x30000 || QSPI1_FMT_LEN_SHIFT != 16
        #error
        #endif
        """;
    String code =
        checks + "unsigned ring(void) { BELL_STATUS = CSR_READ(mcause); return UART0_DIV; }\n";
    assertThat(gcc(code, "-xc", "-std=c99", "-pedantic", "-S")).contains("268525568");
    assertThat(gcc(code, "-xc++", "-S")).contains("268525568");
    assertThat(gcc(checks + "li a0, BELL_STATUS\n", "-xassembler-with-cpp", "-E", "-P"))
        .contains("(0x10016000 + 0x10)");
  }

  @Test
  void programsLinkWhereTheChipBoots() throws IOException {
    assertThat(symbols(sw))
        .containsPattern("20400000 .* _start")
        .containsPattern("80010000 .* __stack_top");

    var moved = Preset.TINY.config().toBuilder().boot(Boot.at(0x2020_0000)).build();
    assertThat(symbols(write(moved, "moved"))).containsPattern("20200000 .* _start");

    var bare =
        ConfigFile.fromAssignments(
            List.of(
                "preset=tiny", "core.m=off", "core.a=off", "core.c=off", "boot.entry=0x80000000"));
    assertThat(symbols(write(bare, "bare")))
        .containsPattern("80000000 .* _start")
        .contains("__mulsi3");
  }

  @Test
  void dtcCompilesTheDeviceTree() {
    var tree = ChipTools.DTC.command("-I", "dts", "-O", "dts", sw.resolve("fe310.dts")).runOrFail();
    // dtc before 1.7 asks this of the GPIO, and Linux's binding forbids it.
    assertThat(tree.errors().lines())
        .allMatch(
            line -> line.endsWith("gpio@10012000: Missing #address-cells in interrupt provider"));
    assertThat(tree.output())
        .contains("serial@10013000", "reg = <0x80000000 0x10000>", "riscv,ndev = <0x34>")
        .containsPattern("(?s)gpio@10012000 \\{[^}]*ngpios = <0x20>[^}]*#interrupt-cells = <0x02>")
        .containsPattern("(?s)bell@10016000 \\{[^}]*\"fe310,bell\"[^}]*interrupts = <0x34>");
  }

  @Test
  void theDeviceTreeOfAG003HasWhatThatChipAdds() throws IOException {
    Path source = write(Preset.G003.config(), "g003").resolve("fe310.dts");
    assertThat(ChipTools.DTC.command("-I", "dts", "-O", "dts", source).runOrFail().output())
        .contains("sifive,fe310-g003", "riscv,pmpregions = <0x08>", "reg = <0x8000000 0x2000>")
        .containsPattern("(?s)i2c@10016000 \\{[^}]*interrupts = <0x32>");
  }

  @Test
  void namesThatMeetInTheHeaderAreRefused() {
    var twin = Peripheral.of("uart0_txctrl", Twin::new, 0x1001_6000);
    var config = Preset.TINY.config().toBuilder().add(twin).build();
    assertThatThrownBy(() -> write(config, "twin"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("UART0_TXCTRL_TXEN_MASK twice");
  }

  private static final class Twin extends PeripheralBlock {
    Twin() {
      super("Has a register named like a field of the UART");
      registers.word(0, "txen", 1, "Nothing").readWrite();
    }
  }

  private static Path write(ChipConfig config, String name) throws IOException {
    Path folder = Files.createDirectories(root.resolve(name));
    for (var file :
        SoftwareFiles.of(Design.of(() -> new Fe310(config)).top().description()).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  private static String gcc(String source, String... flags) {
    var strict =
        List.of("-march=rv32imac", "-mabi=ilp32", "-ffreestanding", "-Wall", "-Wextra", "-Werror");
    return ChipTools.RISCV_GCC
        .command(strict, List.of(flags), "-I", sw, "-", "-o", "-")
        .input(source)
        .runOrFail()
        .output();
  }

  /** Builds a program by the generated Makefile fragment, and lists its symbols. */
  private static String symbols(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("main.c"),
        "#include <stdio.h>\nint main(void) { return puts(\"hi\") * getchar(); }\n");
    Files.writeString(
        folder.resolve("Makefile"),
        """
        FE310_SW = .
        include fe310.mk
        main.elf: main.c
        \t$(FE310_CC) $(FE310_CFLAGS) -Os -Wall -Wextra -Werror $^ $(FE310_RUNTIME) -o $@
        """);
    assertThat(Tool.MAKE.command().in(folder).runOrFail().errors()).isEmpty();
    return ChipTools.RISCV_OBJDUMP.command("-t", folder.resolve("main.elf")).runOrFail().output();
  }
}
