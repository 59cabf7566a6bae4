package fe310.model.internal.isa;

/**
 * A decoded instruction. A 16-bit one appears as its expansion. Operands that it lacks are 0.
 *
 * @param immediate also the CSR number, or the aq and rl bits
 * @param bits as fetched; a 16-bit instruction is zero-extended
 */
public record Instruction(Op op, int rd, int rs1, int rs2, int immediate, int bits) {
  static Instruction illegal(int bits) {
    return new Instruction(Op.ILLEGAL, 0, 0, 0, 0, bits);
  }

  /** The length in bytes of the instruction that starts with these bits. */
  public static int lengthOf(int bits) {
    return (bits & 3) == 3 ? 4 : 2;
  }

  /** Drops whatever follows a 16-bit instruction. */
  public static int trim(int bits) {
    return lengthOf(bits) == 4 ? bits : bits & 0xFFFF;
  }

  public int length() {
    return lengthOf(bits);
  }

  /** The 32-bit instruction that does the same. */
  public int expansion() {
    return op.encode(rd, rs1, rs2, immediate);
  }

  /** What a CSR instruction writes, given the register's value and that of rs1. */
  public int csrResult(int old, int rs1Value) {
    int operand = op.format().readsRs1() ? rs1Value : rs1;
    return switch (op) {
      case CSRRS, CSRRSI -> old | operand;
      case CSRRC, CSRRCI -> old & ~operand;
      default -> operand;
    };
  }

  public boolean writes(Csr csr) {
    return writesCsr() && immediate == csr.number();
  }

  /** Whether a CSR instruction writes: set and clear forms do not when their rs1 field is 0. */
  public boolean writesCsr() {
    return op == Op.CSRRW || op == Op.CSRRWI || (op.accessesCsr() && rs1 != 0);
  }
}
