package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.soc.config.Preset;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** As {@link LockstepTest}, for what the G002's core adds. */
class G002LockstepTest {
  private static final String SOURCE =
      """
      .option norvc
      li s0, 0x08000000; li t1, 0x00100793; sw t1, 0(s0); li t1, 0x00008067; sw t1, 4(s0)
      written: lw a0, 0(s0)
      undefined: lw a0, 8(s0)
      undefined_again: lw a0, 8(s0)
      unallocated: lw a0, 32(s0)
      fence.i; jalr s0
      li t0, 0x2000; csrw mhpmevent3, t0; nop
      exact: csrr a0, mhpmcounter3
      li t0, 0x101; csrw mhpmevent4, t0; lw t0, 0(s0); addi t0, t0, 1
      bounded: csrr a0, mhpmcounter4
      li t0, -1
      address: csrw pmpaddr0, t0
      csrwi pmpcfg0, 0x1f; la t0, end; csrw mtvec, t0; la t0, user; csrw mepc, t0
      csrw mstatus, zero; mret
      user: nop
      ecall
      .balign 4
      end:
      """;
  private static final int ITIM = 0x0800_0000;

  private static Recording truth;

  private final Recording run = truth.copy();
  private final int[] records = run.records;

  @BeforeAll
  static void record() {
    truth = Recording.of(Preset.G002.config(), SOURCE);
  }

  @Test
  void acceptsTheTrueRun() {
    assertThat(run.mismatch()).isEmpty();
  }

  record Forgery(String label, int field, int flippedBits, String message) {}

  static Stream<Forgery> forgeries() {
    int pmpaddr0 = Records.CSRS + Csr.PMPADDR0.reportIndex();
    return Stream.of(
        new Forgery("user", Records.FLAGS, Records.USER_MODE, "the privilege mode differs"),
        new Forgery("address", Records.FLAGS, Records.USER_MODE, "the privilege mode differs"),
        new Forgery("address", pmpaddr0, 1 << 30, "pmpaddr0 differs afterwards"),
        new Forgery("exact", Records.RD_VALUE, 1, "the value written to a0 differs"),
        new Forgery("bounded", Records.RD_VALUE, 1 << 12, "the value written to a0 differs"));
  }

  @ParameterizedTest
  @MethodSource("forgeries")
  void namesWhatDiffersAndWhere(Forgery forgery) {
    records[run.at(forgery.label()) + forgery.field()] ^= forgery.flippedBits();
    assertMismatch(forgery.label(), forgery.message());
  }

  @Test
  void takesThePipelinesEventsFromTheRtl() {
    records[run.at("bounded") + Records.RD_VALUE] ^= 1;
    assertThat(run.mismatch()).isEmpty();
  }

  @Test
  void predictsWhatWasStoredInTheItim() {
    forgeLoad("written");
    assertMismatch("written", "loaded into a0 from 0x08000000 differs");
  }

  @Test
  void predictsZeroBeyondTheAllocatedPart() {
    forgeLoad("unallocated");
    assertMismatch("unallocated", "loaded into a0 from 0x08000020 differs");
  }

  @Test
  void holdsTheRtlToTheFirstValueOfAnUndefinedWord() {
    forgeLoad("undefined");
    assertMismatch("undefined_again", "loaded into a0 from 0x08000008 differs");
    forgeLoad("undefined_again");
    assertThat(run.mismatch()).isEmpty();
  }

  @Test
  void checksCodeFromTheItim() {
    int first = run.first(Records.VALID, at -> records[at + Records.PC] == ITIM);
    records[first + Records.INSTRUCTION] = Op.ADDI.encode(15, 0, 0, 2);
    records[first + Records.RD_VALUE] = 2;
    assertThat(run.mismatch().orElseThrow()).contains("has not held since the last FENCE.I");
  }

  private void forgeLoad(String label) {
    records[run.resultOf(label) + Records.RD_VALUE] ^= 1;
    records[run.resultOf(label) + Records.READ_DATA] ^= 1;
  }

  private void assertMismatch(String label, String message) {
    String[] lines = run.mismatch().orElseThrow().split("\n", -1);
    assertThat(lines[0]).contains(message);
    assertThat(lines[1]).contains("<" + label + ">");
  }
}
