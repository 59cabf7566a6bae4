package fe310.sim.internal.jtag;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Optimization;
import fe310.sim.Program;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.lockstep.Finding;
import fe310.sim.internal.lockstep.Observer;
import fe310.sim.internal.lockstep.Setup;
import fe310.sim.internal.run.Debugger;
import fe310.sim.internal.run.RtlEngine;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.software.OpenOcdFiles;
import fe310.soc.internal.toolchain.ChipTools;
import fe310.tools.internal.process.Command;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A chip in lockstep, with the installed OpenOCD and GDB on free loopback ports. */
final class DebugRig implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  /** The reset takes about 110,000 of these, and the rest is enough for a boot from flash. */
  private static final long BOOT_CYCLES = 200_000;

  /** Longer than any of the programs with which OpenOCD resumes. */
  private static final long RESUME_CYCLES = 20_000;

  private final ChipConfig config;
  private final Program program;
  private final RtlEngine engine;
  private final Debugger debugger = new Debugger(0, message -> {});
  private final StringBuilder output = new StringBuilder();

  /** Boots the program. */
  DebugRig(ChipConfig config, Program program) {
    this.config = config;
    this.program = program;
    Board board = ChipSimulator.of(config, Optimization.FULL).open(new BoardSetup(program));
    engine = RtlEngine.start(board, () -> Observer.lockstep(new Setup(config, program)));
    run(BOOT_CYCLES);
  }

  int address(String symbol) {
    return program.symbol(symbol).orElseThrow();
  }

  /** Runs OpenOCD on Tcl commands, which must all succeed, and returns its log. */
  String openOcd(String script) {
    // Only a command at the top level shows its result, so the tests echo what they want to see.
    String commands = "init\n" + script + "\nshutdown";
    return finish(OpenOcd.command(config, debugger.port(), 0, commands));
  }

  /** The same with the configuration for boards, and the simulator as its adapter. */
  String openOcdForBoard(String script) {
    String setUp =
        """
        adapter driver remote_bitbang; remote_bitbang host 127.0.0.1; remote_bitbang port %d
        gdb_port disabled; telnet_port disabled; tcl_port disabled
        """
            .formatted(debugger.port());
    return finish(ChipTools.OPENOCD.command("-c", setUp + OpenOcdFiles.forBoard(config) + script));
  }

  /** Runs GDB on its commands, one a line, and returns what it printed. */
  @SuppressWarnings("try") // OpenOCD serves GDB for as long as it is open.
  String gdb(Path elf, String script) {
    var port = new CompletableFuture<Integer>();
    List<String> errors = new CopyOnWriteArrayList<>();
    try (var unused = new OpenOcd(config, debugger.port(), 0, port::complete, errors::add)) {
      serveUntil(port.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)::isDone);
      List<String> arguments = new ArrayList<>(List.of("-ex", "set remotetimeout 600"));
      arguments.addAll(List.of("-ex", "set osabi none"));
      arguments.addAll(List.of("-ex", "target extended-remote 127.0.0.1:" + port.join()));
      script.lines().forEach(line -> arguments.addAll(List.of("-ex", line)));
      String printed = finish(ChipTools.GDB.command("-nx", "-batch", elf, arguments));
      awaitResume(errors);
      assertThat(errors).as("OpenOCD's errors, after:\n%s", printed).isEmpty();
      return printed;
    }
  }

  /**
   * Runs up to five instructions from the debug RAM of version 0.11, with no OpenOCD, and resumes.
   */
  void runInDebugMode(int... instructions) {
    JtagCable cable = dbus();
    int count = instructions.length;
    for (int i = 0; i < count; i++) {
      cable.write(i, Integer.toUnsignedLong(instructions[i]));
    }
    cable.writeResume(count, JtagCable.INTERRUPT);
    run(RESUME_CYCLES);
  }

  int debugRam(int word) {
    return (int) dbus().read(word).data();
  }

  private JtagCable dbus() {
    var cable = new JtagCable(engine::playJtag);
    cable.select(JtagCable.DBUS);
    return cable;
  }

  void run(long cycles) {
    long end = engine.cycles() + cycles;
    serveUntil(() -> engine.cycles() >= end);
  }

  /** Runs until the program stores to tohost, and returns its exit code. */
  int runToExit() {
    long end = engine.cycles() + 10 * BOOT_CYCLES;
    serveUntil(() -> engine.verdict().isPresent() || engine.cycles() >= end);
    engine.drainConsole();
    return engine.verdict().orElseThrow(() -> new AssertionError(engine.position())) >> 1;
  }

  /** All that the UART has printed. */
  String output() {
    return output.append(new String(engine.takeOutput(), UTF_8)).toString();
  }

  int word(String symbol) {
    return engine.word(address(symbol));
  }

  @Override
  public void close() {
    try (engine;
        debugger) {
      engine.catchUp();
      requireAgreement();
      assertThat(engine.checked()).as("instructions compared with the model").isPositive();
    }
  }

  /** OpenOCD resumes the hart only once GDB has gone, and never if it has failed. */
  private void awaitResume(List<String> errors) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    long lastHalted = engine.cycles();
    while (errors.isEmpty() && engine.cycles() < lastHalted + RESUME_CYCLES) {
      assertThat(deadline - System.nanoTime()).as("time left for the hart to resume").isPositive();
      run(1);
      lastHalted = engine.board().isHartHalted() ? engine.cycles() : lastHalted;
    }
  }

  private String finish(Command command) {
    var running =
        CompletableFuture.supplyAsync(
            command.timeout(PATIENCE)::run, task -> new Thread(task).start());
    serveUntil(running::isDone);
    Command.Result result = running.join();
    assertThat(result.exitCode()).as(result.log()).isZero();
    return result.log();
  }

  private void serveUntil(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      debugger.advance(engine, Board.NO_LIMIT, Board.NO_LIMIT);
      requireAgreement();
    }
  }

  private void requireAgreement() {
    engine
        .finding()
        .filter(finding -> finding.kind() == Finding.Kind.MISMATCH)
        .ifPresent(
            mismatch -> {
              throw new AssertionError(mismatch.report());
            });
  }
}
