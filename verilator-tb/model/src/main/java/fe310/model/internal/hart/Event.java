package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;

/** One step of a hart, the RTL's or the model's, and all that it visibly did. */
public class Event {
  /** What happened at {@link #pc}. */
  public enum Kind {
    RETIRED,
    /** The instruction trapped, into a handler or into debug mode. */
    EXCEPTION,
    /** An interrupt or a debug request was taken before the instruction. */
    INTERRUPT
  }

  public Kind kind = Kind.RETIRED;
  public long cycle;
  public int pc;
  public int nextPc;
  public int instruction;

  /** The mode in which the step began. */
  public boolean inUserMode;

  /** Meaningful if the instruction retired and reads rs1. */
  public int rs1Value;

  /** 0, with a value of 0, if no register was written. */
  public int rd;

  public int rdValue;

  /** The word that was accessed, if either mask of byte lanes is not 0. */
  public int address;

  public int readMask;
  public int writeMask;

  /** In its lanes, with the others 0. For an AMO outside the DTIM, the operand. */
  public int writeData;

  // The state afterwards.
  public boolean debugMode;
  public final int[] csrs = new int[Csr.REPORTED.size()];

  /** The value that one of {@link Csr#REPORTED} had afterwards. */
  public final int csr(Csr csr) {
    return csrs[csr.reportIndex()];
  }

  public final boolean accessesMemory() {
    return (readMask | writeMask) != 0;
  }

  /** The lowest byte that was accessed. */
  public final int byteAddress() {
    return address + Integer.numberOfTrailingZeros(readMask | writeMask);
  }
}
