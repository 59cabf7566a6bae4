package fe310.sim.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Pin;
import fe310.sim.Program;
import fe310.sim.internal.lockstep.Records;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Preset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Records hold the cycle, mcycle and every value read, so equal records leave nothing to differ.
 */
class IdleSkippingTest {
  private static final long LIMIT = 5_000_000;
  private static final long BUTTON_PERIOD = 7919;

  @SuppressWarnings("ArrayRecordComponent") // Compared field by field.
  private record History(
      int[] records, List<PinChange> pins, long cycles, long skipped, long coreOnly) {}

  @Test
  void skippingResetAndWfiChangesNothing() {
    History skipping = runBothWays(ChipConfig.g000(), "board/clocks");
    assertThat(skipping.skipped()).isGreaterThan(skipping.cycles() * 8 / 10);
  }

  @Test
  void restingTheUncoreChangesNothing() {
    History skipping = runBothWays(ChipConfig.g000(), "board/busy");
    assertThat(skipping.coreOnly()).isGreaterThan((skipping.cycles() - skipping.skipped()) / 2);
  }

  /** The program enables the I2C master, and sleeps while its commands run. */
  @Test
  void anI2cMasterAtWorkIsNotSkippedAndAnIdleOneIs() {
    History skipping = runBothWays(Preset.G002.config(), "board/eeprom", "-DREST_CYCLES=400000");
    assertThat(skipping.coreOnly()).isGreaterThan(300_000);
  }

  private static History runBothWays(ChipConfig config, String name, String... flags) {
    Program program = Program.load(Firmware.dtim(name, flags));
    History skipping = run(config, new BoardSetup(program));
    History full = run(config, new BoardSetup(program).withoutSkipping());

    assertThat(Arrays.mismatch(skipping.records(), full.records())).isEqualTo(-1);
    assertThat(skipping.pins()).isEqualTo(full.pins());
    assertThat(skipping.cycles()).isEqualTo(full.cycles());
    assertThat(full.skipped() + full.coreOnly()).isZero();
    return skipping;
  }

  /** Types a line, and works a button all the while. */
  private static History run(ChipConfig config, BoardSetup setup) {
    IntStream.Builder records = IntStream.builder();
    int[] batch = new int[Board.RECORDS_PER_RUN * Records.WORDS];
    try (Board board = ChipSimulator.of(config, Optimization.FULL).open(setup)) {
      board.watch(-1, 0);
      board.type("more than the FIFO holds".getBytes(UTF_8));
      while (board.verdict().isEmpty()) {
        assertThat(board.cycle()).isLessThan(LIMIT);
        assertThat(board.failedAssertion()).isEmpty();
        long presses = board.cycle() / BUTTON_PERIOD;
        if (board.cycle() % BUTTON_PERIOD == 0) {
          board.drive(Pin.GPIO18.mask(), -(presses % 2));
        }
        board.run((presses + 1) * BUTTON_PERIOD, Board.NO_LIMIT);
        board.takeOutput();
        Arrays.stream(batch, 0, board.takeRecords(batch) * Records.WORDS).forEach(records);
      }
      assertThat(board.verdict()).hasValue(1);
      return new History(
          records.build().toArray(),
          board.takePinChanges(),
          board.cycle(),
          board.skippedCycles(),
          board.coreOnlyCycles());
    }
  }
}
