package fe310.model.internal.hart;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops that run until they are compiled must do what single steps do, and stop as exactly. */
class HotBlockTest {
  private static final int CODE = 0x8000_0000;
  private static final int DATA = CODE + 0x400;
  private static final int DATA_WORDS = 16;
  private static final int HANDLER = CODE + 0x200;

  // Random instructions write only x1 to x7.
  private static final int COUNT = 8;
  private static final int BASE = 9;
  private static final int SPARE = 10;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aRandomLoopRunsAsItSteps(int seed) {
    var random = new Random(seed);
    var code = new ArrayList<Integer>();
    code.add(Op.ADDI.encode(COUNT, COUNT, 0, 1));
    // Shorter than a block, as long, and longer.
    int length = Block.MOST_STEPS / 2 * (1 + seed % 3) - 1;
    while (code.size() < length) {
      code.add(randomInstruction(random, length - code.size()));
    }
    code.add(Op.JAL.encode(0, 0, 0, -4 * length));

    Hart fast = hartWith(code);
    Hart slow = hartWith(code);
    while (fast.register(COUNT) < 2 * Block.RUNS_UNTIL_HOT) {
      int count = 1 + random.nextInt(200);
      long before = fast.counters().retired();
      fast.run(count);
      assertThat(fast.counters().retired() - before).isLessThanOrEqualTo(count);
      while (slow.counters().cycles() < fast.counters().cycles()) {
        slow.step(slow.instructionInMemory());
      }
      assertThat(stateOf(fast)).isEqualTo(stateOf(slow));
    }
  }

  @Test
  void aJumpIntoTheMiddleOfAnInstructionLeavesTheBlock() {
    int upperHalfIsIncrement = Op.LUI.encode(SPARE, 0, 0, 0x0405_0000);
    Hart hart =
        hartWith(
            List.of(Op.BEQ.encode(0, 0, 0, 6), upperHalfIsIncrement, Op.JAL.encode(0, 0, 0, -8)));

    int laps = 2 * Block.RUNS_UNTIL_HOT;
    hart.run(3L * laps);

    assertThat(hart.register(COUNT)).isEqualTo(laps);
    assertThat(hart.register(SPARE)).isZero();
  }

  @Test
  void fenceIDropsAHotBlock() {
    Hart hart = hartWith(List.of(Op.ADDI.encode(COUNT, COUNT, 0, 1), Op.JAL.encode(0, 0, 0, -4)));
    int laps = 2 * Block.RUNS_UNTIL_HOT;
    hart.run(2L * laps);

    hart.dtim().store(CODE + 4, 4, Op.ADDI.encode(SPARE, 0, 0, 7));
    hart.step(Op.FENCE_I.encode(0, 0, 0, 0));
    hart.step(Op.JAL.encode(0, 0, 0, -4));
    hart.run(2);

    assertThat(hart.register(COUNT)).isEqualTo(laps + 1);
    assertThat(hart.register(SPARE)).isEqualTo(7);
  }

  private static int randomInstruction(Random random, int instructionsLeft) {
    int rd = random.nextInt(8);
    int rs1 = random.nextInt(COUNT + 1);
    int rs2 = random.nextInt(COUNT + 1);
    int offset = 4 * random.nextInt(DATA_WORDS);
    return switch (random.nextInt(12)) {
      case 0, 1 -> Op.BLTU.encode(0, rs1, rs2, 4 * (1 + random.nextInt(instructionsLeft)));
      case 2 -> Op.LW.encode(rd, BASE, 0, offset);
      case 3 -> Op.SW.encode(0, BASE, rs2, offset);
      case 4 -> Op.LH.encode(rd, BASE, 0, offset + 1); // Traps.
      case 5 -> Op.CSRRS.encode(rd, 0, 0, Csr.MINSTRET.number());
      case 6, 7 -> Op.MUL.encode(rd, COUNT, rs2, 0);
      case 8, 9 -> Op.XORI.encode(rd, rs1, 0, random.nextInt(2048));
      default -> Op.SUB.encode(rd, rs1, COUNT, 0);
    };
  }

  /** The trap handler skips the instruction. */
  private static Hart hartWith(List<Integer> code) {
    var dtim = new Region(CODE, 0x1000, Region.Kind.WRITABLE_MEMORY);
    var config =
        new HartConfig(EnumSet.allOf(Feature.class), 0, 0, CODE, dtim, Region.UNMAPPED, List.of());
    var hart = new Hart(config, null, TrapListener.NONE);
    place(hart, CODE, code);
    place(
        hart,
        HANDLER,
        List.of(
            Op.CSRRS.encode(SPARE, 0, 0, Csr.MEPC.number()),
            Op.ADDI.encode(SPARE, SPARE, 0, 4),
            Op.CSRRW.encode(0, SPARE, 0, Csr.MEPC.number()),
            Op.MRET.encode(0, 0, 0, 0)));
    hart.setRegister(BASE, HANDLER);
    hart.step(Op.CSRRW.encode(0, BASE, 0, Csr.MTVEC.number()));
    hart.step(Op.JAL.encode(0, 0, 0, -4));
    hart.setRegister(BASE, DATA);
    return hart;
  }

  private static void place(Hart hart, int address, List<Integer> code) {
    for (int i = 0; i < code.size(); i++) {
      hart.dtim().store(address + 4 * i, 4, code.get(i));
    }
  }

  private static int[] stateOf(Hart hart) {
    IntStream control = IntStream.of(hart.pc(), hart.csr(Csr.MEPC), hart.csr(Csr.MINSTRET));
    IntStream registers = IntStream.rangeClosed(0, SPARE).map(hart::register);
    IntStream data = IntStream.range(0, DATA_WORDS).map(i -> hart.dtim().word(DATA + 4 * i));
    return IntStream.concat(control, IntStream.concat(registers, data)).toArray();
  }
}
