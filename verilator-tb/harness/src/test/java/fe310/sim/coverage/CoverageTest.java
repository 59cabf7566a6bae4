package fe310.sim.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.model.internal.isa.Op;
import fe310.rtl.clint.Clint;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.tilelink.Opcode;
import fe310.sim.internal.coverage.Bins;
import fe310.sim.internal.lockstep.Records;
import fe310.sim.internal.verilator.Instrumentation.Access;
import fe310.soc.config.ChipConfig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The measures must show what was missed, and nothing else. */
class CoverageTest {
  private static final int PC = 0x8000_0000;

  private final HazardCoverage hazards = new HazardCoverage();
  private final TrapCoverage traps = new TrapCoverage();
  private final RetirementStream stream =
      new RetirementStream(ChipConfig.g000().core().dtim(), hazards, traps);
  private int cycle;

  @Test
  void pairCountsOnlyForItsNearestWriterAndNotAcrossARefill() {
    Bins rs2 = hazards.groups().get(1);
    List<String> all = rs2.missed();
    retire(PC, Op.MUL.encode(5, 1, 1, 0), 0);
    retire(PC + 4, Op.DIV.encode(5, 1, 1, 0), 0);
    retire(PC + 8, Op.ADDI.encode(6, 1, 0, 0), 0);
    retire(PC + 12, Op.BEQ.encode(0, 1, 5, 8), 0);
    retire(PC + CoreConfig.LINE_BYTES, Op.ADD.encode(7, 1, 6, 0), 0);
    assertThat(hits(all, rs2)).containsExactly("divide, then branch at distance 2");
  }

  @Test
  void trapCountsForEachStateThatHolds() {
    List<String> all = traps.bins.missed();
    retire(PC, Op.DIV.encode(5, 1, 1, 0), Records.LATE);
    retire(PC + 4, Op.ECALL.encode(0, 0, 0, 0), Records.TRAP);
    assertThat(hits(all, traps.bins))
        .containsExactly("ecall: full pipeline", "ecall: during a divide");
  }

  @Test
  void fieldNeedsAllItsBytesAndTwoValues() {
    Clint clint = Design.of(Clint::new).top();
    var fields = new FieldCoverage(List.of(clint.description()));
    List<String> all = fields.bins.missed();
    for (int data : new int[] {0b00, 0b10}) {
      fields.sample(clint.description(), new Access(clint.bus, Opcode.GET, 0, 0b0001, data));
      fields.sample(clint.description(), new Access(clint.bus, Opcode.GET, 0x4000, 0b0011, data));
      fields.sample(clint.description(), new Access(clint.bus, Opcode.PUT_FULL, 0x4000, 0xF, data));
    }
    assertThat(hits(all, fields.bins))
        .containsExactly(
            "Clint.msip.msip read",
            "Clint.mtimecmp.mtimecmp written",
            "Clint.mtimecmp.mtimecmp written with a second value");
  }

  private void retire(int pc, int instruction, int flags) {
    int[] record = new int[Records.WORDS];
    record[Records.FLAGS] = Records.VALID | flags;
    record[Records.CYCLE] = cycle++;
    record[Records.PC] = pc;
    record[Records.NEXT_PC] = pc + Integer.BYTES;
    record[Records.INSTRUCTION] = instruction;
    record[Retired.MCAUSE] = 11;
    stream.accept(record, 1);
  }

  private static List<String> hits(List<String> declared, Bins bins) {
    var hits = new ArrayList<>(declared);
    hits.removeAll(bins.missed());
    return hits;
  }
}
