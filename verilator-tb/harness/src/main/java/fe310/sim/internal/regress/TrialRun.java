package fe310.sim.internal.regress;

import fe310.model.internal.diagnosis.Wording;
import fe310.sim.Program;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.lockstep.ModelEngine;
import fe310.sim.internal.lockstep.Observer;
import fe310.sim.internal.lockstep.Setup;
import fe310.sim.internal.regress.Trial.Disturbance;
import fe310.sim.internal.regress.program.Dice;
import fe310.sim.internal.regress.program.Focus;
import fe310.sim.internal.regress.program.Layout;
import fe310.sim.internal.regress.program.RandomProgram;
import fe310.sim.internal.regress.program.Timing;
import fe310.soc.config.ChipConfig;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Runs one trial in lockstep. It passes if the two sides never disagree and the program ends. A
 * core program's result must also be that of an undisturbed run on the model.
 */
public final class TrialRun {
  private static final long MODEL_CYCLE_LIMIT = 1_000_000_000;

  /** What handlers, waits and the debug ROM may add to twice the undisturbed count. */
  private static final long SPARE_INSTRUCTIONS = 400_000;

  /** Stands in for the undisturbed count of a device program, which depends on timing. */
  private static final long USUAL_DEVICE_INSTRUCTIONS = 25_000;

  /** Lets the last stores and results land. */
  private static final int CYCLES_AFTER_VERDICT = 64;

  private static final int MOST_HALTS = 4;
  private static final int ROUNDS_OF_SCANS = 10;

  private record Expectation(long instructions, OptionalInt result) {}

  private final ChipSimulator simulator;
  private final ChipConfig config;
  private final Trial trial;
  private final RandomProgram source;
  private final Program program;
  private final BoardSetup boardSetup;
  private final Setup modelSetup;
  private long passAfterCycles = Long.MAX_VALUE;

  public TrialRun(ChipSimulator simulator, Trial trial) {
    this.simulator = simulator;
    this.trial = trial;
    config = simulator.config();
    source = trial.program(config);
    program = source.toProgram("seed " + trial.seed());
    boardSetup = new BoardSetup(program);
    modelSetup = new Setup(config, program);
    if (trial.has(Disturbance.RANDOM_POWER_UP)) {
      boardSetup.randomPowerUp(trial.seed());
      modelSetup.randomPowerUp();
    }
  }

  /** Counts the trial as passed once it has simulated this many cycles without failing. */
  TrialRun passingAfter(long cycles) {
    passAfterCycles = cycles;
    return this;
  }

  /** Holds an input that a transformed design has added, such as the choice of a planted fault. */
  public TrialRun input(String port, long value) {
    boardSetup.input(port, value);
    return this;
  }

  TrialRun waveform(Path file) {
    boardSetup.waveform(file, 0);
    return this;
  }

  TrialRun trace(Path file) {
    modelSetup.trace(file);
    return this;
  }

  public Outcome run() {
    long start = System.nanoTime();
    Expectation expected = expectation();
    try (Observer observer = Observer.lockstep(modelSetup);
        Board board = simulator.open(boardSetup)) {
      var limits =
          new Supervisor.Limits(
              2 * expected.instructions + SPARE_INSTRUCTIONS, passAfterCycles, trial.usesJtag());
      var supervisor = new Supervisor(board, observer, limits);
      Optional<Failure> failure = Optional.empty();
      try {
        drive(board, supervisor, expected);
      } catch (TrialEnded ended) {
        failure = ended.failure();
      }
      var tally =
          new Tally(
              observer.checked(),
              supervisor.simulatedCycles(),
              observer.exceptions(),
              observer.interrupts(),
              observer.halts(),
              Math.max(0, supervisor.resets() - 1),
              (System.nanoTime() - start) / 1e9);
      return new Outcome(trial, failure, tally);
    }
  }

  private Expectation expectation() {
    if (source.focus() == Focus.DEVICES) {
      return new Expectation(USUAL_DEVICE_INSTRUCTIONS, OptionalInt.empty());
    }
    try (var reference = new ModelEngine(new Setup(config, program))) {
      reference.runUntil(MODEL_CYCLE_LIMIT);
      return new Expectation(
          reference.instructions(), OptionalInt.of(reference.word(Layout.RESULT)));
    }
  }

