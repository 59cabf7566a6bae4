package fe310.hdl;

import fe310.hdl.internal.draft.Domain;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.spinal.ForeignComponent;
import fe310.hdl.internal.spinal.ForeignComponent.Meaning;
import fe310.hdl.internal.spinal.ForeignComponent.Port;
import fe310.hdl.netlist.Net;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The Verilog of a {@link SpinalComponent}, and how its ports meet those declared in Java. */
final class SpinalBox extends BlackBox {
  private static final String CLOCK = "clk";
  private static final String RESET = "reset";

  private final Map<Port, UInt> ports = new LinkedHashMap<>();

  private SpinalBox(ForeignComponent component) {
    super(component.name());
    for (Port port : component.ports()) {
      Node.Kind kind = Node.Kind.valueOf(port.kind().name());
      if (port.width() > 0) {
        ports.put(port, Nodes.declare(uint(port.width()), kind, kind).named(port.name()));
      }
    }
    component.files().forEach(this::verilogFile);
  }

  /** Makes the component the one child of a module that has declared its ports. */
  static void fill(ModuleBuilder module, Supplier<?> constructor) {
    ClockDomain domain = domain();
    Domain.Reset reset = domain.draft.reset();
    var component =
        ForeignComponent.of(
            constructor, domain.draft.fallingEdge(), reset != null && reset.async(), module.source);
    Map<String, Signal<?>> declared = declaredPorts(module);
    var box = child("component", new SpinalBox(component));
    var missing = new ArrayList<String>();
    box.ports.forEach(
        (port, inner) -> {
          Signal<?> outer =
              names(port).stream()
                  .filter(declared::containsKey)
                  .findFirst()
                  .map(declared::remove)
                  .orElse(null);
          if (outer != null) {
            requireAlike(port, outer);
            join(port, inner, new UInt(outer.node));
          } else if (port.kind() == Net.Kind.OUTPUT) {
            unused(inner);
          } else if (port.name().equals(CLOCK)) {
            inner.set(domain.clock().asUInt());
          } else if (port.name().equals(RESET)) {
            inner.set(requireReset(domain, module).asUInt());
          } else {
            missing.add(describe(port));
          }
        });
    declared.forEach(
        (name, signal) -> {
          throw new DesignException(
              signal.node.source,
              "the SpinalHDL component has no port for '" + name + "'",
              "use one of " + box.ports.keySet().stream().map(SpinalBox::javaName).toList());
        });
    if (!missing.isEmpty()) {
      throw new DesignException(
          module.source,
          module.moduleName
              + " does not declare "
              + String.join(", ", missing)
              + " of its SpinalHDL component",
          "add a field for each, or call named(...)");
    }
  }

  /** A port that is in no field has no Java type that could be told, but for its sign. */
  private static Map<String, Signal<?>> declaredPorts(ModuleBuilder module) {
    module.nameMembers();
    Map<Node, Signal<?>> typed = new HashMap<>();
    Fields.forEach(
        module.module,
        (field, value) ->
            Fields.forEachWithin(
                "",
                value,
                (name, data) ->
                    data.leaves().forEach(leaf -> typed.put(leaf.signal().node, leaf.signal()))));
    Map<String, Signal<?>> declared = new LinkedHashMap<>();
    for (Node port : module.ports) {
      declared.put(String.valueOf(port.label.name()), typed.getOrDefault(port, new UInt(port)));
    }
    return declared;
  }

  /** Our streams name the members of a bundle without "payload". */
  private static List<String> names(Port port) {
    return List.of(port.name(), javaName(port), javaName(port).replace("_payload_", "_"));
  }

  private static String javaName(Port port) {
    return port.name().replaceFirst("^io_", "");
  }

  private static void requireAlike(Port port, Signal<?> signal) {
    Node node = signal.node;
    boolean typeAgrees =
        port.meaning() == Meaning.BITS || (port.meaning() == Meaning.SIGNED) == node.signed;
    if (!node.kind.name().equals(port.kind().name()) || node.width != port.width() || !typeAgrees) {
      throw new DesignException(
          node.source,
          "this declares "
              + describe(node.kind, String.valueOf(node.label.name()), node.width, node.signed)
              + ", but the SpinalHDL component has "
              + describe(port),
          "declare it as the component does");
    }
    if (signal instanceof EnumSignal<?> choice && !port.constants().isEmpty()) {
      Map<BigInteger, String> ours = new TreeMap<>();
      Arrays.stream(choice.type.getEnumConstants())
          .forEach(each -> ours.put(EnumSignal.encode(each).value(), each.name()));
      if (!ours.toString().equalsIgnoreCase(port.constants().toString())) {
        throw new DesignException(
            node.source,
            Mistakes.describe(node)
                + " is encoded as "
                + ours
                + ", but in the SpinalHDL component as "
                + port.constants(),
            "give the enum those constants in that order, or declare a UInt");
      }
    }
  }

  private static void join(Port port, UInt inner, UInt outer) {
    switch (port.kind()) {
      case INPUT -> inner.set(outer);
      case OUTPUT -> outer.set(inner);
      default -> inner.attach(outer);
    }
  }

  private static Bit requireReset(ClockDomain domain, ModuleBuilder module) {
    if (domain.draft.reset() == null) {
      throw new DesignException(
          module.instantiation,
          "the SpinalHDL component of "
              + module.moduleName
              + " needs a reset, but its clock domain has none",
          "give the domain one with withReset or withAsyncReset");
    }
    return domain.inReset();
  }

  private static String describe(Port port) {
    return describe(port.kind(), javaName(port), port.width(), port.meaning() == Meaning.SIGNED);
  }

  private static String describe(Enum<?> kind, String name, int width, boolean signed) {
    return "the "
        + kind.name().toLowerCase(Locale.ROOT)
        + " '"
        + name
        + "' ("
        + Mistakes.bits(width)
        + (signed ? ", signed)" : ")");
  }
}
