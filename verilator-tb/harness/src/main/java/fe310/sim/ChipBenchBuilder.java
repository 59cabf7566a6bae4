package fe310.sim;

import fe310.model.device.Device;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.diagnosis.Diagnosis;
import fe310.sim.internal.lockstep.Observer;
import fe310.sim.internal.lockstep.Setup;
import fe310.sim.internal.run.PinsVcd;
import fe310.sim.internal.run.RtlEngine;
import fe310.soc.config.ChipConfig;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of a {@link ChipBench}. Each returns this builder. */
public final class ChipBenchBuilder {
  private final ChipConfig config;
  private final Map<String, Device> models = new HashMap<>();
  private Optimization optimization = Optimization.FULL;
  private boolean checks = true;
  private @Nullable Long powerUpSeed;
  private @Nullable Path waveform;
  private @Nullable Path pinsVcd;
  private @Nullable Path trace;

  ChipBenchBuilder(ChipConfig config) {
    this.config = config;
  }

  /** The default is {@link Optimization#FULL}, which shares its build with the run command. */
  public ChipBenchBuilder optimization(Optimization level) {
    optimization = level;
    return this;
  }

  /**
   * Gives lockstep the model of a peripheral of one's own, in place of any that it brings. A model
   * serves one boot.
   */
  public ChipBenchBuilder device(String peripheralName, Device model) {
    if (config.peripheral(peripheralName).isEmpty()) {
      throw new IllegalArgumentException("the chip has no peripheral " + peripheralName);
    }
    models.put(peripheralName, model);
    return this;
  }

  /** Runs the RTL alone. */
  public ChipBenchBuilder withoutLockstep() {
    checks = false;
    return this;
  }

  /** Starts memories, and registers that have no reset, at random values instead of zero. */
  public ChipBenchBuilder randomPowerUp(long seed) {
    powerUpSeed = seed;
    return this;
  }

  /** Records every signal in an FST file. */
  public ChipBenchBuilder waveform(Path file) {
    waveform = file;
    return this;
  }

  /** Records the pins alone in a VCD file, for PulseView and sigrok. */
  public ChipBenchBuilder pinsVcd(Path file) {
    pinsVcd = file;
    return this;
  }

  /** Lists every instruction in a text file. */
  public ChipBenchBuilder trace(Path file) {
    trace = file;
    return this;
  }

  /** Powers on a chip that holds an ELF, Intel HEX or raw flash image. */
  public ChipBench boot(Path program) {
    return boot(Program.load(program, Program.Memory.of(config)));
  }

  /** Powers on a chip, which is built first unless its build is cached. */
  public ChipBench boot(Program loaded) {
    Program program = loaded.onBoardOf(config);
    var board = new BoardSetup(program);
    var diagnosis = new Diagnosis(config, program);
    var model = new Setup(config, program).monitor(diagnosis.monitor());
    models.forEach(model::device);
    model.notices(text -> System.err.println("fe310: " + text));
    if (!checks) {
      board.withoutDeviceLog();
    }
    if (powerUpSeed != null) {
      board.randomPowerUp(powerUpSeed);
      model.randomPowerUp();
    }
    if (waveform != null) {
      board.waveform(waveform, 0);
    }
    if (trace != null) {
      model.trace(trace);
    }

    RtlEngine engine =
        RtlEngine.start(
            ChipSimulator.of(config, optimization).open(board),
            () -> checks ? Observer.lockstep(model) : Observer.rtlOnly(model));
    try {
      return new ChipBench(
          config,
          program,
          engine,
          diagnosis,
          pinsVcd == null ? null : new PinsVcd(pinsVcd, engine));
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
  }
}
