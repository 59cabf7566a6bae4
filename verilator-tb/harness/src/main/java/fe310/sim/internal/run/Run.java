package fe310.sim.internal.run;

import fe310.sim.Program;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.lockstep.ModelEngine;
import fe310.sim.internal.lockstep.Observer;
import fe310.sim.internal.lockstep.Setup;
import fe310.sim.internal.run.RunRequest.EngineKind;
import fe310.soc.internal.io.AtomicFile;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One run of a program: it reads every input, then builds, and only then touches any output. */
public final class Run {
  private static final double NANOSECONDS_PER_SECOND = 1e9;

  private final RunRequest request;
  private final Program program;
  private final StoredMemories memories;
  private final PinScript script;
  private final Program.@Nullable Range signature;

  /**
   * Reads and checks the inputs.
   *
   * @throws fe310.soc.BadInputException for the first that is wrong
   */
  public Run(RunRequest request) {
    RequestCheck.run(request);
    this.request = request;
    RunRequest.BoardOptions board = request.board();
    program =
        request.program() == null
            ? Program.none()
            : Program.load(request.program(), Program.Memory.of(request.config()));
    memories = new StoredMemories(request.config(), program, board.flashFile(), board.otpFile());
    script = board.pinScript() == null ? PinScript.NONE : PinScript.read(board.pinScript());
    signature =
        request.outputs().signature() == null
            ? null
            : Reports.signatureRange(program, request.config());
  }

  /** Runs to the end, and returns the exit code. */
  public int execute(InputStream in, PrintStream out, PrintStream err) {
    var keyboard = new Keyboard(in);
    Integer port = request.board().jtagPort();
    try (Debugger debugger = port == null ? null : new Debugger(port, err::println)) {
      boolean isModel = request.simulation().engine() == EngineKind.MODEL;
      if (!isModel) {
        simulator().prepare(boardSetup());
      }
      try (var interruption = new Interruption();
          Engine engine = isModel ? new ModelAdapter(new ModelEngine(modelSetup())) : startRtl();
          var terminal = new Terminal(out, err)) {
        String gdbCommand = request.board().gdbCommand();
        if (debugger != null && gdbCommand != null) {
          debugger.offerGdb((RtlEngine) engine, request.config(), gdbCommand, terminal::log);
        }
        var loop = new RunLoop(request, engine, terminal, keyboard, script, debugger);
        return simulate(loop, engine, terminal, interruption);
      }
    }
  }

  @SuppressWarnings("try") // The pins are recorded for as long as the file is open.
  private int simulate(RunLoop loop, Engine engine, Terminal terminal, Interruption interruption) {
    if (request.board().showsLeds()) {
      Leds.show((RtlEngine) engine, terminal::log);
    }
    Path vcd = request.outputs().pinsVcd();
    try (PinsVcd pins = vcd == null ? null : new PinsVcd(vcd, (RtlEngine) engine)) {
      long start = System.nanoTime();
      Outcome outcome = loop.run(interruption::isRequested);
      double seconds = (System.nanoTime() - start) / NANOSECONDS_PER_SECOND;
      if (!outcome.message().isEmpty()) {
        terminal.log("fe310: " + outcome.message());
      }
      writeResults(engine, outcome, seconds);
      return outcome.exitCode();
    }
  }

  private void writeResults(Engine engine, Outcome outcome, double seconds) {
    // After a disagreement the memories stay as they were, so that the run can be repeated.
    if (outcome.exitCode() != Outcome.DISAGREEMENT) {
      memories.save(engine);
    }
    RunRequest.Outputs outputs = request.outputs();
    if (outputs.stats() != null) {
      EngineKind kind = request.simulation().engine();
      AtomicFile.write(outputs.stats(), Reports.stats(kind, engine, outcome, seconds));
    }
    if (outputs.signature() != null && signature != null) {
      AtomicFile.write(outputs.signature(), Reports.signature(signature, engine));
    }
  }

  private RtlEngine startRtl() {
    boolean checks = request.simulation().engine() == EngineKind.COSIM;
    return RtlEngine.start(
        simulator().open(boardSetup()),
        () -> checks ? Observer.lockstep(modelSetup()) : Observer.rtlOnly(modelSetup()));
  }

  private ChipSimulator simulator() {
    return ChipSimulator.of(request.config(), request.simulation().optimization());
  }

  private BoardSetup boardSetup() {
    var setup = new BoardSetup(program).flash(memories.flash()).otp(memories.otp());
    if (request.simulation().powerUpSeed() != null) {
      setup.randomPowerUp(request.simulation().powerUpSeed());
    }
    if (request.simulation().engine() != EngineKind.COSIM) {
      setup.withoutDeviceLog();
    }
    if (request.outputs().wave() != null) {
      setup.waveform(request.outputs().wave(), request.outputs().waveFrom());
    }
    return setup;
  }

  private Setup modelSetup() {
    var setup = new Setup(request.config(), program).flash(memories.flash()).otp(memories.otp());
    if (request.simulation().powerUpSeed() != null) {
      setup.randomPowerUp();
    }
    setup.notices(text -> System.err.println("fe310: " + text));
    if (request.outputs().trace() != null) {
      setup.trace(request.outputs().trace());
    }
    return setup;
  }
}
