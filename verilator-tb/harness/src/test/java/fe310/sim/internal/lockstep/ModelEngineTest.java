package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.engine.Uncore;
import fe310.sim.Firmware;
import fe310.sim.Program;
import fe310.soc.config.ChipConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelEngineTest {
  private static final long PATIENCE = 5_000_000;

  private final StringBuilder console = new StringBuilder();

  private static Setup setup(Path elf) {
    return new Setup(ChipConfig.g000(), Program.load(elf));
  }

  private static Setup assembled(String lines) {
    return setup(Firmware.assemble(Firmware.Link.DTIM, lines));
  }

  private ModelEngine run(Setup setup, long cycles) {
    try (var engine = new ModelEngine(setup)) {
      engine.uncore().connectConsole(b -> console.append((char) b), () -> Uncore.END_OF_INPUT);
      engine.runUntil(cycles);
      engine.drainConsole();
      return engine;
    }
  }

  private String stuckReport(String lines) {
    return run(assembled(lines), PATIENCE).finding().orElseThrow().report();
  }

  @Test
  void bootsFromFlashAndPrints() {
    ModelEngine engine = run(setup(Firmware.flash("hello")), PATIENCE);

    assertThat(console).hasToString("Hello, world! 42\n");
    assertThat(engine.tohost()).hasValue(1);
  }

  @Test
  void reportsTheProgramsFailureCode() {
    assertThat(run(assembled("nop\nli a0, 4\nEXPECT(a0, 5)"), PATIENCE).tohost())
        .hasValue(2 * 3 + 1);
  }

  @Test
  void skipsTenSecondsOfWfiAndTakesTheTimerInterrupt() {
    String program =
        """
        la t0, handler; csrw mtvec, t0
        li t0, CLINT_MTIMECMP; li t1, 10 * 32768; sw t1, 0(t0)
        li t0, MIE_MTIE; csrw mie, t0; csrsi mstatus, MSTATUS_MIE
        wfi
        after: TEST_FAIL
        .balign 4
        handler: EXPECT_CSR(mcause, 0x80000007)
        csrr a0, mepc; EXPECT_ADDRESS(a0, after)
        li t0, CLINT_MTIME; lw a0, 0(t0); EXPECT(a0, 10 * 32768)
        """;
    ModelEngine engine = run(assembled(program), Long.MAX_VALUE);

    assertThat(engine.tohost()).hasValue(1);
    assertThat(engine.uncore().seconds()).isBetween(10.0, 10.01);
    assertThat(engine.instructions()).isLessThan(1000);
  }

  @Test
  void rebootsWhenTheWatchdogBites() {
    String program =
        """
        li s0, AON_BASE; li s1, 0x51F15E
        lw a0, 0x144(s0); li t0, 0x200; beq a0, t0, rebooted
        csrwi mscratch, 7
        sw s1, 0x1C(s0); li t0, 5000; sw t0, 0x20(s0)
        sw s1, 0x1C(s0); li t0, 0x1100; sw t0, 0(s0)
        j .
        rebooted: EXPECT_CSR(mscratch, 0)
        """;
    ModelEngine engine = run(assembled(program), PATIENCE);

    assertThat(engine.finding()).isEmpty();
    assertThat(engine.tohost()).hasValue(1);
  }

  @Test
  void sleepsUntilTheRealTimeClockWakesIt() {
    String program =
        """
        li s0, AON_BASE; li s1, 0x51F15E
        lw a0, 0x144(s0); li t0, 0x101; beq a0, t0, woken
        li t0, 32768; sw t0, 0x60(s0); li t0, 0x1000; sw t0, 0x40(s0)
        sw s1, 0x14C(s0); li t0, 2; sw t0, 0x140(s0)
        sw s1, 0x14C(s0); sw zero, 0x148(s0)
        wfi
        TEST_FAIL
        woken:
        """;
    ModelEngine engine = run(assembled(program), Long.MAX_VALUE);

    assertThat(engine.tohost()).hasValue(1);
    assertThat(engine.uncore().seconds()).isBetween(1.0, 1.02);
  }

  @Test
  void namesTheFirstTrapOfATrapLoop() {
    assertThat(stuckReport("csrw mtvec, zero; li a0, 0x40000000; culprit: lw a0, 4(a0)"))
        .contains("it traps again and again at 0x00000000")
        .containsPattern("load access fault at 0x8000.... <culprit> \\(mcause 5, mtval 0x40000004");
  }

  @Test
  void seesAHandlerThatReturnsToTheFaultForEver() {
    String program =
        """
        la t0, handler; csrw mtvec, t0
        culprit: unimp
        .balign 4
        handler: addi sp, sp, -4; sw a0, 0(sp); li a0, 1; lw a0, 0(sp); addi sp, sp, 4; mret
        """;
    assertThat(stuckReport(program)).containsPattern("again and again at 0x8000.... <culprit>");
  }

  @Test
  void seesALoopAndAWaitThatNothingCanEnd() {
    assertThat(stuckReport("nop; spin: j spin"))
        .contains("it loops at", "<spin>")
        .doesNotContain("trap");
    assertThat(stuckReport("nop; nap: wfi")).contains("<nap> with every interrupt disabled");
    assertThat(stuckReport("li t0, MIE_MEIE; csrw mie, t0; nap: wfi"))
        .contains("<nap> for an interrupt that cannot come");
  }

  @Test
  void leavesAloneLoopsThatMayYetEnd() {
    String counting = "1: addi a0, a0, 1; j 1b";
    String polling = "li a0, GPIO_BASE; 1: lw a1, 0(a0); beqz a1, 1b";
    String interruptible = "csrwi mie, MIE_MSIE; csrsi mstatus, MSTATUS_MIE; j .";
    for (String program : new String[] {counting, polling, interruptible}) {
      ModelEngine engine = run(assembled(program), 1_200_000);

      assertThat(engine.finding()).as(program).isEmpty();
      assertThat(engine.position()).contains("<main");
    }
  }

  @Test
  void tracesFromTheResetVector(@TempDir Path folder) throws IOException {
    Path trace = folder.resolve("a trace.txt");
    run(assembled("li a0, 0x80003000; li a1, 0x1234; sh a1, 2(a0); ecall").trace(trace), 1000);

    assertThat(Files.readAllLines(trace).get(1)).containsPattern("00001000 .* jal zero,0x20000$");
    assertThat(Files.readString(trace))
        .containsPattern("sh a1,2\\(a0\\) +\\[80003002]=1234 +main\\+0x")
        .containsPattern("ecall +trap: environment call");
  }
}
