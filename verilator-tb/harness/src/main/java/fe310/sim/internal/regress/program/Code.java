package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import java.io.ByteArrayOutputStream;
import java.util.function.BooleanSupplier;

/**
 * Machine code that runs at any address. An instruction that has a 16-bit form takes it or not by
 * the toss of a coin, which is tossed either way, so that later choices do not depend on it.
 */
final class Code {
  static final int ZERO = 0;

  /** The bytes of the two instructions that {@link #addressAhead} emits. */
  private static final int ADDRESS_BYTES = 8;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final BooleanSupplier compresses;

  Code(BooleanSupplier compresses) {
    this.compresses = compresses;
  }

  static Code uncompressed() {
    return new Code(() -> false);
  }

  int size() {
    return bytes.size();
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  Code append(Code other) {
    bytes.writeBytes(other.bytes());
    return this;
  }

  Code halfword(int bits) {
    bytes.write(bits);
    bytes.write(bits >> 8);
    return this;
  }

  Code word(int bits) {
    return halfword(bits).halfword(bits >> 16);
  }

  /** An instruction, in either length. */
  Code emit(int instruction) {
    Instruction compressed = Compressed.of(instruction);
    return compresses.getAsBoolean() && compressed != null
        ? halfword(compressed.bits())
        : word(instruction);
  }

  /** An instruction in exactly four bytes, which is what the trap handler skips. */
  Code mayTrap(int instruction) {
    int start = size();
    emit(instruction);
    return size() - start == 4 ? this : halfword(Compressed.NOP);
  }

  Code bare(Op op) {
    return word(op.encode(0, 0, 0, 0));
  }

  Code register(Op op, int rd, int rs1, int rs2) {
    return emit(op.encode(rd, rs1, rs2, 0));
  }

  /** Also a load or a JALR. */
  Code immediate(Op op, int rd, int rs1, int immediate) {
    return emit(op.encode(rd, rs1, 0, immediate));
  }

  Code store(Op op, int source, int base, int offset) {
    return emit(op.encode(0, base, source, offset));
  }

  Code csr(Op op, int rd, Csr csr, int source) {
    return word(op.encode(rd, source, 0, csr.number()));
  }

  Code readCsr(int rd, Csr csr) {
    return csr(Op.CSRRS, rd, csr, ZERO);
  }

  Code writeCsr(Csr csr, int source) {
    return csr(Op.CSRRW, ZERO, csr, source);
  }

  Code constant(int rd, int value) {
    int low = value << 20 >> 20;
    if (low == value) {
      return immediate(Op.ADDI, rd, ZERO, low);
    }
    immediate(Op.LUI, rd, 0, value - low);
    return low == 0 ? this : immediate(Op.ADDI, rd, rd, low);
  }

  /** Gives rd the address {@code distance} bytes after the code that this emits. */
  Code addressAhead(int rd, int distance) {
    word(Op.AUIPC.encode(rd, 0, 0, 0));
    return word(Op.ADDI.encode(rd, rd, 0, ADDRESS_BYTES + distance));
  }

  /** A branch to the end of {@code body}, and then the body. */
  Code branchOver(Op op, int rs1, int rs2, Code body) {
    return over(op.encode(0, rs1, rs2, 0), op, body);
  }

  Code jumpOver(Code body) {
    return jumpOver(ZERO, body);
  }

  Code jumpOver(int link, Code body) {
    return over(Op.JAL.encode(link, 0, 0, 0), Op.JAL, body);
  }

  private Code over(int withoutOffset, Op op, Code body) {
    Instruction compressed = Compressed.of(withoutOffset | op.encode(0, 0, 0, body.size() + 2));
    if (compresses.getAsBoolean() && compressed != null) {
      halfword(compressed.bits());
    } else {
      word(withoutOffset | op.encode(0, 0, 0, body.size() + 4));
    }
    return append(body);
  }

  /** A branch to an earlier position in this code. */
  Code branchBack(Op op, int rs1, int rs2, int position) {
    return emit(op.encode(0, rs1, rs2, position - size()));
  }

  /** A JAL to an earlier position in this code. */
  Code jumpBack(int link, int position) {
    return emit(Op.JAL.encode(link, 0, 0, position - size()));
  }
}
