package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Disassembler;
import fe310.model.internal.isa.Format;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import fe310.rtl.testing.Binutils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model's decoder and disassembler against GNU binutils. */
class ModelDecoderTest {
  private static final List<Op> OPS = List.of(Op.values());
  private static final List<String> MNEMONICS = OPS.stream().map(Op::mnemonic).toList();

  private final Decoder decoder = Decoder.withEveryFeature();

  @TempDir Path folder;

  @Test
  void expandsEveryCompressedEncodingAsBinutilsDoes() {
    Map<Integer, Integer> expected = Binutils.compressedExpansions(folder);

    assertThat(expected).hasSize(49_152);
    assertThat(expected.values().stream().filter(word -> word != 0)).hasSize(28_823);
    expected.forEach(
        (bits, word) ->
            assertThat(decoder.decode(bits).expansion()).as("%04x", bits).isEqualTo(word));
  }

  @Test
  void readsWordsNearEveryOperationAsObjdumpDoes() {
    Set<Op> seen = EnumSet.noneOf(Op.class);
    for (Binutils.Line line : Binutils.disassemble(wordsNearEveryOperation(), folder)) {
      Instruction instruction = decoder.decode(line.bits());
      seen.add(instruction.op());
      if (instruction.op() == Op.ILLEGAL) {
        assertThat(isRv32ima(line)).as("%s is illegal", line).isFalse();
      } else if (isSpeltAlike(instruction)) {
        assertThat(Disassembler.text(instruction, line.address()))
            .isEqualTo((line.mnemonic() + " " + line.operands()).strip());
        assertThat(instruction.expansion()).isEqualTo(line.bits());
      }
    }
    assertThat(seen).containsExactly(Op.values());
  }

  private static byte[] wordsNearEveryOperation() {
    var random = new Random(1);
    var code = ByteBuffer.allocate(4 * 20_000).order(ByteOrder.LITTLE_ENDIAN);
    EnumSet.range(Op.ECALL, Op.DRET).forEach(op -> code.putInt(op.encode(0, 0, 0, 0)));
    while (code.hasRemaining()) {
      int word = OPS.get(random.nextInt(OPS.size())).encode(0, 0, 0, 0);
      int sparseBits = random.ints(2).reduce(-1, (a, b) -> a & b);
      word ^= sparseBits & (random.nextBoolean() ? -4 : 0x01FF_8F80);
      // With bits 4:2 all set, objdump would read a longer instruction.
      if ((word & 3) == 3 && (word & 0x1C) != 0x1C) {
        code.putInt(word);
      }
    }
    return code.array();
  }

  private static boolean isRv32ima(Binutils.Line line) {
    boolean isWideShift = line.mnemonic().matches("s[lr][la]i") && (line.bits() & 1 << 25) != 0;
    return MNEMONICS.contains(line.mnemonic().replaceAll("\\.(aq)?(rl)?$", "")) && !isWideShift;
  }

  /** We ignore a fence's fields, and name only the CSRs that the chip has. */
  private static boolean isSpeltAlike(Instruction instruction) {
    if (!instruction.op().accessesCsr()) {
      return instruction.op().format() != Format.FENCE;
    }
    Csr csr = Csr.at(instruction.immediate());
    return csr != null && csr != Csr.DSCRATCH;
  }
}
