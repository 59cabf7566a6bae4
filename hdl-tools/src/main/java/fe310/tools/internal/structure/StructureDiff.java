package fe310.tools.internal.structure;

import fe310.tools.internal.Quantities;
import fe310.tools.internal.structure.Structure.Child;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Field;
import fe310.tools.internal.structure.Structure.Memory;
import fe310.tools.internal.structure.Structure.Region;
import fe310.tools.internal.structure.Structure.Register;
import fe310.tools.internal.structure.Structure.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * What differs between two designs. Modules are matched by their place in the hierarchy, since a
 * module's name can depend on its siblings. Source lines and descriptions do not count. Whatever
 * else changes the Verilog does, by its fingerprint if no heading has more to say.
 */
public final class StructureDiff {
  private static final int NAMES_SHOWN = 6;

  /** The changes by heading; each starts with + (added), - (removed) or ~ (changed). */
  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  /** Whether both sides record the Verilog, and with it power-on values, attributes and checks. */
  private final boolean complete;

  private int changes;

  public StructureDiff(Structure before, Structure after) {
    complete = before.recordsVerilog() && after.recordsVerilog();
    for (String heading :
        List.of(
            "Modules",
            "Ports",
            "Registers",
            "Memories",
            "Logic",
            "Attributes",
            "Checks",
            "Black-box files",
            "Verilog",
            "Address map",
            "Register fields",
            "Interrupts",
            "Pin functions")) {
      sections.put(heading, new ArrayList<>());
    }
    compareHierarchies(placed(before), placed(after));
    compareAddressMaps(before, after);
    compare(
        "Interrupts",
        Structure.index(before.interrupts(), Structure.Interrupt::name),
        Structure.index(after.interrupts(), Structure.Interrupt::name),
        interrupt -> "number " + interrupt.id());
    compare("Pin functions", pins(before), pins(after), Function.identity());
  }

  public boolean isEmpty() {
    return sections.values().stream().allMatch(List::isEmpty);
  }

  /** The changes as text, under a heading for each kind. */
  @Override
  public String toString() {
    var text = new ArrayList<String>();
    sections.forEach(
        (heading, lines) -> {
          if (!lines.isEmpty()) {
            text.add(heading + "\n  " + String.join("\n  ", lines) + "\n");
          }
        });
    return (isEmpty() ? "No structural difference.\n" : String.join("\n", text))
        + (complete
            ? ""
            : "Not compared, since a side is from an older fe310: power-on values, attributes, checks and black-box files.\n");
  }

  private void compareHierarchies(Map<String, Definition> before, Map<String, Definition> after) {
    compare(
        "Modules",
        withSharedParent(before, after),
        withSharedParent(after, before),
        Definition::className);
    forEachShared(
        before,
        after,
        (path, pair) -> {
          Definition old = pair.get(0);
          Definition now = pair.get(1);
          String place = path.isEmpty() ? now.name() : path;
          int earlierChanges = changes;
          compare(
              "Ports",
              ports(path, old),
              ports(path, now),
              port -> port.kind() + ", " + bits(port.width()));
          compare("Registers", registers(path, old), registers(path, now), this::describe);
          compare("Memories", memories(path, old), memories(path, now), StructureDiff::describe);
          compareLogic(place, logic(old), logic(now));
          if (complete) {
            compare(
                "Attributes", attributes(path, old), attributes(path, now), Function.identity());
            compare(
                "Checks",
                checks(place, old),
                checks(place, now),
                check -> "logic " + check.logic());
            compare(
                "Black-box files", files(place, old), files(place, now), text -> "text " + text);
            if (changes == earlierChanges && !old.verilog().equals(now.verilog())) {
              add(
                  "Verilog",
                  "~ "
                      + place
                      + ": "
                      + (old.name().equals(now.name())
                          ? "the text of " + now.name()
                          : old.name() + " -> " + now.name()));
            }
          }
        });
  }

  /** Lists only the root of a subtree that came or went. */
  private static Map<String, Definition> withSharedParent(
      Map<String, Definition> own, Map<String, Definition> other) {
    Map<String, Definition> kept = new LinkedHashMap<>();
    own.forEach(
        (path, module) -> {
          if (other.containsKey(path.substring(0, Math.max(0, path.lastIndexOf('.'))))) {
            kept.put(path.isEmpty() ? "(top)" : path, module);
          }
        });
    return kept;
  }

