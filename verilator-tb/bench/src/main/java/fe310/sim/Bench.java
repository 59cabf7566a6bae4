package fe310.sim;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.Word;
import fe310.hdl.netlist.Net;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.sim.internal.verilator.Port;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One module running in Verilator, driven through its own port fields.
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
 * one thread at a time.
 *
 * @param <T> the module
 */
public final class Bench<T extends Module> implements AutoCloseable {
  private static final String CLOCK = "clk";

  /** A port of the design, and the simulator's ports for it, which differ only for a pad. */
  private record Terminal(String name, boolean signed, Port driven, Port read) {}

  private final Design<T> design;
  private final BenchShell shell;
  private final BenchResets resets;
  private final NativeDesign instance;
  private final Timeline timeline;
  private final IdentityHashMap<Signal<?>, Terminal> terminals = new IdentityHashMap<>();
  private boolean closed;

  Bench(
      Design<T> design,
      BenchShell shell,
      BenchResets resets,
      NativeDesign instance,
      @Nullable Path waveform) {
    this.design = design;
    this.shell = shell;
    this.resets = resets;
    this.instance = instance;
    boolean hasClock = instance.hasPort(CLOCK) && instance.port(CLOCK).isInput();
    timeline = new Timeline(instance, hasClock ? instance.port(CLOCK) : null, waveform != null);
    if (waveform != null) {
      instance.openWaveform(waveform);
    }
    // An asynchronous reset acts on its edge, so it starts released.
    resets.levels.forEach((input, level) -> terminalNamed(input).driven.set(level ? 0 : 1));
    timeline.settle();
    if (!resets.levels.isEmpty()) {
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
    set(pokable(terminalOf(input)).driven, value ? 1 : 0);
  }

  /** The value must fit an {@link SInt} as a signed number, and a {@code UInt} as either kind. */
  public void poke(Word<?> input, long value) {
    poke(pokable(terminalOf(input)), value);
  }

  public void poke(Word<?> input, BigInteger value) {
    Terminal terminal = pokable(terminalOf(input));
    requireFit(terminal, value.bitLength(), value.signum() < 0, value);
    if (terminal.driven.width() == 1) {
      set(terminal.driven, value.longValue());
    } else {
      terminal.driven.setBig(value);
      timeline.inputChanged();
    }
  }

  @SuppressWarnings("EnumOrdinal") // The position is the encoding.
  public <E extends Enum<E>> void poke(EnumSignal<E> input, E value) {
    set(pokable(terminalOf(input)).driven, value.ordinal());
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
    set(terminal.driven, value);
  }

  public boolean peek(Bit port) {
    return settled(port).get() != 0;
  }

  /** The value of a port of up to 64 bits; that of an {@link SInt} may be negative. */
  public long peek(Word<?> port) {
    int spare = Long.SIZE - port.width();
    if (spare < 0) {
      throw new IllegalArgumentException(
          terminalOf(port).name + " has " + port.width() + " bits; use peekBig");
    }
    long bits = settled(port).get();
    return port instanceof SInt ? bits << spare >> spare : bits;
  }

  public <E extends Enum<E>> E peek(EnumSignal<E> port) {
    E[] constants = port.type().getEnumConstants();
    int encoding = (int) settled(port).get();
    if (encoding >= constants.length) {
      throw new AssertionError(
          terminalOf(port).name
              + " is "
              + encoding
              + ", which is no "
              + port.type().getSimpleName());
    }
    return constants[encoding];
  }

  /** The value of a port of any width; that of an {@link SInt} may be negative. */
  public BigInteger peekBig(Word<?> port) {
    BigInteger bits = settled(port).getBig();
    boolean negative = port instanceof SInt && bits.testBit(port.width() - 1);
    return negative ? bits.subtract(BigInteger.ONE.shiftLeft(port.width())) : bits;
  }

  /** Runs to the next rising edge of the main clock. */
  public void step() {
    step(1);
  }

  public void step(long cycles) {
    instance.requireOpen();
    timeline.step(cycles);
  }

  /** Runs for some rising edges of a clock that {@link #clock} started. */
  public void step(Bit clock, long cycles) {
    Terminal terminal = terminalOf(clock);
    if (!timeline.drives(terminal.driven)) {
      throw new IllegalArgumentException(
          terminal.name + " is not running; call clock(signal, period) first");
    }
    timeline.step(terminal.driven, cycles);
  }

  /**
   * Steps until a condition holds, and returns how many cycles that took: 0 if it holds already.
   *
   * @throws AssertionError if it takes more than {@code limit}
   */
  public int stepUntil(BooleanSupplier condition, int limit) {
    int cycles = 0;
    for (; !condition.getAsBoolean(); cycles++) {
      if (cycles >= limit) {
        throw new AssertionError("still waiting after " + limit + " cycles, in cycle " + cycle());
      }
      step();
    }
    return cycles;
  }

  /** Steps until a port is 1. */
  public int stepUntil(Bit port, int limit) {
    return stepUntil(() -> peek(port), limit);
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
    timeline.drive(requireInput(terminalOf(input)).driven, periodNanoseconds);
  }

  /**
   * Asserts each input that resets a clock domain, whatever its name and polarity, for a few edges
   * of every running clock. A stopped clock gets as many if its registers need them for that.
   */
  public void reset() {
    if (resets.levels.isEmpty()) {
      throw new IllegalStateException(
          design.netlist().top().name()
              + " has no input that resets a clock domain; give a register an init, or start a new bench");
    }
    driveResets(true);
    pulseStoppedClocks();
    timeline.stepAll(resets.edges);
    pulseStoppedClocks();
    driveResets(false);
  }

  private void driveResets(boolean asserted) {
    resets.levels.forEach(
        (input, level) -> terminalNamed(input).driven.set(level == asserted ? 1 : 0));
    timeline.inputChanged();
    timeline.settle();
  }

  private void pulseStoppedClocks() {
    List<Port> stopped =
        resets.clocks.stream()
            .map(clock -> terminalNamed(clock).driven)
            .filter(port -> !timeline.drives(port))
            .toList();
    for (int change = 0; change < 2 * resets.edges; change++) {
      stopped.forEach(port -> set(port, port.get() ^ 1));
    }
  }

  /** Writes the counts of a build with {@code --coverage}, for {@code verilator_coverage}. */
  public void writeCoverage(Path file) {
    instance.writeCoverage(file);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      timeline.dump();
      instance.close();
    }
  }

