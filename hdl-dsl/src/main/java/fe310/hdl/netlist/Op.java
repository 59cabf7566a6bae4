package fe310.hdl.netlist;

/**
 * The operators of {@link Expr.Apply}. Unless noted, the operands and the result share one width.
 */
public enum Op {
  NOT,
  AND,
  OR,
  XOR,
  ADD,
  SUB,
  /** The result is as wide as both operands together. */
  MUL,
  MUL_SIGNED,
  /** Comparisons give one bit. */
  EQ,
  NE,
  LT,
  LE,
  LT_SIGNED,
  LE_SIGNED,
  /** The second operand of a shift is the distance, of any width. */
  SHL,
  SHR,
  SHR_SIGNED,
  /** Reductions give one bit. */
  ANY,
  ALL,
  PARITY,
  /** One bit of the first operand, chosen by the second. */
  INDEX,
  /** A one-bit condition, the value when it is 1, and the value when it is 0. */
  MUX,
  /** Any number of operands, most significant first. */
  CONCAT,
  /** The operand, as many times as fill the result. */
  REPEAT,
  /** Unsigned quotient and remainder. The language never uses their value for a divisor of 0. */
  DIV,
  REM,
  /** Any value at all: Verilog's x. The one operand is a constant 0, which is such a value. */
  DONT_CARE
}