  private void compareLogic(String place, Map<String, String> before, Map<String, String> after) {
    Set<String> names = new LinkedHashSet<>(after.keySet());
    names.addAll(before.keySet());
    names.removeIf(name -> Objects.equals(before.get(name), after.get(name)));
    if (!names.isEmpty()) {
      String shown = String.join(", ", names.stream().limit(NAMES_SHOWN).toList());
      int more = names.size() - NAMES_SHOWN;
      add("Logic", "~ " + place + ": " + shown + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  private void compareAddressMaps(Structure before, Structure after) {
    Map<String, Region> old = Structure.index(before.regions(), Region::name);
    Map<String, Region> now = Structure.index(after.regions(), Region::name);
    compare("Address map", old, now, StructureDiff::describe);
    forEachShared(
        old,
        now,
        (name, pair) ->
            compare(
                "Register fields", fields(pair.get(0)), fields(pair.get(1)), Function.identity()));
  }

  private <T> void compare(
      String heading, Map<String, T> before, Map<String, T> after, Function<T, String> describe) {
    before.forEach(
        (name, item) -> {
          String old = describe.apply(item);
          T counterpart = after.get(name);
          if (counterpart == null) {
            add(heading, "- " + name + ": " + old);
          } else if (!old.equals(describe.apply(counterpart))) {
            add(heading, "~ " + name + ": " + old + " -> " + describe.apply(counterpart));
          }
        });
    after.forEach(
        (name, item) -> {
          if (!before.containsKey(name)) {
            add(heading, "+ " + name + ": " + describe.apply(item));
          }
        });
  }

  private void add(String heading, String line) {
    changes++;
    Objects.requireNonNull(sections.get(heading)).add(line.replaceAll("\\p{Cc}", " "));
  }

  private static <T> void forEachShared(
      Map<String, T> before, Map<String, T> after, BiConsumer<String, List<T>> visitor) {
    before.forEach(
        (name, item) -> {
          T counterpart = after.get(name);
          if (counterpart != null) {
            visitor.accept(name, List.of(item, counterpart));
          }
        });
  }

  private static Map<String, Definition> placed(Structure structure) {
    Map<String, Definition> modules = structure.modulesByName();
    Map<String, Definition> placed = new LinkedHashMap<>();
    for (var place : structure.hierarchy()) {
      placed.put(place.path(), Objects.requireNonNull(modules.get(place.module())));
    }
    return placed;
  }

  private static Map<String, Signal> ports(String path, Definition module) {
    List<Signal> ports = module.signals().stream().filter(Signal::isPort).toList();
    return Structure.index(ports, port -> Structure.join(path, port.name()));
  }

  private static Map<String, Signal> registers(String path, Definition module) {
    List<Signal> registers =
        module.signals().stream().filter(signal -> signal.hasKind(Signal.REGISTER)).toList();
    return Structure.index(registers, register -> Structure.join(path, register.name()));
  }

  private static Map<String, Memory> memories(String path, Definition module) {
    return Structure.index(module.memories(), memory -> Structure.join(path, memory.name()));
  }

  /** A fingerprint for each signal and memory, and the wiring of each child. */
  private static Map<String, String> logic(Definition module) {
    Map<String, String> logic = new LinkedHashMap<>();
    module.signals().forEach(signal -> logic.put(signal.name(), signal.logic()));
    module.memories().forEach(memory -> logic.put(memory.name(), memory.logic()));
    logic.values().removeIf(String::isEmpty);
    for (Child child : module.instances()) {
      logic.put(
          child.name(),
          new TreeMap<>(child.connections()) + " " + new TreeMap<>(child.parameters()));
    }
    return logic;
  }

  private static Map<String, String> attributes(String path, Definition module) {
    Map<String, String> all = new LinkedHashMap<>();
    BiConsumer<String, Map<String, String>> add =
        (owner, attributes) ->
            attributes.forEach(
                (name, value) ->
                    all.put(name + " on " + Structure.join(path, owner), '"' + value + '"'));
    module.signals().forEach(signal -> add.accept(signal.name(), signal.attributes()));
    module.memories().forEach(memory -> add.accept(memory.name(), memory.attributes()));
    module.instances().forEach(child -> add.accept(child.name(), child.attributes()));
    return all;
  }

  private static Map<String, Structure.Check> checks(String place, Definition module) {
    Map<String, Structure.Check> checks = new LinkedHashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (Structure.Check check : module.checks()) {
      String name = place + ", " + check.kind() + " \"" + check.message() + "\"";
      int count = repeats.merge(name, 1, Integer::sum);
      checks.put(count == 1 ? name : name + " (" + count + ")", check);
    }
    return checks;
  }

  private static Map<String, String> files(String place, Definition module) {
    Map<String, String> files = new LinkedHashMap<>();
    module.files().forEach((name, text) -> files.put(name + " of " + place, text));
    return files;
  }

  private static Map<String, String> fields(Region region) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Register register : region.registers()) {
      for (Field field : register.fields()) {
        fields.put(
            region.name() + "." + register.name() + "." + field.name(),
            "0x%X[%d:%d] %s, reset 0x%X"
                .formatted(
                    register.offset(), field.msb(), field.lsb(), field.access(), field.reset()));
      }
    }
    return fields;
  }

  private static Map<String, String> pins(Structure structure) {
    Map<String, String> pins = new LinkedHashMap<>();
    for (var pin : structure.pins()) {
      pins.put(pin.device() + "." + pin.signal(), "GPIO " + pin.gpio() + ", IOF" + pin.iof());
    }
    return pins;
  }

  private String describe(Signal register) {
    return bits(register.width())
        + (register.resetValue().isEmpty() ? "" : ", reset " + register.resetValue())
        + (complete && !register.powerOnValue().isEmpty()
            ? ", power-on " + register.powerOnValue()
            : "");
  }

  private static String describe(Memory memory) {
    return memory.depth()
        + " x "
        + bits(memory.width())
        + (memory.contents().isEmpty() ? "" : ", contents " + memory.contents());
  }

  private static String describe(Region region) {
    return "%s at 0x%08X, %s"
        .formatted(Quantities.formatSize(region.size()), region.base(), region.access());
  }

  private static String bits(int width) {
    return width == 1 ? "1 bit" : width + " bits";
  }
}
