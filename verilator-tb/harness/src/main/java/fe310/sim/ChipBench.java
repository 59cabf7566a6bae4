package fe310.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.PinChange;
import fe310.sim.internal.diagnosis.Diagnosis;
import fe310.sim.internal.lockstep.Finding;
import fe310.sim.internal.run.PinsVcd;
import fe310.sim.internal.run.RtlEngine;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.TopPort;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The whole chip on a simulated HiFive1, for a test to drive.
 *
 * <pre>{@code
 * try (var chip = ChipBench.boot(Path.of("button.elf"))) {
 *   chip.runUntilOutput("ready", 1_000_000);
 *   chip.drive(Pin.GPIO18, true);
 *   chip.runUntil(Pin.GREEN_LED, false, 10_000);
 * }
 * }</pre>
 *
 * <p>Every instruction, output pin and interrupt line is checked against the golden model. A method
 * that runs the chip throws an {@link AssertionError} if they disagree, if a hardware assertion
 * fails, if the stack overflows, if the chip and the test drive a pin to opposite levels, or if
 * what it waits for does not come. Limits are hfclk cycles from the call. A bench is for one thread
 * at a time.
 */
public final class ChipBench implements BoardDevice.Pins, AutoCloseable {
  /** A pin's change to a level, and when it came. */
  public record Edge(Duration time, boolean high) {}

  private final Program program;
  private final RtlEngine engine;
  private final Diagnosis diagnosis;
  private final @Nullable PinsVcd vcd;
  private final BenchPins pins;
  private final BoardDevice.Pins testsPins;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  /** Where {@link #runUntilOutput} goes on searching, in characters. */
  private int searched;

  ChipBench(
      ChipConfig config,
      Program program,
      RtlEngine engine,
      Diagnosis diagnosis,
      @Nullable PinsVcd vcd) {
    this.diagnosis = diagnosis;
    this.program = program;
    this.engine = engine;
    this.vcd = vcd;
    pins = new BenchPins(engine, TopPort.allOf(config));
    testsPins = pins.newDriver();
  }

  /** Powers on an FE310-G000 that holds an ELF, Intel HEX or raw flash image. */
  public static ChipBench boot(Path program) {
    return builder(ChipConfig.g000()).boot(program);
  }

  /** For another chip, or for options such as a waveform. */
  public static ChipBenchBuilder builder(ChipConfig config) {
    return new ChipBenchBuilder(config);
  }

  public void run(long cycles) {
    advance(() -> false, later(cycles), Board.NO_LIMIT);
  }

  /** Lets simulated time pass, whatever the clock's frequency. */
  public void run(Duration time) {
    long picoseconds = Math.multiplyExact(time.toNanos(), BenchPins.PICOSECONDS_PER_NANOSECOND);
    advance(() -> false, Board.NO_LIMIT, Math.addExact(engine.picoseconds(), picoseconds));
  }

  /**
   * Runs until the program has stored its verdict to {@code tohost} and the UART has drained.
   *
   * @return the exit code: 0 for a pass
   */
  public int runToExit(long limit) {
    await("the program to exit", () -> engine.verdict().isPresent(), limit);
    engine.drainConsole();
    finishRun();
    return engine.verdict().orElseThrow() >> 1;
  }

  /** Runs until the program prints a text, after the one that the last such call found. */
  public void runUntilOutput(String text, long limit) {
    await("the text \"" + text + "\"", () -> output().indexOf(text, searched) >= 0, limit);
    searched = output().indexOf(text, searched) + text.length();
  }

  /** Runs to the cycle in which a pin has a level; not at all if it has it already. */
  public void runUntil(Pin pin, boolean high, long limit) {
    engine.interruptOn(pin.mask());
    await(pin + " to be " + (high ? "high" : "low"), () -> isHigh(pin) == high, limit);
  }

  /** All that UART0 has sent, as UTF-8. */
  public String output() {
    return output.toString(UTF_8);
  }

  /** Queues text for UART0, which gets each byte when its receiver has room. */
  public void type(String text) {
    engine.type(text.getBytes(UTF_8));
  }

