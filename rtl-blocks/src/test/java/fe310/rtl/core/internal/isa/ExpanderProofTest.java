package fe310.rtl.core.internal.isa;

import static fe310.hdl.internal.fault.Fault.Kind.STUCK_BIT;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.tools.formal.Harness;
import fe310.tools.formal.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The expander against a second statement of RV32C, for all 16-bit encodings. */
@Tag("long")
@Tag("formal")
class ExpanderProofTest {
  @TestFactory
  Iterable<DynamicTest> expander() {
    var flaw = new Flaw("Expander", "expanded", STUCK_BIT);
    return new Proof("expander", ExpanderHarness::new, flaw, Method.induction(1)).tests();
  }

  static final class ExpanderHarness extends Harness {
    private static final int LOAD = 0x03;
    private static final int OP_IMM = 0x13;
    private static final int STORE = 0x23;
    private static final int OP = 0x33;
    private static final int LUI = 0x37;
    private static final int BRANCH = 0x63;
    private static final int JALR = 0x67;
    private static final int JAL = 0x6F;
    private static final int EBREAK = 0x0010_0073;

    private final UInt half = input(16);
    private final Expander expander = child(new Expander());
    private final List<Bit> legalForms = new ArrayList<>();

    private final UInt zero = UInt.of(0, 5);
    private final UInt ra = UInt.of(1, 5);
    private final UInt sp = UInt.of(2, 5);
    private final UInt rd = half.bits(11, 7);
    private final UInt rs2 = half.bits(6, 2);
    private final UInt high = half.bits(9, 7).extend(5).add(8);
    private final UInt low = half.bits(4, 2).extend(5).add(8);

    ExpanderHarness() {
      expander.compressed.set(half);
      assume(half.truncate(2).ne(3), "the instruction is a compressed one");
      memoryForms();
      arithmeticForms();
      jumpForms();
      check(expander.legal.eq(any(legalForms)), "an encoding is wrongly legal or illegal");
    }

    private void memoryForms() {
      UInt offset = immediate("5 4 3 - - - 2 6 - - -");
      form("c.lw", "010 ----------- 00", Bit.TRUE, typeI(LOAD, 2, low, high, offset));
      form("c.sw", "110 ----------- 00", Bit.TRUE, typeS(low, high, offset));
      UInt loadOffset = immediate("5 - - - - - 4 3 2 7 6");
      form("c.lwsp", "010 ----------- 10", rd.any(), typeI(LOAD, 2, rd, sp, loadOffset));
      UInt storeOffset = immediate("5 4 3 2 7 6 - - - - -");
      form("c.swsp", "110 ----------- 10", Bit.TRUE, typeS(rs2, sp, storeOffset));
    }

    private void arithmeticForms() {
      UInt small = signed("5 - - - - - 4 3 2 1 0");
      UInt wide = immediate("5 4 9 8 7 6 2 3 - - -");
      UInt frame = signed("9 - - - - - 4 6 8 7 5");
      form("c.addi4spn", "000 ----------- 00", wide.any(), typeI(OP_IMM, 0, low, sp, wide));
      form("c.addi", "000 ----------- 01", Bit.TRUE, typeI(OP_IMM, 0, rd, rd, small));
      form("c.li", "010 ----------- 01", Bit.TRUE, typeI(OP_IMM, 0, rd, zero, small));
      form("c.addi16sp", "011 - 00010 ----- 01", frame.any(), typeI(OP_IMM, 0, sp, sp, frame));
      UInt upper = cat(small.truncate(20), rd, UInt.of(LUI, 7));
      form("c.lui", "011 ----------- 01", rd.ne(2).and(small.any()), upper);
      form("c.andi", "100 - 10 -------- 01", Bit.TRUE, typeI(OP_IMM, 7, high, high, small));
      form("c.slli", "000 0 ---------- 10", Bit.TRUE, typeI(OP_IMM, 1, rd, rd, small));
      form("c.srli", "100 0 00 -------- 01", Bit.TRUE, typeI(OP_IMM, 5, high, high, small));
      form(
          "c.srai",
          "100 0 01 -------- 01",
          Bit.TRUE,
          typeI(OP_IMM, 5, high, high, small.or(0x400)));
      form("c.sub", "100 0 11 --- 00 --- 01", Bit.TRUE, typeR(0x20, 0, high, high, low));
      form("c.xor", "100 0 11 --- 01 --- 01", Bit.TRUE, typeR(0, 4, high, high, low));
      form("c.or", "100 0 11 --- 10 --- 01", Bit.TRUE, typeR(0, 6, high, high, low));
      form("c.and", "100 0 11 --- 11 --- 01", Bit.TRUE, typeR(0, 7, high, high, low));
      form("c.mv", "100 0 ---------- 10", rs2.any(), typeR(0, 0, rd, zero, rs2));
      form("c.add", "100 1 ---------- 10", rs2.any(), typeR(0, 0, rd, rd, rs2));
    }

