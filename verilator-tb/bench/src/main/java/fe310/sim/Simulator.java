package fe310.sim;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.netlist.Property;
import fe310.sim.internal.engine.Engine;
import fe310.sim.internal.engine.IcarusEngine;
import fe310.sim.internal.verilator.DesignLibrary;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.sim.internal.verilator.VerilatorBuild;
import fe310.tools.internal.structure.ResetInputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A module made ready for simulation. The first {@link #start} builds it with Verilator, unless the
 * build is cached; each further one costs microseconds, so a test class keeps one in a constant.
 *
 * <p>It is immutable and may be shared between threads. Each option returns a changed copy.
 *
 * @param <T> the module
 */
public final class Simulator<T extends Module> {
  private record BuildOptions(
      Optimization optimization, List<String> flags, boolean traces, boolean exposes) {}

  private static final String EXPOSE_ALL =
      "`verilator_config\npublic_flat_rd -module \"*\" -var \"*\"\n";

  private final Design<T> design;
  private final BenchShell shell;
  private final ResetInputs resets;
  private Map<BuildOptions, DesignLibrary> libraries;
  private Watcher watcher = Watcher.NONE;
  private Optimization optimization = Optimization.NONE;
  private List<String> flags = List.of();
  private @Nullable Path waveform;
  private @Nullable Long powerUpSeed;
  private boolean exposes;
  private boolean inIcarus;
  private Consumer<String> printer = line -> System.out.println(line);

  private Simulator(
      Design<T> design,
      BenchShell shell,
      ResetInputs resets,
      Map<BuildOptions, DesignLibrary> libraries) {
    this.design = design;
    this.shell = shell;
    this.resets = resets;
    this.libraries = libraries;
  }

  /** Elaborates a module: {@code Simulator.of(() -> new Blinker(8))}. */
  public static <T extends Module> Simulator<T> of(Supplier<T> constructor) {
    return of(Design.of(constructor));
  }

  public static <T extends Module> Simulator<T> of(Design<T> design) {
    return new Simulator<>(
        design,
        new BenchShell(design.netlist()),
        new ResetInputs(design.netlist()),
        new ConcurrentHashMap<>());
  }

  public Design<T> design() {
    return design;
  }

  /** The default is {@link Optimization#NONE}. */
  public Simulator<T> optimization(Optimization level) {
    Simulator<T> changed = copy();
    changed.optimization = level;
    return changed;
  }

  /** Sets more arguments for Verilator, such as {@code --coverage}. */
  public Simulator<T> verilatorFlags(String... arguments) {
    Simulator<T> changed = copy();
    changed.flags = List.of(arguments);
    return changed;
  }

  /** Records every signal in an FST file, which is complete when the bench is closed. */
  public Simulator<T> waveform(Path file) {
    Simulator<T> changed = copy();
    changed.waveform = file;
    return changed;
  }

  /**
   * Gives random values, not zero, to memories, to registers that have no reset, and to
   * don't-cares.
   */
  public Simulator<T> randomPowerUp(long seed) {
    Simulator<T> changed = copy();
    changed.powerUpSeed = seed;
    return changed;
  }

  /**
   * Lets a bench peek at signals and memories at any depth, which Verilator would optimise away.
   */
  public Simulator<T> peekInside() {
    Simulator<T> changed = copy();
    changed.exposes = true;
    return changed;
  }

  /**
   * Runs in Icarus Verilog, which is far slower than Verilator but has four states. State with no
   * reset starts unknown, and so is a don't-care value; see {@link Bench#peekBits}.
   */
  public Simulator<T> icarus() {
    Simulator<T> changed = copy();
    changed.inIcarus = true;
    return changed;
  }

  /** Takes each line of the hardware's {@code print} statements, in place of standard output. */
  public Simulator<T> onPrint(Consumer<String> listener) {
    Simulator<T> changed = copy();
    changed.printer = Objects.requireNonNull(listener);
    return changed;
  }

  /** With builds of its own, since the watcher changes them. */
  Simulator<T> watchedBy(Watcher newWatcher) {
    Simulator<T> changed = copy();
    changed.watcher = newWatcher;
    changed.libraries = new ConcurrentHashMap<>();
    return changed;
  }

  /** A new instance of the module, just out of reset, with every other input at 0. */
  public Bench<T> start() {
    Engine engine = inIcarus ? startIcarus() : startVerilator();
    try {
      if (waveform != null) {
        engine.openWaveform(waveform);
      }
      var terminals = new Terminals(design, engine, exposes);
      var timeline =
          new Timeline(engine, terminals.mainClock(), waveform != null, prints() ? printer : null);
      return new Bench<>(design, resets, engine, terminals, timeline);
    } catch (RuntimeException | HardwareAssertionError e) {
      engine.close();
      throw e;
    }
  }

  private Engine startIcarus() {
    if (!watcher.equals(Watcher.NONE)) {
      throw new IllegalStateException(
          "coverage and planted faults need Verilator, so they cannot go with icarus()");
    }
    if (powerUpSeed != null || !flags.isEmpty()) {
      throw new IllegalStateException(
          (flags.isEmpty() ? "randomPowerUp" : "verilatorFlags")
              + " is an option of Verilator, so it cannot go with icarus()");
    }
    return IcarusEngine.start(design, exposes);
  }

  private Engine startVerilator() {
    var options = new BuildOptions(optimization, flags, waveform != null, exposes);
    DesignLibrary library = libraries.computeIfAbsent(options, this::build);
    NativeDesign instance =
        powerUpSeed == null ? library.create() : library.createRandom(powerUpSeed);
    return new VerilatorEngine(instance, shell, watcher);
  }

  private boolean prints() {
    return design.netlist().modules().stream()
        .flatMap(module -> module.properties().stream())
        .anyMatch(property -> property.kind() == Property.Kind.PRINT);
  }

  private DesignLibrary build(BuildOptions options) {
    Design<T> built = shell.around(watcher.transform(Instrumentation.current().transform(design)));
    var build =
        VerilatorBuild.of(built, options.optimization())
            .withExactLogic()
            .withFlags(
                Stream.concat(options.flags().stream(), watcher.verilatorFlags().stream())
                    .toList());
    if (options.exposes()) {
      build = build.withSource("fe310-bench.vlt", EXPOSE_ALL);
    }
    return (options.traces() ? build.withWaveforms() : build).load();
  }

  private Simulator<T> copy() {
    var copy = new Simulator<>(design, shell, resets, libraries);
    copy.optimization = optimization;
    copy.flags = flags;
    copy.waveform = waveform;
    copy.powerUpSeed = powerUpSeed;
    copy.exposes = exposes;
    copy.inIcarus = inIcarus;
    copy.printer = printer;
    copy.watcher = watcher;
    return copy;
  }
}