  @Override
  public boolean isHigh(Pin pin) {
    return testsPins.isHigh(pin);
  }

  @Override
  public void drive(Pin pin, boolean high) {
    testsPins.drive(pin, high);
    pins.updateDevices();
  }

  @Override
  public void release(Pin pin) {
    testsPins.release(pin);
    pins.updateDevices();
  }

  /**
   * Sets an input that a block of your own gives the chip, such as {@code adc_sample}. All start at
   * 0, and the next edge sees the new value.
   */
  public void poke(String port, long value) {
    pins.poke(port, value);
    pins.updateDevices();
  }

  /** The bits of such a port, an input or an output. */
  public long peek(String port) {
    return pins.peek(port);
  }

  /** A list that grows by each change of the pin from now on. */
  public List<Edge> watch(Pin pin) {
    List<Edge> edges = new ArrayList<>();
    boolean first = isHigh(pin);
    engine.log(
        pin.mask(),
        change -> {
          boolean level = edges.isEmpty() ? first : edges.get(edges.size() - 1).high();
          if (change.isHigh(pin) != level) {
            edges.add(new Edge(timeOf(change), !level));
          }
        });
    return Collections.unmodifiableList(edges);
  }

  public void attach(BoardDevice device) {
    pins.attach(device);
  }

  @Override
  public Duration time() {
    return testsPins.time();
  }

  /** The periods of hfclk since power-on. */
  public long cycles() {
    return engine.cycles();
  }

  public long instructions() {
    return engine.instructions();
  }

  /** An aligned word of the DTIM. */
  public int readWord(int address) {
    return engine.word(address);
  }

  /** The word of the DTIM at a symbol of the program. */
  public int readWord(String symbol) {
    return readWord(
        program
            .symbol(symbol)
            .orElseThrow(() -> new IllegalArgumentException(program + " has no symbol " + symbol)));
  }

  /** Completes the waveform and the other files. */
  @Override
  public void close() {
    try (engine) {
      if (vcd != null) {
        vcd.close();
      }
    }
  }

  private void await(String what, BooleanSupplier hasCome, long limit) {
    // A stuck program is no reason to give up early: its peripherals and our devices run on.
    advance(hasCome, later(limit), Board.NO_LIMIT);
    if (!hasCome.getAsBoolean()) {
      String cause = engine.finding().map(Finding::report).orElseGet(engine::position);
      throw new AssertionError(
          "still waiting for %s in cycle %d.\n%s\nIt has printed: \"%s\""
              .formatted(what, cycles(), cause, output()));
    }
  }

  private void advance(BooleanSupplier done, long cycleLimit, long picosecondLimit) {
    while (!done.getAsBoolean()
        && cycles() < cycleLimit
        && engine.picoseconds() < picosecondLimit) {
      engine.run(cycleLimit, Math.min(picosecondLimit, pins.nextAlarm()));
      output.writeBytes(engine.takeOutput());
      pins.updateDevices();
      throwAnyFailure();
    }
    finishRun();
  }

  private void finishRun() {
    output.writeBytes(engine.takeOutput());
    engine.catchUp();
    throwAnyFailure();
  }

  private void throwAnyFailure() {
    Finding finding = engine.finding().orElse(null);
    if (finding != null && finding.kind() == Finding.Kind.MISMATCH) {
      throw engine.board().failedAssertion().isPresent()
          ? new HardwareAssertionError(finding.report())
          : new AssertionError(finding.report());
    }
    if (diagnosis.hasStackOverflowed()) {
      throw new AssertionError(diagnosis.stackOverflow().orElseThrow());
    }
    if (engine.shortedPins() != 0) {
      Pin pin = Pin.gpio(Long.numberOfTrailingZeros(engine.shortedPins()));
      throw new AssertionError(
          "the chip and the test drive " + pin + " to opposite levels in cycle " + cycles());
    }
  }

  private long later(long cycles) {
    return cycles() + Math.min(cycles, Board.NO_LIMIT - cycles());
  }

  private static Duration timeOf(PinChange change) {
    return Duration.ofNanos(change.picoseconds() / BenchPins.PICOSECONDS_PER_NANOSECOND);
  }
}
