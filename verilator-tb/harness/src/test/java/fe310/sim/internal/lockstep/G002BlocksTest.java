package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Program;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.run.RtlEngine;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Preset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The G002's I2C master, always-on block, GPIO and UART end alike in lockstep and on the model. */
class G002BlocksTest {
  private static final ChipConfig CONFIG = Preset.G002.config();
  private static final long CYCLE_LIMIT = 2_000_000;

  /** The verdict is twice the failed line, and one. */
  private record Ending(OptionalInt verdict, Optional<Finding> finding, List<String> notices) {}

  @ParameterizedTest
  @ValueSource(
      strings = {"i2c_without_slave", "new_registers", "run_through_sleep", "wake_while_running"})
  void passesInSilence(String name) {
    for (Ending ending : onBothEngines(name)) {
      assertThat(ending.verdict()).as("%s", ending).hasValue(1);
      assertThat(ending.finding().map(Finding::kind))
          .isNotEqualTo(Optional.of(Finding.Kind.MISMATCH));
      assertThat(ending.notices()).isEmpty();
    }
  }

  @Test
  void aCommandWithNoPinsIsNamed() {
    for (Ending ending : onBothEngines("i2c_without_pins")) {
      assertThat(ending.verdict()).as("%s", ending).hasValue(1);
      assertThat(ending.notices()).singleElement().asString().startsWith("i2c0: a command waits");
    }
  }

  @Test
  void aSleepThatResetsNothingDoesNotHideAHang() {
    for (Ending ending : onBothEngines("hang_after_sleep")) {
      assertThat(ending.finding().orElseThrow().report()).contains("it loops at");
    }
  }

  private static List<Ending> onBothEngines(String name) {
    Program program =
        Program.load(
            Firmware.dtim("devices/g002_blocks", "-DCASE=" + name), Program.Memory.of(CONFIG));
    return List.of(inLockstep(program), onTheModel(program));
  }

  private static Ending inLockstep(Program program) {
    List<String> notices = new CopyOnWriteArrayList<>();
    Board board = ChipSimulator.of(CONFIG, Optimization.FULL).open(new BoardSetup(program));
    var setup = new Setup(CONFIG, program).notices(notices::add);
    try (var engine = RtlEngine.start(board, () -> Observer.lockstep(setup))) {
      while (engine.verdict().isEmpty()
          && engine.finding().isEmpty()
          && engine.cycles() < CYCLE_LIMIT) {
        engine.run(CYCLE_LIMIT, Board.NO_LIMIT);
      }
      engine.catchUp();
      return new Ending(engine.verdict(), engine.finding(), notices);
    }
  }

  private static Ending onTheModel(Program program) {
    List<String> notices = new CopyOnWriteArrayList<>();
    try (var engine = new ModelEngine(new Setup(CONFIG, program).notices(notices::add))) {
      engine.runUntil(CYCLE_LIMIT);
      return new Ending(engine.tohost(), engine.finding(), notices);
    }
  }
}
