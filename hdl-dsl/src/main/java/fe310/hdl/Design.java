package fe310.hdl;

import fe310.hdl.internal.check.ClockAnalysis;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.spinal.SpinalBridge;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An elaborated and checked module with all its children. Making one writes no file and prints only
 * its warnings, and several threads may each make their own.
 *
 * @param <T> the top module
 */
public final class Design<T extends Module> {
  private static final String WARNINGS_PROPERTY = "fe310.warnings";

  private final T top;
  private final Netlist netlist;
  private final List<DesignWarning> warnings;

  private Design(T top, Netlist netlist, List<DesignWarning> warnings) {
    this.top = top;
    this.netlist = netlist;
    this.warnings = warnings;
  }

  /**
   * Runs a module's constructor, once: {@code Design.of(() -> new Blinker(10))}. Warnings go to
   * standard error, unless {@code -Dfe310.warnings=error} makes every design {@link #strict}.
   *
   * @throws DesignException for the first mistake in the design
   */
  public static <T extends Module> Design<T> of(Supplier<T> constructor) {
    String mode = System.getProperty(WARNINGS_PROPERTY, "print");
    return switch (mode) {
      case "print" -> elaborate(constructor, false);
      case "error" -> elaborate(constructor, true);
      default ->
          throw new IllegalArgumentException(
              "-D" + WARNINGS_PROPERTY + " takes print or error, not '" + mode + "'");
    };
  }

  /** The same as {@link #of}, but the first warning is a {@link DesignException} too. */
  public static <T extends Module> Design<T> strict(Supplier<T> constructor) {
    return elaborate(constructor, true);
  }

  private static <T extends Module> Design<T> elaborate(Supplier<T> constructor, boolean strict) {
    var elaboration = new Elaboration();
    Design<T> design;
    try {
      T top = elaboration.run(constructor);
      Netlist netlist = elaboration.library.finish(elaboration.boxFiles.takenNames());
      ClockAnalysis.of(netlist.modules());
      design = new Design<>(top, netlist, elaboration.warnings.list());
    } catch (DesignException mistake) {
      // A warning is often the cause of the mistake.
      elaboration.warnings.list().forEach(System.err::println);
      throw mistake;
    }
    for (DesignWarning warning : design.warnings) {
      if (strict) {
        throw new DesignException(warning.source(), warning.problem(), warning.fix());
      }
      System.err.println(warning);
    }
    return design;
  }

  /** The warnings, in the order in which they were found. */
  public List<DesignWarning> warnings() {
    return warnings;
  }

  /** The Java object, whose fields identify the ports. */
  public T top() {
    return top;
  }

  public Netlist netlist() {
    return netlist;
  }

  /** The same top around a changed netlist, which must keep the ports that it had. */
  public Design<T> withNetlist(Netlist changed) {
    return new Design<>(top, changed, warnings);
  }

  /** The port of the top module that a signal is. */
  public Net portOf(Signal<?> signal) {
    String name = top.builder.portNames.get(signal.node);
    if (name == null) {
      throw new IllegalArgumentException(signal + " is not a port of " + netlist.top().name());
    }
    return netlist.top().net(name).orElseThrow();
  }

  /**
   * The name that a signal at any depth has in the Verilog, below the top module, such as {@code
   * fifo.level}.
   *
   * @throws IllegalArgumentException if it has no wire there, as when nothing reads it
   */
  public String pathOf(Signal<?> signal) {
    Node whole = signal.node.whole();
    Node node = whole.width == signal.width() && !whole.isComputed() ? whole : signal.node;
    return path(node.owner, node, signal);
  }

  public String pathOf(Memory memory) {
    return path(memory.label.owner, memory.draft, Mistakes.describe(memory.label));
  }

  private String path(@Nullable ModuleDraft owner, Object thing, Object subject) {
    if (owner == null) {
      throw new IllegalArgumentException(subject + " is no part of " + netlist.top().name());
    }
    String name = owner.verilogNames.get(thing);
    if (name == null) {
      throw new IllegalArgumentException(
          subject
              + " has no wire of its own in the Verilog of "
              + owner.moduleName
              + "; probe(...) gives it one");
    }
    return owner == top.builder ? name : path(owner.parent, owner, subject) + "." + name;
  }

  /** What {@link Hdl#probe(String, Signal)} has declared, for every instance. */
  public List<Probe> probes() {
    return top.builder.probePaths.stream()
        .map(probe -> new Probe(probe.getKey(), probe.getValue()))
        .toList();
  }

  /** Verilog-2005 by file name, a file a module. The same design always gives the same text. */
  public SortedMap<String, String> verilog() {
    return SpinalBridge.verilog(netlist);
  }
}
