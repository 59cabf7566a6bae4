package fe310.rtl.internal.asm;

import static fe310.rtl.internal.asm.Encoding.JALR;
import static fe310.rtl.internal.asm.Encoding.LOAD;
import static fe310.rtl.internal.asm.Encoding.MISC_MEM;
import static fe310.rtl.internal.asm.Encoding.OP_IMM;
import static fe310.rtl.internal.asm.Register.ZERO;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.LongToIntFunction;

/**
 * Assembles the small RV32I programs that live in ROMs, so that generating a chip needs no cross
 * compiler. Methods take their operands in the order of assembly language:
 *
 * <pre>{@code
 * int[] words = new Assembler(0x800).label("wait").lw(S0, 0x400, ZERO).beqz(S0, "wait").assemble();
 * }</pre>
 */
public final class Assembler {
  private static final int ORDER_EVERYTHING = 0xFF;

  private final long origin;
  private final List<IntSupplier> words = new ArrayList<>();
  private final Map<String, Long> labels = new HashMap<>();

  /** Starts a program at the given address. */
  public Assembler(long origin) {
    this.origin = origin;
  }

  /** The program, with every label resolved. */
  public int[] assemble() {
    return words.stream().mapToInt(IntSupplier::getAsInt).toArray();
  }

  /** Names the address of the next word. */
  public Assembler label(String name) {
    if (labels.putIfAbsent(name, here()) != null) {
      throw new IllegalArgumentException("label " + name + " is defined twice");
    }
    return this;
  }

  /** Adds data, or an instruction that has no method here. */
  public Assembler word(int value) {
    words.add(() -> value);
    return this;
  }

  /** Adds ASCII text and at least one zero byte, up to a word boundary. */
  public Assembler asciz(String text) {
    byte[] ascii = text.getBytes(StandardCharsets.US_ASCII);
    var padded = ByteBuffer.allocate((ascii.length / Integer.BYTES + 1) * Integer.BYTES);
    padded.order(ByteOrder.LITTLE_ENDIAN).put(ascii).rewind();
    while (padded.hasRemaining()) {
      word(padded.getInt());
    }
    return this;
  }

  /** Adds zeros, so that the next word is at the given address. */
  public Assembler padTo(long address) {
    if (address < here() || (address - here()) % Integer.BYTES != 0) {
      throw new IllegalArgumentException("cannot pad from 0x%x to 0x%x".formatted(here(), address));
    }
    while (here() < address) {
      word(0);
    }
    return this;
  }

  public Assembler add(Register rd, Register rs1, Register rs2) {
    return word(Encoding.register(0, 0, rd, rs1, rs2));
  }

  public Assembler sub(Register rd, Register rs1, Register rs2) {
    return word(Encoding.register(0x20, 0, rd, rs1, rs2));
  }

  public Assembler xor(Register rd, Register rs1, Register rs2) {
    return word(Encoding.register(0, 4, rd, rs1, rs2));
  }

  public Assembler or(Register rd, Register rs1, Register rs2) {
    return word(Encoding.register(0, 6, rd, rs1, rs2));
  }

  public Assembler and(Register rd, Register rs1, Register rs2) {
    return word(Encoding.register(0, 7, rd, rs1, rs2));
  }

  public Assembler addi(Register rd, Register rs1, int value) {
    return word(Encoding.immediate(OP_IMM, 0, rd, rs1, value));
  }

  public Assembler xori(Register rd, Register rs1, int value) {
    return word(Encoding.immediate(OP_IMM, 4, rd, rs1, value));
  }

  public Assembler ori(Register rd, Register rs1, int value) {
    return word(Encoding.immediate(OP_IMM, 6, rd, rs1, value));
  }

  public Assembler andi(Register rd, Register rs1, int value) {
    return word(Encoding.immediate(OP_IMM, 7, rd, rs1, value));
  }

  public Assembler slli(Register rd, Register rs1, int amount) {
    return word(Encoding.shift(0, 1, rd, rs1, amount));
  }

  public Assembler lui(Register rd, int upper) {
    return word(Encoding.lui(rd, upper));
  }

  public Assembler lw(Register rd, int offset, Register base) {
    return word(Encoding.immediate(LOAD, 2, rd, base, offset));
  }

  public Assembler sw(Register source, int offset, Register base) {
    return word(Encoding.store(2, source, offset, base));
  }

  public Assembler beq(Register rs1, Register rs2, String label) {
    return toLabel(label, distance -> Encoding.branch(0, rs1, rs2, distance));
  }

  public Assembler bne(Register rs1, Register rs2, String label) {
    return toLabel(label, distance -> Encoding.branch(1, rs1, rs2, distance));
  }

  public Assembler beqz(Register rs1, String label) {
    return beq(rs1, ZERO, label);
  }

  public Assembler bnez(Register rs1, String label) {
    return bne(rs1, ZERO, label);
  }

  public Assembler j(String label) {
    return toLabel(label, distance -> Encoding.jal(ZERO, distance));
  }

  public Assembler j(long address) {
    return word(Encoding.jal(ZERO, address - here()));
  }

  public Assembler jalr(Register rd, int offset, Register base) {
    return word(Encoding.immediate(JALR, 0, rd, base, offset));
  }

  /** Jumps anywhere in two instructions, through a register that it overwrites. */
  public Assembler farJump(long address, Register scratch) {
    return lui(scratch, upperPart((int) address)).jalr(ZERO, lowerPart((int) address), scratch);
  }

  /** Loads any constant: one instruction if it fits 12 bits, else two. */
  public Assembler li(Register rd, int value) {
    return upperPart(value) == 0
        ? addi(rd, ZERO, value)
        : lui(rd, upperPart(value)).addi(rd, rd, lowerPart(value));
  }

  public Assembler csrr(Register rd, int csr) {
    return word(Encoding.csr(2, rd, csr, 0));
  }

  public Assembler csrw(int csr, Register source) {
    return word(Encoding.csr(1, ZERO, csr, source.number()));
  }

  public Assembler csrsi(int csr, int bits) {
    return word(Encoding.csr(6, ZERO, csr, bits));
  }

  public Assembler fence() {
    return word(Encoding.immediate(MISC_MEM, 0, ZERO, ZERO, ORDER_EVERYTHING));
  }

  /** A FENCE that orders nothing. */
  public Assembler emptyFence() {
    return word(MISC_MEM);
  }

  public Assembler fenceI() {
    return word(Encoding.immediate(MISC_MEM, 1, ZERO, ZERO, 0));
  }

  public Assembler wfi() {
    return word(Encoding.system(0x105));
  }

  public Assembler dret() {
    return word(Encoding.system(0x7B2));
  }

  private long here() {
    return origin + (long) words.size() * Integer.BYTES;
  }

  private Assembler toLabel(String label, LongToIntFunction encode) {
    long from = here();
    words.add(() -> encode.applyAsInt(addressOf(label) - from));
    return this;
  }

  private long addressOf(String label) {
    Long address = labels.get(label);
    if (address == null) {
      throw new IllegalArgumentException("label " + label + " is not defined");
    }
    return address;
  }

  /** The low 12 bits with their sign, as an instruction adds them. */
  private static int lowerPart(int value) {
    return value << 20 >> 20;
  }

  private static int upperPart(int value) {
    return (value - lowerPart(value)) >>> 12;
  }
}