  /** A single bit may be a clock or an asynchronous reset, so each change of one is an event. */
  private void set(Port port, long value) {
    boolean isEdge = port.width() == 1 && port.get() != (value & 1);
    port.set(value);
    timeline.inputChanged();
    if (isEdge) {
      timeline.settle();
    }
  }

  private Port settled(Signal<?> signal) {
    Port port = terminalOf(signal).read;
    timeline.settle();
    return port;
  }

  private Terminal terminalOf(Signal<?> signal) {
    instance.requireOpen();
    return terminals.computeIfAbsent(
        signal, key -> terminal(design.portOf(key).name(), key instanceof SInt));
  }

  private Terminal terminalNamed(String name) {
    return terminal(name, design.netlist().top().net(name).filter(Net::signed).isPresent());
  }

  private Terminal terminal(String name, boolean signed) {
    return new Terminal(
        name, signed, instance.port(shell.driven(name)), instance.port(shell.read(name)));
  }

  private Terminal pokable(Terminal terminal) {
    if (timeline.drives(requireInput(terminal).driven)) {
      throw new IllegalArgumentException(terminal.name + " is a running clock and cannot be poked");
    }
    return terminal;
  }

  private static Terminal requireInput(Terminal terminal) {
    if (!terminal.driven.isInput()) {
      throw new IllegalArgumentException(terminal.name + " is an output, which the module drives");
    }
    return terminal;
  }

  private static void requireFit(
      Terminal terminal, int bitsBelowSign, boolean negative, Number value) {
    int width = terminal.driven.width();
    if (bitsBelowSign + (negative || terminal.signed ? 1 : 0) <= width) {
      return;
    }
    String problem = value + " does not fit the " + width + " bits of " + terminal.name;
    throw new IllegalArgumentException(
        bitsBelowSign == width && !negative ? problem + " as a signed number" : problem);
  }
}
