package fe310.soc;

import static fe310.rtl.internal.asm.Register.A0;
import static fe310.rtl.internal.asm.Register.RA;
import static fe310.rtl.internal.asm.Register.S11;
import static fe310.rtl.internal.asm.Register.T6;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.rtl.internal.asm.Assembler;
import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.toolchain.ChipTools;
import fe310.soc.internal.variant.Variants;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the assembler, and the boot images made with it, with GNU as. */
class AssemblerTest {
  @TempDir Path folder;

  @Test
  void encodesEveryInstructionAsGnuDoes() throws IOException {
    var program = new Assembler(0).label("back");
    program.add(A0, S11, T6).sub(T6, A0, S11).xor(A0, S11, T6).or(A0, S11, T6).and(A0, S11, T6);
    program.addi(A0, T6, -2048).xori(A0, T6, 2047).ori(A0, T6, -1).andi(A0, T6, 0x555);
    program.slli(A0, T6, 31).lui(T6, 0xFEDCB).li(A0, 0x1234_5FFF).li(A0, -7);
    program.lw(A0, -4, T6).sw(S11, -1366, T6);
    program.beq(A0, T6, "back").bne(A0, T6, "ahead");
    program.beqz(A0, "back").bnez(A0, "ahead").j("back").j("far").jalr(RA, -2, T6);
    program.csrr(A0, 0xF14).csrw(0x7B2, T6).csrsi(0x7B0, 31);
    program.fence().fenceI().wfi().dret();
    program.padTo(0xAA8).label("ahead").padTo(0x5_5554).label("far").asciz("four");

    assertThat(program.assemble())
        .isEqualTo(
            gnu(
                """
                back: add a0, s11, t6; sub t6, a0, s11; xor a0, s11, t6; or a0, s11, t6; and a0, s11, t6
                addi a0, t6, -2048; xori a0, t6, 2047; ori a0, t6, -1; andi a0, t6, 0x555
                slli a0, t6, 31; lui t6, 0xFEDCB; li a0, 0x12345FFF; li a0, -7
                lw a0, -4(t6); sw s11, -1366(t6)
                beq a0, t6, back; bne a0, t6, ahead
                beqz a0, back; bnez a0, ahead; j back; j far; jalr ra, -2(t6)
                csrr a0, 0xF14; csrw 0x7B2, t6; csrsi 0x7B0, 31
                fence; fence.i; wfi; dret
                .org 0xAA8; ahead: .org 0x55554; far: .asciz "four"; .zero 3
                """));
  }

  @Test
  void theOtpIsAsShippedAndJumpsToTheConfiguredEntry() throws IOException {
    String shipped = "j boot; .org 0x1FEC; .word 18, 1; boot: .word 0x0000000F; ";
    assertThat(Variants.otpOf(ChipConfig.g000()))
        .isEqualTo(gnu(shipped + "lui t0, 0x20000; jr t0"));
    var moved = ChipConfig.g000().toBuilder().boot(Boot.at(0x2010_0800)).build();
    assertThat(Variants.otpOf(moved)).isEqualTo(gnu(shipped + "lui t0, 0x20101; jr -0x800(t0)"));
  }

  @Test
  void theMaskRomJumpsToTheOtpAndPointsToItsConfigString() throws IOException {
    int[] rom = Variants.of(ChipConfig.g000()).bootCode().rom(MemoryMap.MASK_ROM);
    assertThat(rom).hasSize(2048).startsWith(gnu("j . + 0x1F000; .org 0xC; .word 0x13B0"));
    assertThat(rom[0x3B0 / 4]).isEqualTo(gnu(".ascii \"/cs-\"")[0]);
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatThrownBy(() -> new Assembler(0).addi(A0, A0, 2048))
        .hasMessageContaining("outside -2048 to 2047");
    assertThatThrownBy(() -> new Assembler(0).beqz(A0, "far").padTo(4096).label("far").assemble())
        .hasMessageContaining("jump distance 4096");
    assertThatThrownBy(() -> new Assembler(0).j("nowhere").assemble())
        .hasMessageContaining("nowhere");
  }

  private int[] gnu(String source) throws IOException {
    ChipTools.RISCV_GCC
        .command(
            "-march=rv32i_zicsr_zifencei",
            "-mabi=ilp32",
            "-mno-relax",
            "-nostdlib",
            "-Wl,-e0",
            "-xassembler",
            "-",
            "-o",
            "a.elf")
        .input(source + "\n")
        .in(folder)
        .runOrFail();
    ChipTools.RISCV_OBJCOPY.command("-O", "binary", "a.elf", "a.bin").in(folder).runOrFail();
    var words =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.bin")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    int[] program = new int[words.remaining()];
    words.get(program);
    return program;
  }
}
