package fe310.sim.internal.coverage;

import fe310.hdl.Design;
import fe310.hdl.netlist.ModuleDef;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.tools.internal.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Verilator's line and toggle counts for the modules of one reference design.
 *
 * <p>A module in any other design counts too if its Verilog is the same but for module names, so a
 * block that is tested alone is credited to the design that holds it.
 */
public final class CodeCoverage {
  /** A heading comment, a module's own name, or that of a child. */
  private static final Pattern MODULE_NAMES =
      Pattern.compile("(?m)^//.*|^module \\w+|^  \\w+(?= \\w+ \\()");

  /** Marks a build as ours, and says of which design. The Verilog never uses the macro. */
  private static final String MARK = "-DCOVERED_DESIGN=";

  /** Counting toggles makes a simulation tens of times slower. */
  public enum Measure {
    LINES,
    LINES_AND_TOGGLES
  }

  private record Credit(ModuleCoverage module, int instances) {}

  private final Path folder;
  private final Path scratch;
  private final NavigableMap<String, ModuleCoverage> modules = new TreeMap<>();
  private final Map<String, String> shapes = new TreeMap<>();
  private final Map<String, Map<String, Credit>> creditsByMark = new HashMap<>();

  /** Follows those modules of the reference that the filter accepts, working in a folder. */
  public CodeCoverage(Design<?> reference, Predicate<ModuleDef> counted, Path folder) {
    this.folder = folder;
    scratch = folder.resolve("last-run.dat");
    Map<String, String> files = reference.verilog();
    var constants = new ConstantBits(reference.netlist());
    for (ModuleDef module : reference.netlist().modules()) {
      if (counted.test(module)) {
        String verilog = Objects.requireNonNull(files.get(module.name() + ".v"));
        modules.put(
            module.name(),
            new ModuleCoverage(
                module.name(), verilog, (net, bit) -> constants.isConstant(module, net, bit)));
        shapes.put(module.name(), shapeOf(verilog));
      }
    }
  }

  /** The flags that make a build of the design count; none if it has no module of ours. */
  public synchronized List<String> flagsFor(Design<?> design, Measure measure) {
    var instances = new HashMap<String, Integer>();
    design
        .netlist()
        .forEachInstance((path, module) -> instances.merge(module.name(), 1, Integer::sum));
    var credits = new HashMap<String, Credit>();
    instances.forEach(
        (name, count) ->
            twinOf(name, design.verilog().getOrDefault(name + ".v", ""))
                .ifPresent(twin -> credits.put(name, new Credit(twin, count))));
    if (credits.isEmpty()) {
      return List.of();
    }
    String mark = MARK + Integer.toUnsignedString(design.verilog().hashCode());
    creditsByMark.put(mark, credits);
    return switch (measure) {
      case LINES -> List.of(mark, "--coverage-line");
      case LINES_AND_TOGGLES ->
          List.of(
              mark,
              "--coverage-line",
              "--coverage-toggle",
              leavingOutOthers(design, credits.keySet()));
    };
  }

  /** A Verilator configuration file that spares other modules the cost of counting. */
  private String leavingOutOthers(Design<?> design, Set<String> credited) {
    String text =
        design.netlist().modules().stream()
            .map(ModuleDef::name)
            .filter(name -> !credited.contains(name))
            .map(name -> "coverage_off -file \"*/" + name + ".v\"\n")
            .collect(Collectors.joining("", "`verilator_config\n", ""));
    // The build cache sees only the name, so the name follows the text.
    Path file = folder.resolve("off-%08x.vlt".formatted(text.hashCode()));
    AtomicFile.write(file, text);
    return file.toAbsolutePath().toString();
  }

  /** Whether the instance was built with {@link #flagsFor}. */
  public synchronized boolean counts(NativeDesign instance) {
    return instance.flags().stream().anyMatch(creditsByMark::containsKey);
  }

  /** Adds what an instance has counted so far. */
  public synchronized void collect(NativeDesign instance) {
    for (String flag : instance.flags()) {
      if (creditsByMark.containsKey(flag)) {
        instance.writeCoverage(scratch);
        read(creditsByMark.get(flag));
      }
    }
  }

  public Collection<ModuleCoverage> modules() {
    return modules.values();
  }

  public Tally total(Function<ModuleCoverage, Tally> measure) {
    return modules().stream().map(measure).reduce(Tally.NONE, Tally::plus);
  }

  private void read(Map<String, Credit> credits) {
    try (Stream<String> lines = Files.lines(scratch)) {
      lines
          .filter(Point::isPoint)
          .map(Point::parse)
          .forEach(
              point -> {
                Credit credit = credits.get(point.module());
                if (credit != null) {
                  credit.module().add(point, credit.instances());
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Modules that differ only in their children have one shape, so the same name goes first. */
  private Optional<ModuleCoverage> twinOf(String name, String verilog) {
    String shape = shapeOf(verilog);
    return Stream.concat(Stream.of(name), shapes.keySet().stream())
        .filter(candidate -> shape.equals(shapes.get(candidate)))
        .findFirst()
        .map(modules::get);
  }

  private static String shapeOf(String verilog) {
    return MODULE_NAMES.matcher(verilog).replaceAll("");
  }
}