    private void jumpForms() {
      UInt far = signed("11 4 9 8 10 6 7 3 2 1 5");
      UInt near = signed("8 4 3 - - - 7 6 2 1 5");
      UInt none = UInt.of(0, 32);
      form("c.jal", "001 ----------- 01", Bit.TRUE, typeJ(ra, far));
      form("c.j", "101 ----------- 01", Bit.TRUE, typeJ(zero, far));
      form("c.beqz", "110 ----------- 01", Bit.TRUE, typeB(0, near));
      form("c.bnez", "111 ----------- 01", Bit.TRUE, typeB(1, near));
      form("c.jr", "100 0 ----- 00000 10", rd.any(), typeI(JALR, 0, zero, rd, none));
      form("c.jalr", "100 1 ----- 00000 10", rd.any(), typeI(JALR, 0, ra, rd, none));
      form("c.ebreak", "100 1 00000 00000 10", Bit.TRUE, UInt.of(EBREAK, 32));
    }

    private void form(String name, String pattern, Bit allowed, UInt expansion) {
      Bit applies = half.matches(pattern).and(allowed);
      legalForms.add(applies);
      when(applies, () -> check(expander.expanded.eq(expansion), name + " expands wrongly"));
      cover(applies.and(expander.legal), name + " is expanded");
    }

    private UInt immediate(String places) {
      return gather(places).extend(32);
    }

    private UInt signed(String places) {
      return gather(places).signExtend(32);
    }

    /** Bits 12 down to 2 of the instruction go to the given places; a dash is not part of it. */
    private UInt gather(String places) {
      var bits = new ArrayList<Bit>();
      int source = 12;
      for (String place : places.split(" ", -1)) {
        if (!place.equals("-")) {
          int index = Integer.parseInt(place);
          bits.addAll(Collections.nCopies(Math.max(0, index + 1 - bits.size()), Bit.FALSE));
          bits.set(index, half.bit(source));
        }
        source--;
      }
      return cat(bits).reverse();
    }

    private static UInt typeR(int funct7, int funct3, UInt target, UInt left, UInt right) {
      return cat(UInt.of(funct7, 7), right, left, UInt.of(funct3, 3), target, UInt.of(OP, 7));
    }

    private static UInt typeI(int opcode, int funct3, UInt target, UInt source, UInt value) {
      return cat(value.truncate(12), source, UInt.of(funct3, 3), target, UInt.of(opcode, 7));
    }

    private static UInt typeS(UInt source, UInt base, UInt offset) {
      return cat(
          offset.bits(11, 5), source, base, UInt.of(2, 3), offset.bits(4, 0), UInt.of(STORE, 7));
    }

    private UInt typeB(int funct3, UInt offset) {
      UInt front = cat(offset.bit(12), offset.bits(10, 5), zero, high, UInt.of(funct3, 3));
      return cat(front, offset.bits(4, 1), offset.bit(11), UInt.of(BRANCH, 7));
    }

    private static UInt typeJ(UInt link, UInt offset) {
      UInt scrambled = cat(offset.bit(20), offset.bits(10, 1), offset.bit(11), offset.bits(19, 12));
      return cat(scrambled, link, UInt.of(JAL, 7));
    }
  }
}
