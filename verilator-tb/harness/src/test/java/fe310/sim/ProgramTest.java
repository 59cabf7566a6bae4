package fe310.sim;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.sim.Firmware.Link;
import fe310.soc.BadInputException;
import fe310.soc.internal.toolchain.ChipTools;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
  private static final int USER_OFFSET = 0x40_0000;
  private static final String RV32 = "-march=rv32imac -mabi=ilp32 ";

  @TempDir Path folder;

  private final Path elf = Firmware.flash("runtime/variables");

  @Test
  void flashHoldsWhatObjcopyExtractsAndAJumpToIt() throws IOException {
    byte[] expected = Files.readAllBytes(convert("binary", "program.bin"));
    byte[] flash = Program.load(elf).flash();

    assertThat(Arrays.copyOfRange(flash, USER_OFFSET, flash.length)).isEqualTo(expected);
    assertThat(word(flash, 0)).as("lui t0, 0x20400").isEqualTo(0x2040_02B7);
    assertThat(word(flash, 4)).as("jr t0").isEqualTo(0x0002_8067);
    assertThat(word(flash, 8)).as("erased").isEqualTo(-1);
    assertThat(Program.load(elf).dtim()).isEmpty();
  }

  @Test
  void theJumpReachesAnEntryWhoseLowHalfIsNegative() {
    Program program = programAt(0x2040_0802, Program.Memory.HIFIVE1);
    assertThat(word(program.flash(), 0)).as("lui t0, 0x20401").isEqualTo(0x2040_12B7);
    assertThat(word(program.flash(), 4)).as("jr -2046(t0)").isEqualTo(0x8022_8067);
  }

  @Test
  void theJumpGoesWhereTheChipBoots() {
    Program program = programAt(0x2040_0000, new Program.Memory(16 << 20, 16 << 10, 0x2020_0000));
    assertThat(word(program.flash(), 0)).isEqualTo(-1);
    assertThat(word(program.flash(), 0x20_0000)).isEqualTo(0x2040_02B7);
  }

  @Test
  void aDtimProgramIsPreloadedUpToTheEndOfItsZeroedData() {
    Program program = Program.load(Firmware.dtim("runtime/variables"));
    assertThat(program.entry()).isEqualTo(0x8000_0000);
    assertThat(program.flash()).hasSize(8);
    assertThat(program.dtim()).hasSize(program.symbol("__bss_end").orElseThrow() - 0x8000_0000);
  }

  @Test
  void everyFormatGivesTheSameFlash() throws IOException {
    byte[] flash = Program.load(elf).flash();
    Path hex = convert("ihex", "my program.hex");
    String text = Files.readString(hex);
    byte[] noJump = flash.clone();
    Arrays.fill(noJump, 0, 8, (byte) 0xFF);

    assertThat(Program.load(hex).flash()).isEqualTo(flash);
    assertThat(Program.load(write("utf16", text.getBytes(UTF_16))).flash()).isEqualTo(flash);
    assertThat(Program.load(write("bom", ("\uFEFF" + text).getBytes(UTF_8))).flash())
        .isEqualTo(flash);
    assertThat(Program.load(write("image.bin", flash)).flash()).isEqualTo(flash);
    assertThat(Program.load(write("no-jump.bin", noJump)).flash()).isEqualTo(flash);
  }

  @Test
  void anElfWithNoSectionTableLoads() throws IOException {
    byte[] bytes = Files.readAllBytes(elf);
    Arrays.fill(bytes, 46, 52, (byte) 0);
    Program stripped = Program.load(write("stripped.elf", bytes));
    assertThat(stripped.flash()).isEqualTo(Program.load(elf).flash());
    assertThat(stripped.tohost()).isEmpty();
  }

  @Test
  void headersThatTheLinkerMapsBelowTheDtimAreLeftOut() throws IOException {
    Program program = Program.load(link(RV32 + "-Ttext=0x80000000", "nop"));
    assertThat(program.dtim()).containsExactly(1, 0, 0, 0);
  }

  @Test
  void symbolsAreFoundByNameAndByAddress() {
    Program program = Program.load(elf);
    int main = program.symbol("main").orElseThrow();
    assertThat(program.describe(main)).isEqualTo("main");
    assertThat(program.describe(main + 0x12)).isEqualTo("main+0x12");
    assertThat(program.describe(program.tohost().orElseThrow())).isEqualTo("tohost");
    assertThat(program.describe(0x1000)).isEmpty();
    assertThat(program.describe(0x3000_0000)).isEmpty();
    assertThat(program.signature()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "_ZN3Led6toggleEi, Led::toggle",
    "_ZN5board4poll17h0123456789abcdefE, board::poll",
    "_RNvNtCs1a_5board4uart4send, board::uart::send",
    "_Reset, _Reset",
    "--help, --help"
  })
  void mangledSymbolsAreDescribedAsInTheSource(String symbol, String name) {
    int entry = 0x8000_0000;
    Program program =
        Program.of(
            "mangled",
            entry,
            Map.of(entry, new byte[8]),
            Map.of(symbol, entry),
            Program.Memory.HIFIVE1);
    assertThat(program.describe(entry + 4)).isEqualTo(name + "+0x4");
    assertThat(program.symbol(symbol)).hasValue(entry);
  }

  @Test
  void theSignatureLiesBetweenItsSymbols() {
    String lines = ".data; begin_signature: .word 1, 2, 3; end_signature: .text";
    Program.Range range =
        Program.load(Firmware.assemble(Link.DTIM, lines)).signature().orElseThrow();
    assertThat(range.end() - range.begin()).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-march=rv64imac -mabi=lp64 -Ttext=0x20400000    | nop | 64-bit (RV64)",
        "-march=rv32imafc -mabi=ilp32f -Ttext=0x20400000 | nop | floating-point unit",
        RV32 + "-c                        | nop           | has not been linked",
        RV32 + "-Ttext=0x10000            | nop           | 2 bytes at 0x00010000, where",
        RV32 + "-Ttext=0x80000000         | .space 20000  | --set dtim.size=32KiB",
        RV32 + "-Ttext=0x20fffff0         | .space 32     | too large for the flash",
        RV32 + "-Ttext=0x20400000 -e 0x44 | nop           | entry point at 0x00000044",
        RV32 + "-Ttext=0x20000004         | nop           | no instruction at 0x20000000",
        RV32 + "-Ttext=0x20400000 -Tbss=0x80000000 | nop; .bss; .space 70000 | dtim.size=128KiB"
      })
  void aWronglyBuiltProgramIsRefused(String flags, String code, String cause) throws IOException {
    assertRefused(link(flags, code), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.bin | ''                                   | is empty",
        "a.bin | ab                                   | is truncated",
        "a.c   | int main() {}                        | is text",
        "a.elf | not what it claims                   | does not begin as an ELF",
        "a.a   | !<arch>~member                       | a library",
        "a.hex | :020000042040FF                      | :1: the record's checksum",
        "a.hex | :0200000420409A~:04000000130000      | :2: the record is truncated",
        "a.hex | :0200000420409A~:0400000013000000E9  | no end-of-file record",
        "a.hex | :0400000013000000E9~:00000001FF      | 4 bytes at 0x00000000",
        "a.hex | :00000001FF                          | nothing to load",
        "a.hex | :00000009F7                          | no record type 9",
        "a.hex | 00000013~00000013                    | :1: this is not an Intel HEX record",
        "a.hex | :0200000420409A~:0100000013EC~:0100000013EC~:00000001FF | two contents"
      })
  void aFileThatIsNoProgramIsRefused(String name, String lines, String cause) throws IOException {
    assertRefused(write(name, lines.replace('~', '\n').getBytes(UTF_8)), cause);
  }

  @Test
  void aProgramForAnotherMachineIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(elf);
    bytes[18] = 62;
    assertRefused(write("pc.elf", bytes), "for x86-64, not for RISC-V");
    assertRefused(Tool.MAKE.path(), "not for RISC-V");
  }

  @Test
  void aTruncatedElfIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(elf);
    for (int length : new int[] {1, 4, 51, 52, 200, bytes.length / 2, bytes.length - 1}) {
      assertRefused(write("cut.elf", Arrays.copyOf(bytes, length)), "truncated");
    }
  }

  @Test
  void aMissingFileOrAFolderIsRefused() {
    assertRefused(folder.resolve("absent.elf"), "no such file");
    assertRefused(folder, "it is a folder");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> Program.load(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContaining(cause);
  }

  private static Program programAt(int address, Program.Memory memory) {
    return Program.of("test", address, Map.of(address, new byte[] {1, 0}), Map.of(), memory);
  }

  private Path link(String flags, String code) throws IOException {
    Path source = write("start.s", (".globl _start; _start: " + code + "\n").getBytes(UTF_8));
    Path output = folder.resolve("linked");
    ChipTools.RISCV_GCC
        .command(Arrays.asList(flags.split(" ", -1)), "-nostdlib", source, "-o", output)
        .runOrFail();
    return output;
  }

  private Path convert(String format, String name) {
    ChipTools.RISCV_OBJCOPY
        .command("-O", format, "--gap-fill=0xFF", elf, folder.resolve(name))
        .runOrFail();
    return folder.resolve(name);
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static int word(byte[] bytes, int offset) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(offset);
  }
}
