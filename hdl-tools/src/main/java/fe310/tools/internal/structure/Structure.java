package fe310.tools.internal.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What {@code netlist.json} holds, member for member; {@code docs/netlist.schema.json} describes
 * each. What does not apply is empty, never null. A source is {@code folder/File.java:line}.
 */
public record Structure(
    String format,
    int version,
    String top,
    List<Definition> modules,
    List<Placement> hierarchy,
    List<Domain> domains,
    List<Crossing> crossings,
    List<Region> regions,
    List<Interrupt> interrupts,
    List<PinFunction> pins) {

  static final String FORMAT = "fe310-netlist";
  static final int VERSION = 1;

  /** A new index of the modules. */
  public Map<String, Definition> modulesByName() {
    return index(modules, Definition::name);
  }

  /** Indexes a list, keeping its order. */
  public static <T> Map<String, T> index(List<T> items, Function<T, String> key) {
    Map<String, T> index = new LinkedHashMap<>();
    items.forEach(item -> index.put(key.apply(item), item));
    return index;
  }

  /** The full name of something in the instance at a path. */
  public static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  /** Whether it has the fingerprints of the Verilog and the members that came with them. */
  boolean recordsVerilog() {
    return modules.stream().noneMatch(module -> module.verilog.isEmpty());
  }

  /**
   * One Verilog module. Its flip-flops leave out those of its children.
   *
   * @param verilog a fingerprint of its text; empty in the files of release 0.1.0
   * @param files a fingerprint of each of a black box's own files
   */
  public record Definition(
      String name,
      String javaClass,
      String description,
      String source,
      boolean blackBox,
      int flipFlops,
      List<Signal> signals,
      List<Memory> memories,
      List<Child> instances,
      List<Check> checks,
      String verilog,
      Map<String, String> files) {

    /** The Java class without its package. */
    public String className() {
      String simple = javaClass.replaceFirst(".*[.$]\\d*", "");
      return simple.isEmpty() ? name : simple;
    }
  }

  /**
   * A port, wire or register.
   *
   * @param logic a fingerprint of what drives it, which no source line affects
   */
  public record Signal(
      String name,
      String kind,
      int width,
      String bundle,
      String bundleType,
      String clock,
      String reset,
      String resetValue,
      String source,
      List<String> assignedAt,
      List<String> reads,
      String logic,
      String powerOnValue,
      Map<String, String> attributes,
      String comment) {
    public static final String INPUT = "input";
    public static final String OUTPUT = "output";
    public static final String WIRE = "wire";
    public static final String REGISTER = "register";

    public boolean hasKind(String wanted) {
      return kind.equals(wanted);
    }

    public boolean isPort() {
      return !hasKind(WIRE) && !hasKind(REGISTER);
    }
  }

  /** An array of words. A ROM has no clock; {@code contents} is a fingerprint. */
  public record Memory(
      String name,
      int depth,
      int width,
      String clock,
      String contents,
      String source,
      List<String> assignedAt,
      List<String> reads,
      String logic,
      List<String> otherClocks,
      Map<String, String> attributes) {
    /** The clocks of its write ports. */
    public List<String> clocks() {
      return clock.isEmpty()
          ? List.of()
          : Stream.concat(Stream.of(clock), otherClocks.stream()).toList();
    }
  }

  /** A {@code check}, {@code assume} or {@code cover}. */
  public record Check(String kind, String message, String source, String logic) {}

  /**
   * An instance. Each port is connected to a signal of the parent or to a constant in hex; a pad
   * also to parts of signals, as in {@code dq[1] sda}.
   */
  public record Child(
      String name,
      String module,
      String source,
      Map<String, String> connections,
      Map<String, String> parameters,
      Map<String, String> attributes) {
    /** The signals that a connection names. */
    public static List<String> netsOf(String connection) {
      return List.of(connection.replaceAll("\\[.*?]", "").split(" ", -1));
    }
  }

  /**
   * One place in the hierarchy.
   *
   * @param path instance names joined by dots; empty for the top
   * @param origins for each clock and reset of its own registers, the net where that originates
   */
  public record Placement(String path, String module, Map<String, String> origins) {}

  /** The flip-flops that share a clock's edge and a reset, and take that reset alike. */
  public record Domain(
      String clock,
      String reset,
      int flipFlops,
      String edge,
      String resetKind,
      String resetLevel) {}

  /** A path between two clocks, and the signal that makes it safe. */
  public record Crossing(
      String from,
      String fromClock,
      String through,
      String toClock,
      String reason,
      String source) {}

  /** A range of addresses, with the registers of its device if it has any. */
  public record Region(
      String name, long base, long size, String access, String summary, List<Register> registers) {}

  /** A memory-mapped register. */
  public record Register(String name, int offset, String meaning, List<Field> fields) {}

  /** A field of a memory-mapped register. */
  public record Field(String name, int msb, int lsb, String access, long reset, String meaning) {}

  /** A source of the interrupt controller. */
  public record Interrupt(int id, String name, String device) {}

  /** A peripheral's signal on a GPIO pin. */
  public record PinFunction(int gpio, int iof, String device, String signal) {}
}
