package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every check can fail: one run of the RTL is recorded, and replayed with one value forged. */
class LockstepTest {
  private static final String SOURCE =
      """
      la t0, handler; csrw mtvec, t0
      li s0, 0x80003000; li a0, 5
      sum: add a1, a0, a0
      store: sh a1, 2(s0)
      load: lw a2, 0(s0)
      product: mul a3, a2, a0
      scratch: csrw mscratch, a3
      branch: beqz a0, sum
      call: ecall
      li s1, GPIO_BASE; sw a0, 0x14(s1)
      device: lw a4, 0x14(s1)
      // The timer expires while a slow load is under way and a loop retires behind it.
      li t0, CLINT_MTIME; lw t1, 0(t0); addi t1, t1, 2; li t0, CLINT_MTIMECMP; sw t1, 0(t0)
      li t0, AON_BASE; lw t2, 0x80(t0); li t1, 100; 1: addi t1, t1, -1; bnez t1, 1b
      fence
      lines: csrr a4, mip
      .balign 4
      .option norvc
      la t0, stale; li t1, 0x00200793; sw t1, 0(t0)
      stale: li a5, 1
      la t0, fresh; li t1, 0x00200793; sw t1, 0(t0); fence.i
      fresh: li a5, 1
      la t0, nap; li t1, 0x10500073; sw t1, 0(t0); li t1, 0x13; sw t1, 0(t0)
      .rept 20; nop; .endr
      nap: nop
      woken: li t0, MIE_MTIE; csrw mie, t0; csrsi mstatus, MSTATUS_MIE
      interrupted: j end
      .balign 4
      handler: csrr t0, mepc; addi t0, t0, 4; csrw mepc, t0; csrw mie, zero
      csrr t0, mcause; bltz t0, end; mret
      end:
      """;
  private static final int LI_A5_1 = Op.ADDI.encode(15, 0, 0, 1);

  private static Recording truth;

  private final Recording run = truth.copy();
  private final int[] records = run.records;

  @BeforeAll
  static void record() {
    truth = Recording.of(SOURCE);
  }

  private void assertMismatch(String label, String message) {
    String[] lines = run.mismatch().orElseThrow().split("\n", -1);
    assertThat(lines[0]).contains(message);
    assertThat(lines[1]).contains("<" + label + ">");
  }

  @Test
  void acceptsTheTrueRun() {
    assertThat(run.mismatch()).isEmpty();
  }

  record Forgery(String label, int field, int flippedBits, String message) {}

  static Stream<Forgery> forgeries() {
    return Stream.of(
        new Forgery("sum", Records.INSTRUCTION, 1 << 8, "an instruction that memory has not held"),
        new Forgery("sum", Records.RS1_VALUE, 1, "the operand read from a0 differs"),
        new Forgery("sum", Records.RS2_VALUE, 1, "the operand read from a0 differs"),
        new Forgery("sum", Records.RD, 1, "the register written differs"),
        new Forgery("sum", Records.RD_VALUE, 1, "the value written to a1 differs"),
        new Forgery("sum", Records.FLAGS, Records.TRAP, "trapped for no reason"),
        new Forgery("sum", Records.FLAGS, Records.ASYNC, "an interrupt that was not due"),
        new Forgery("sum", Records.FLAGS, Records.DEBUG_MODE, "only one side is in debug mode"),
        new Forgery(
            "sum",
            Records.FLAGS,
            Records.DEBUG_REQUEST,
            "the interrupt lines that the core saw differ"),
        new Forgery("sum", Records.MCYCLE, 1, "mcycle has not counted the clock"),
        new Forgery("sum", Records.MIP, 1 << 3, "the interrupt lines that the core saw differ"),
        new Forgery("store", Records.MEMORY_ADDRESS, 4, "the memory access differs"),
        new Forgery("store", Records.WRITE_MASK, 1, "the memory access differs"),
        new Forgery("store", Records.WRITE_DATA, 1 << 16, "data stored to 0x80003002 differs"),
        new Forgery("load", Records.RD_VALUE, 1, "loaded into a2 from 0x80003000 differs"),
        new Forgery("scratch", csr(Csr.MSCRATCH), 1, "mscratch differs afterwards"),
        new Forgery("branch", Records.NEXT_PC, 8, "the next pc differs"),
        new Forgery("call", Records.FLAGS, Records.TRAP, "missed a trap"),
        new Forgery("call", csr(Csr.MCAUSE), 1, "the cause of the trap differs"),
        new Forgery("call", csr(Csr.MTVAL), 1, "mtval differs afterwards"),
        new Forgery("lines", Records.RD_VALUE, 1, "the value written to a4 differs"),
        new Forgery("lines", Records.RD_VALUE, 1 << 7, "the value written to a4 differs"),
        new Forgery(
            "interrupted", Records.FLAGS, Records.ASYNC | Records.VALID, "ignored a pending"));
  }

  private static int csr(Csr csr) {
    return Records.CSRS + Csr.REPORTED.indexOf(csr);
  }

  @ParameterizedTest
  @MethodSource("forgeries")
  void namesWhatDiffersAndWhere(Forgery forgery) {
    records[run.at(forgery.label()) + forgery.field()] ^= forgery.flippedBits();

    assertMismatch(forgery.label(), forgery.message());
  }

  @Test
  void blamesALateResultOnItsOwnInstruction() {
    records[run.resultOf("product") + Records.RD_VALUE] ^= 1;

    assertMismatch("product", "the value written to a3 differs");
    assertThat(run.mismatch().orElseThrow()).contains("RTL:   0x00320001", "model: 0x00320000");
  }

  @Test
  void predictsADeviceRead() {
    records[run.resultOf("device") + Records.RD_VALUE] ^= 2;
    records[run.resultOf("device") + Records.READ_DATA] ^= 2;

    assertMismatch("device", "gpio");
  }

  @Test
  void seesASkippedInstruction() {
    records[run.at("store") + Records.PC] = run.program.symbol("load").orElseThrow();

    assertMismatch("load", "the pc differs");
  }

  @Test
  void allowsOldAndNewCodeUntilFenceI() {
    for (int value : new int[] {1, 2}) {
      records[run.at("stale") + Records.INSTRUCTION] = Op.ADDI.encode(15, 0, 0, value);
      records[run.at("stale") + Records.RD_VALUE] = value;
      assertThat(run.mismatch()).isEmpty();
    }
    records[run.at("fresh") + Records.INSTRUCTION] = LI_A5_1;
    records[run.at("fresh") + Records.RD_VALUE] = 1;
    assertMismatch("fresh", "has not held since the last FENCE.I");
  }

  @Test
  void seesAWfiThatEndsForNoReason() {
    // That word was a WFI for a moment, so the RTL may have fetched one.
    records[run.at("nap") + Records.INSTRUCTION] = Op.WFI.encode(0, 0, 0, 0);

    assertMismatch("woken", "left WFI with no enabled interrupt pending");
  }
}
