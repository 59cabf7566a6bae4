package fe310.sim;

import fe310.hdl.Bit;
import fe310.hdl.Data;
import fe310.hdl.Design;
import fe310.hdl.EnumSignal;
import fe310.hdl.Memory;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.Stream;
import fe310.hdl.Word;
import fe310.sim.Terminals.Terminal;
import fe310.sim.internal.engine.Engine;
import fe310.sim.internal.engine.Wire;
import fe310.tools.internal.structure.ResetInputs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One module running in a simulator, driven through its own port fields.
 *
 * <pre>{@code
 * try (var bench = Bench.of(() -> new Blinker(8))) {
 *   Blinker blinker = bench.dut();
 *   bench.poke(blinker.enable, true);
 *   bench.step(4);
 *   assertTrue(bench.peek(blinker.led));
 * }
 * }</pre>
 *
 * <p>A step ends just after a rising edge. Pokes show in the next peek, and the next edge samples
 * them. The bench drives the module's {@code clk}, with a period of 10 ns, and its resets. When an
 * assertion in the hardware fails, the call throws {@link HardwareAssertionError}. A bench is for
 * one thread at a time; {@link #fork} gives it concurrent drivers.
 *
 * @param <T> the module
 */
public final class Bench<T extends Module> implements AutoCloseable {
  private final Design<T> design;
  private final ResetInputs resets;
  private final Engine engine;
  private final Terminals terminals;
  private final Timeline timeline;
  private final Set<String> streamsInUse = new HashSet<>();
  private boolean closed;

  Bench(
      Design<T> design, ResetInputs resets, Engine engine, Terminals terminals, Timeline timeline) {
    this.design = design;
    this.resets = resets;
    this.engine = engine;
    this.terminals = terminals;
    this.timeline = timeline;
    // An asynchronous reset acts on its edge, so it starts released.
    resets.levels().forEach((input, level) -> terminalNamed(input).driven().set(level ? 0 : 1));
    timeline.settle();
    if (!resets.levels().isEmpty()) {
      reset();
    }
    timeline.endPowerUp();
  }

  /** Short for {@code Simulator.of(constructor).start()}. */
  public static <T extends Module> Bench<T> of(Supplier<T> constructor) {
    return Simulator.of(constructor).start();
  }

  /** The module under test, whose fields name the ports. */
  public T dut() {
    return design.top();
  }

  /** On a pad, a poke gives the level wherever the design leaves it floating. */
  public void poke(Bit input, boolean value) {
    set(pokable(terminalOf(input)).driven(), value ? 1 : 0);
  }

  /** The value must fit an {@link SInt} as a signed number, and a {@code UInt} as either kind. */
  public void poke(Word<?> input, long value) {
    poke(pokable(terminalOf(input)), value);
  }

  public void poke(Word<?> input, BigInteger value) {
    Terminal terminal = pokable(terminalOf(input));
    requireFit(terminal, value.bitLength(), value.signum() < 0, value);
    if (terminal.driven().width() == 1) {
      set(terminal.driven(), value.longValue());
    } else {
      terminal.driven().setBig(value);
      timeline.inputChanged();
    }
  }

  @SuppressWarnings("EnumOrdinal") // The position is the encoding.
  public <E extends Enum<E>> void poke(EnumSignal<E> input, E value) {
    set(pokable(terminalOf(input)).driven(), value.ordinal());
  }

  /** Pokes an input that has no field, by its name in the Verilog. */
  public void poke(String input, long value) {
    poke(requireInput(terminalNamed(input)), value);
  }

  private void poke(Terminal terminal, long value) {
    requireFit(
        terminal,
        Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value),
        value < 0,
        value);
    set(terminal.driven(), value);
  }

  /**
   * The level of a port or, with {@link Simulator#peekInside}, of a signal at any depth.
   *
   * @throws AssertionError if a four-state simulation has it unknown, as does any peek of a number
   */
  public boolean peek(Bit signal) {
    return known(terminals().any(signal)).get() != 0;
  }

  /** A value of up to 64 bits; that of an {@link SInt} may be negative. */
  public long peek(Word<?> signal) {
    return number(terminals().any(signal), "peekBig");
  }

  public <E extends Enum<E>> E peek(EnumSignal<E> signal) {
    E[] constants = signal.type().getEnumConstants();
    Terminal terminal = terminals().any(signal);
    int encoding = (int) known(terminal).get();
    if (encoding >= constants.length) {
      throw new AssertionError(
          terminal.name() + " is " + encoding + ", which is no " + signal.type().getSimpleName());
    }
    return constants[encoding];
  }

  /** A word of a memory, which needs {@link Simulator#peekInside}. */
  public long peek(Memory memory, int address) {
    return number(terminals().word(design.pathOf(memory), address), "peekBig");
  }

  /**
   * What no Java field holds, by the name of its probe or by its path in the Verilog, such as
   * {@code "fifo.level"} or {@code "fifo.entries[3]"}.
   */
  public long peek(String name) {
    return number(terminals().any(name), "peekBits");
  }

  /** A value of any width; that of an {@link SInt} may be negative. */
  public BigInteger peekBig(Word<?> signal) {
    BigInteger bits = known(terminals().any(signal)).getBig();
    boolean negative = signal instanceof SInt && bits.testBit(signal.width() - 1);
    return negative ? bits.subtract(BigInteger.ONE.shiftLeft(signal.width())) : bits;
  }

  public BigInteger peekBig(Memory memory, int address) {
    return known(terminals().word(design.pathOf(memory), address)).getBig();
  }

  /**
   * The bits, highest first, such as {@code "01xx"}. Only {@link Simulator#icarus} gives x or z.
   */
  public String peekBits(Signal<?> signal) {
    return settled(terminals().any(signal)).bits();
  }

  public String peekBits(String name) {
    return settled(terminals().any(name)).bits();
  }

  private long number(Terminal terminal, String wider) {
    int spare = Long.SIZE - terminal.read().width();
    if (spare < 0) {
      throw new IllegalArgumentException(
          terminal.name() + " has " + terminal.read().width() + " bits; use " + wider);
    }
    long bits = known(terminal).get();
    return terminal.signed() ? bits << spare >> spare : bits;
  }

  /** Runs to the next rising edge of the main clock. */
  public void step() {
    step(1);
  }

  public void step(long cycles) {
    requireOpen();
    timeline.step(cycles);
  }

  /** Runs for some rising edges of a clock that {@link #clock} started. */
  public void step(Bit clock, long cycles) {
    timeline.step(runningClock(clock), cycles);
  }

  Wire runningClock(Bit clock) {
    Terminal terminal = terminalOf(clock);
    if (!timeline.drives(terminal.driven())) {
      throw new IllegalArgumentException(
          terminal.name() + " is not running; call clock(signal, period) first");
    }
    return terminal.driven();
  }

  /**
   * Steps until a condition holds, and returns how many cycles that took: 0 if it holds already. A
   * driver looks only when the others have made their pokes; see {@link #settle}.
   *
   * @throws AssertionError if it takes more than {@code limit}
   */
  public int stepUntil(BooleanSupplier condition, int limit) {
    return stepUntil(condition, limit, () -> "still waiting");
  }

  int stepUntil(BooleanSupplier condition, int limit, Supplier<String> state) {
    int cycles = 0;
    for (settle(); !condition.getAsBoolean(); settle()) {
      if (cycles++ >= limit) {
        throw new AssertionError(state.get() + " after " + limit + " cycles, in cycle " + cycle());
      }
      step();
    }
    return cycles;
  }

  /** Steps until a port is 1. */
  public int stepUntil(Bit port, int limit) {
    return stepUntil(() -> peek(port), limit);
  }

  /**
   * Runs a part of the test beside the rest. The body starts at once, and where it steps, it waits
   * until the test's own steps have made that much time pass. Drivers take turns in the order of
   * their forks, so they need no locks. What one throws comes out of the test's step, and closing
   * the bench ends those that still run.
   */
  public Driver fork(Runnable body) {
    requireOpen();
    return new Driver(this, timeline.scheduler.fork(Objects.requireNonNull(body)));
  }

  /**
   * Holds a driver until the test and the other drivers have made this cycle's pokes, so that its
   * peeks show what the coming edge samples. The test itself has its turn last anyway.
   */
  public void settle() {
    timeline.scheduler.awaitOthers();
  }

  /** Drives an input stream with whole numbers, which may be {@link BigInteger}s. */
  public StreamSource<Number> source(Stream<? extends Word<?>> input) {
    return source(input, (Word<?> payload, Number item) -> poke(payload, whole(item)));
  }

  /** Drives an input stream with items of any type, given how to poke one into the payload. */
  public <P extends Data, V> StreamSource<V> source(
      Stream<? extends P> input, BiConsumer<P, V> poke) {
    claim(input.valid, "a source drives an input stream");
    var source = new StreamSource<V>(this, input, item -> poke.accept(input.payload, item));
    timeline.listen(source.handshake);
    return source;
  }

  /** Collects the numbers of an output stream. */
  public StreamSink<Long> sink(Stream<? extends Word<?>> output) {
    return sink(output, (Word<?> payload) -> peek(payload));
  }

  /** Collects items of any type, given how to peek one from the payload. */
  public <P extends Data, V> StreamSink<V> sink(Stream<? extends P> output, Function<P, V> peek) {
    String name = claim(output.ready, "a sink takes from an output stream");
    var sink = new StreamSink<V>(this, output, name, () -> peek.apply(output.payload));
    timeline.listen(sink.handshake);
    return sink;
  }

  /** Gives the name of the stream of which this is the bench's half of the handshake. */
  private String claim(Bit half, String rule) {
    Terminal terminal = terminalOf(half);
    String stream = terminal.name().replaceFirst("_(valid|ready)$", "");
    if (!terminal.driven().isInput()) {
      throw new IllegalArgumentException(rule + ", which " + stream + " is not");
    }
    if (!streamsInUse.add(terminal.name())) {
      throw new IllegalArgumentException(stream + " has a source or sink already");
    }
    return stream;
  }

  private static BigInteger whole(Number item) {
    try {
      return new BigDecimal(item.toString()).toBigIntegerExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new IllegalArgumentException(item + " is not a whole number", e);
    }
  }

  /** The rising edges of the main clock since the bench opened. */
  public long cycle() {
    return timeline.cycle();
  }

  /**
   * Runs an input as a clock from now on, or changes its period. In a module without {@code clk},
   * the first such input is the main clock.
   */
  public void clock(Bit input, long periodNanoseconds) {
    if (periodNanoseconds < 1) {
      throw new IllegalArgumentException("a period must be at least 1 ns: " + periodNanoseconds);
    }
    timeline.drive(requireInput(terminalOf(input)).driven(), periodNanoseconds);
  }

  /**
   * Asserts each input that resets a clock domain, whatever its name and polarity, for a few edges
   * of every running clock. A stopped clock gets as many if its registers need them for that.
   */
  public void reset() {
    if (resets.levels().isEmpty()) {
      throw new IllegalStateException(
          design.netlist().top().name()
              + " has no input that resets a clock domain; give a register an init, or start a new bench");
    }
    timeline.setResetting(true);
    driveResets(true);
    pulseStoppedClocks();
    timeline.stepAll(resets.edges());
    pulseStoppedClocks();
    driveResets(false);
    timeline.setResetting(false);
  }

  private void driveResets(boolean asserted) {
    resets
        .levels()
        .forEach((input, level) -> terminalNamed(input).driven().set(level == asserted ? 1 : 0));
    timeline.inputChanged();
    timeline.settle();
  }

  private void pulseStoppedClocks() {
    List<Wire> stopped =
        resets.clocks().stream()
            .map(clock -> terminalNamed(clock).driven())
            .filter(port -> !timeline.drives(port))
            .toList();
    for (int change = 0; change < 2 * resets.edges(); change++) {
      stopped.forEach(port -> set(port, port.get() ^ 1));
    }
  }

  /** Writes the counts of a build with {@code --coverage}, for {@code verilator_coverage}. */
  public void writeCoverage(Path file) {
    engine.writeCoverage(file);
  }

  @Override
  public void close() {
    if (!closed) {
      timeline.scheduler.close();
      closed = true;
      timeline.dump();
      engine.close();
    }
  }

  /** A single bit may be a clock or an asynchronous reset, so each change of one is an event. */
  private void set(Wire port, long value) {
    boolean isEdge = port.width() == 1 && port.get() != (value & 1);
    port.set(value);
    timeline.inputChanged();
    if (isEdge) {
      timeline.settle();
    }
  }

  private Wire settled(Terminal terminal) {
    timeline.settle();
    return terminal.read();
  }

  private Wire known(Terminal terminal) {
    Wire wire = settled(terminal);
    if (!wire.isKnown()) {
      throw new AssertionError(
          terminal.name() + " is " + wire.bits() + " in cycle " + cycle() + ", which is no number");
    }
    return wire;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the simulation is closed");
    }
  }

  private Terminals terminals() {
    requireOpen();
    return terminals;
  }

  private Terminal terminalOf(Signal<?> port) {
    return terminals().port(port);
  }

  private Terminal terminalNamed(String port) {
    return terminals().port(port);
  }

  private Terminal pokable(Terminal terminal) {
    if (timeline.drives(requireInput(terminal).driven())) {
      throw new IllegalArgumentException(
          terminal.name() + " is a running clock and cannot be poked");
    }
    return terminal;
  }

  private static Terminal requireInput(Terminal terminal) {
    if (!terminal.driven().isInput()) {
      throw new IllegalArgumentException(
          terminal.name() + " is an output, which the module drives");
    }
    return terminal;
  }

  private static void requireFit(
      Terminal terminal, int bitsBelowSign, boolean negative, Number value) {
    int width = terminal.driven().width();
    if (bitsBelowSign + (negative || terminal.signed() ? 1 : 0) <= width) {
      return;
    }
    String problem = value + " does not fit the " + width + " bits of " + terminal.name();
    throw new IllegalArgumentException(
        bitsBelowSign == width && !negative ? problem + " as a signed number" : problem);
  }
}
