package fe310.rtl.debug;

import static fe310.hdl.Hdl.all;
import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.mux;
import static fe310.rtl.internal.asm.Register.ZERO;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.internal.asm.Assembler;

/** The fields of a word of {@code command}, and the two instructions that carry it out. */
record AbstractCommand(UInt word) {
  private static final int SIZE_32 = 2;
  private static final int FIRST_INTEGER_REGISTER = 0x1000;
  private static final int REGISTER_BITS = 5;
  private static final int RD = 7;
  private static final int RS2 = 20;
  private static final int NOP = 0x0000_0013;
  private static final int EBREAK = 0x0010_0073;

  /** Only Access Register exists, without post-increment, and only for the whole of x0 to x31. */
  Bit isSupported() {
    var accessesRegister = word.bits(31, 23).eq(0).andNot(word.bit(19));
    var integerRegister = word.bits(15, REGISTER_BITS).eq(FIRST_INTEGER_REGISTER >> REGISTER_BITS);
    var wholeRegister = word.bits(22, 20).eq(SIZE_32);
    return all(accessesRegister, transfers().implies(integerRegister.and(wholeRegister)));
  }

  /** Moves the register from or to {@code data0}. */
  UInt firstInstruction() {
    var load = withRegister(new Assembler(0).lw(ZERO, HartMap013.DATA, ZERO), RD);
    var store = withRegister(new Assembler(0).sw(ZERO, HartMap013.DATA, ZERO), RS2);
    var writesRegister = word.bit(16);
    return mux(transfers(), mux(writesRegister, load, store), NOP);
  }

  /** Ends the command, or lets it run on into the program buffer. */
  UInt secondInstruction() {
    var runsBuffer = word.bit(18);
    return mux(runsBuffer, NOP, UInt.of(EBREAK, Integer.SIZE));
  }

  private Bit transfers() {
    return word.bit(17);
  }

  private UInt withRegister(Assembler instruction, int lsb) {
    var fixed = UInt.of(Integer.toUnsignedLong(instruction.assemble()[0]), Integer.SIZE);
    return cat(
        fixed.bits(Integer.SIZE - 1, lsb + REGISTER_BITS),
        word.truncate(REGISTER_BITS),
        fixed.truncate(lsb));
  }
}
