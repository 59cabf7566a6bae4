package fe310.sim;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.sim.internal.verilator.DesignLibrary;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.sim.internal.verilator.VerilatorBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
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
  private record BuildOptions(Optimization optimization, List<String> flags, boolean traces) {}

  private final Design<T> design;
  private final BenchShell shell;
  private final BenchResets resets;
  private final Map<BuildOptions, DesignLibrary> libraries;
  private Optimization optimization = Optimization.NONE;
  private List<String> flags = List.of();
  private @Nullable Path waveform;
  private @Nullable Long powerUpSeed;

  private Simulator(
      Design<T> design,
      BenchShell shell,
      BenchResets resets,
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
        new BenchShell(design.netlist().top()),
        new BenchResets(design.netlist()),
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

  /** Starts memories, and registers that have no reset, at random values instead of zero. */
  public Simulator<T> randomPowerUp(long seed) {
    Simulator<T> changed = copy();
    changed.powerUpSeed = seed;
    return changed;
  }

  /** A new instance of the module, just out of reset, with every other input at 0. */
  public Bench<T> start() {
    var options = new BuildOptions(optimization, flags, waveform != null);
    DesignLibrary library = libraries.computeIfAbsent(options, this::build);
    NativeDesign instance =
        powerUpSeed == null ? library.create() : library.createRandom(powerUpSeed);
    try {
      return new Bench<>(design, shell, resets, instance, waveform);
    } catch (RuntimeException | HardwareAssertionError e) {
      instance.close();
      throw e;
    }
  }

  private DesignLibrary build(BuildOptions options) {
    Design<T> built = shell.around(Instrumentation.current().transform(design));
    var build =
        VerilatorBuild.of(built, options.optimization())
            .withExactLogic()
            .withFlags(options.flags());
    return (options.traces() ? build.withWaveforms() : build).load();
  }

  private Simulator<T> copy() {
    var copy = new Simulator<>(design, shell, resets, libraries);
    copy.optimization = optimization;
    copy.flags = flags;
    copy.waveform = waveform;
    copy.powerUpSeed = powerUpSeed;
    return copy;
  }
}