  private void drive(Board board, Supervisor supervisor, Expectation expected) {
    Optional<JtagScans> scans =
        diceOf(Disturbance.JTAG_SCANS).map(dice -> JtagScans.of(supervisor, config, dice));
    scans.ifPresent(duringReset -> duringReset.wander(2));
    supervisor.runUntil(() -> board.instructions() > 0);

    PinStimulus pins = supervisor.pins();
    diceOf(Disturbance.PIN_INTERRUPTS).ifPresent(pins::addInterrupts);
    diceOf(Disturbance.PIN_NOISE).ifPresent(pins::addNoise);
    diceOf(Disturbance.CHATTER).ifPresent(dice -> pins.addChatter(dice, config));
    diceOf(Disturbance.WAKE_UPS).ifPresent(pins::addWakeUps);
    diceOf(Disturbance.PIN_RESETS).ifPresent(pins::addResets);
    diceOf(Disturbance.LOOP_BACKS).ifPresent(dice -> pins.addLoopBacks(dice, config));
    diceOf(Disturbance.I2C_PEERS).ifPresent(dice -> pins.addI2cPeers(dice, config));
    scans.ifPresent(afterReset -> afterReset.wander(ROUNDS_OF_SCANS));
    debug(supervisor, (int) (expected.instructions * 3 / MOST_HALTS));

    supervisor.runUntil(supervisor::programHasEnded);
    supervisor.runFor(CYCLES_AFTER_VERDICT);
    supervisor.finish();
    expected.result.ifPresent(result -> compareResult(board, result));
    if (!trial.has(Disturbance.HALTS)) {
      source.timings().forEach(timing -> compareTiming(board, timing));
    }
  }

  private void debug(Supervisor supervisor, int longestGap) {
    diceOf(Disturbance.DEBUGGER_RESETS)
        .ifPresent(
            dice -> {
              boolean alone = onlyDebuggerResets();
              var halter = Halter.of(supervisor, config);
              for (int left = alone ? 3 : 1; left > 0; left--) {
                supervisor.runFor(dice.below(longestGap));
                halter.reset(dice, alone);
              }
            });
    diceOf(Disturbance.HALTS).ifPresent(dice -> haltNowAndThen(supervisor, dice, longestGap));
  }

  private void haltNowAndThen(Supervisor supervisor, Dice dice, int longestGap) {
    var halter = Halter.of(supervisor, config);
    int triggers =
        source.focus() == Focus.DEVICES && !source.usesTriggers() ? config.triggers() : 0;
    for (int halts = 0; halts < MOST_HALTS && !supervisor.programHasEnded(); halts++) {
      supervisor.runFor(dice.below(longestGap + 1));
      if (triggers > 0 && dice.percent(30)) {
        halter.runToTrigger(dice, triggers);
      } else if (onlyDebuggerResets() && dice.percent(20)) {
        halter.rehearse(dice, config.triggers());
      } else {
        halter.visit(dice);
      }
    }
  }

  private boolean onlyDebuggerResets() {
    return !source.resetsItself() && !trial.has(Disturbance.PIN_RESETS);
  }

  private Optional<Dice> diceOf(Disturbance disturbance) {
    return trial.has(disturbance) ? Optional.of(disturbance.dice(trial.seed())) : Optional.empty();
  }

  private static void compareTiming(Board board, Timing timing) {
    int runs = word(board, timing.address());
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int lost = runs >>> shift & 0xFF;
      if (lost != timing.lost()) {
        throw TrialEnded.wrong(
            "the core loses %d cycles in %s, where its timing table gives %d"
                .formatted(lost, timing.what(), timing.lost()));
      }
    }
  }

  private static int word(Board board, int address) {
    return board.dtim().order(ByteOrder.LITTLE_ENDIAN).getInt(address - Layout.DTIM);
  }

  private static void compareResult(Board board, int expected) {
    int result = word(board, Layout.RESULT);
    if (result != expected) {
      throw TrialEnded.wrong(
          "the result is %s, but an undisturbed run on the model gives %s"
              .formatted(Wording.hex(result), Wording.hex(expected)));
    }
  }
}
