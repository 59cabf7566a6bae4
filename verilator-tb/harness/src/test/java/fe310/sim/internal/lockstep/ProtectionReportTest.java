package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Program;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a run says about user mode, the PMP and the event counters. */
class ProtectionReportTest {
  private static final ChipConfig G002 = Preset.G002.config();
  private static final long PATIENCE = 1_000_000;

  private static final String START = "csrw mtvec, zero; li a0, 0x80003000\n";
  private static final String ENTER = "la t0, 1f; csrw mepc, t0; csrw mstatus, zero; mret; 1:\n";

  /** Entry 1 gives the first 8 KiB of the DTIM, and entry 2 lets the rest be read. */
  private static final String GRANT =
      """
      li t0, 0x200003ff; csrw pmpaddr1, t0; li t0, 0x200007ff; csrw pmpaddr2, t0
      li t0, 0x191f00; csrw pmpcfg0, t0
      """;

  private static final String READ_ONLY =
      "PMP entry 2 (0x80000000 to 0x80003fff) is the first that covers the address,"
          + " and does not allow writing (W).";

  @TempDir Path folder;

  record Case(String lines, String explanation) {}

  static Stream<Case> cases() {
    return Stream.of(
        new Case(ENTER + "nop", "No PMP entry is set up, so user mode may use no memory"),
        new Case(GRANT + ENTER + "sw a0, 0(a0)", "in user mode (mcause 7, mtval 0x80003000)"),
        new Case(GRANT + ENTER + "amoor.w a0, a0, (a0)", READ_ONLY + "\n"),
        new Case(GRANT + ENTER + "jr a0", "does not allow execution (X)."),
        new Case(GRANT + ENTER + "li a0, GPIO_BASE; lw a0, 0(a0)", "No PMP entry covers the"),
        new Case(
            GRANT + "li t0, 1 << 17; csrw mstatus, t0; sw a0, 0(a0)",
            READ_ONLY + " mstatus.MPRV gave this access user mode's rights."),
        new Case(
            GRANT + "li t0, 0x800000; csrs pmpcfg0, t0; sw a0, 0(a0)",
            READ_ONLY + " It is locked, so it binds machine mode too"),
        new Case(GRANT + ENTER + "csrr a0, mstatus", "User mode may not access mstatus"),
        new Case(GRANT + ENTER + "mret", "Only machine mode may run MRET"),
        new Case(GRANT + ENTER + "rdinstret a0", "has set bit 2 of mcounteren"));
  }

  private static Setup setup(String lines) {
    return new Setup(G002, Program.load(Firmware.assemble(Firmware.Link.DTIM, START + lines)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bothEnginesExplainARefusal(Case refusal) {
    assertThat(onModel(setup(refusal.lines())).orElseThrow().report() + "\n")
        .contains(refusal.explanation());
    assertThat(onRtl(setup(refusal.lines())).orElseThrow().report() + "\n")
        .contains(refusal.explanation());
  }

  @Test
  void aLoopInUserModeIsOpenToInterruptsWhateverMieIs() {
    String loop = GRANT + ENTER + "j .";
    assertThat(onModel(setup("li t0, MIE_MSIE; csrw mie, t0\n" + loop))).isEmpty();
    assertThat(onModel(setup(loop)).orElseThrow().report()).contains("it loops at");
  }

  @Test
  void theTraceShowsTheModeAndTheNewRegisters() throws IOException {
    Path trace = folder.resolve("trace");
    onModel(setup(GRANT + ENTER + "li a1, 7; ecall").trace(trace));
    assertThat(Files.readString(trace))
        .containsPattern("csrrw zero,pmpcfg0,t0 +pmpcfg0=00191f00")
        .contains("a1=00000007 (user)", "trap: environment call from user mode");
  }

  @Test
  void theModelSaysWhichEventsItCannotCount() {
    List<String> notices = new ArrayList<>();
    onModel(setup("li t0, 0x200; csrw mhpmevent3, t0").notices(notices::add));
    assertThat(notices).isEmpty();
    onModel(
        setup("li t0, 0x102; csrw mhpmevent3, t0; csrw mhpmevent3, zero").notices(notices::add));
    assertThat(notices).singleElement().asString().contains("classes 1 and 2 count nothing");
  }

  private static Optional<Finding> onModel(Setup setup) {
    try (var engine = new ModelEngine(setup)) {
      engine.runUntil(PATIENCE);
      return engine.finding();
    }
  }

  private static Optional<Finding> onRtl(Setup setup) {
    int[] batch = new int[Board.RECORDS_PER_RUN * Records.WORDS];
    Optional<Finding> finding = Optional.empty();
    try (Observer observer = Observer.rtlOnly(setup);
        Board board =
            ChipSimulator.of(G002, Optimization.FULL).open(new BoardSetup(setup.program()))) {
      while (finding.isEmpty() && board.cycle() < PATIENCE) {
        board.run(PATIENCE, Board.NO_LIMIT);
        finding = observer.accept(batch, board.takeRecords(batch));
      }
    }
    return finding;
  }
}
