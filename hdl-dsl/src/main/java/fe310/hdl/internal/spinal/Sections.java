package fe310.hdl.internal.spinal;

import fe310.hdl.internal.Exprs;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Property;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The parts of a module that SpinalHDL's backend cannot write as we need them: instances of modules
 * lowered apart, sparse memory contents, and properties that give their Java line.
 */
final class Sections {
  private static final Pattern CONVERSION = Pattern.compile("%(.)");

  private Sections() {}

  static String instances(ModuleDef module, Function<Expr, String> spell) {
    var text = new StringBuilder();
    for (Instance child : module.instances()) {
      text.append("  ").append(Text.attributes(child.attributes())).append(child.module());
      if (!child.parameters().isEmpty()) {
        text.append(" #(\n").append(byName(child.parameters(), Sections::parameter)).append("  )");
      }
      text.append(' ')
          .append(child.name())
          .append(" ( // ")
          .append(Text.location(child.source()))
          .append('\n');
      text.append(byName(child.connections(), spell)).append("  );\n\n");
    }
    return text.toString();
  }

  private static <T> String byName(Map<String, T> values, Function<T, String> spell) {
    int column = values.keySet().stream().mapToInt(String::length).max().orElse(0);
    return values.entrySet().stream()
        .map(
            entry ->
                "    ."
                    + entry.getKey()
                    + " ".repeat(column - entry.getKey().length())
                    + " ("
                    + spell.apply(entry.getValue())
                    + ")")
        .collect(Collectors.joining(",\n", "", "\n"));
  }

  private static String parameter(Object value) {
    if (value instanceof String text) {
      return Text.quoted(text);
    }
    if (value instanceof Long number) {
      return "64'sh" + Long.toHexString(number);
    }
    return value instanceof Expr.Const constant ? Text.number(constant) : value.toString();
  }

  static String contents(ModuleDef module) {
    var text = new StringBuilder();
    for (MemoryDef memory : module.memories()) {
      if (memory.contents().isEmpty()) {
        continue;
      }
      // A $ is legal in Verilog names but never in ours, so the loop's name cannot clash.
      String index = memory.name() + "$i";
      text.append("\n  integer ").append(index).append(";\n");
      text.append("  initial begin // ").append(Text.location(memory.source())).append('\n');
      text.append(
          "    for ("
              + index
              + " = 0; "
              + index
              + " < "
              + memory.depth()
              + "; "
              + index
              + " = "
              + index
              + " + 1)\n");
      text.append("      " + memory.name() + "[" + index + "] = " + memory.width() + "'d0;\n");
      for (int word = 0; word < memory.depth(); word++) {
        var value = new Expr.Const(memory.contents().get(word), memory.width(), null);
        if (value.value().signum() != 0) {
          text.append("    " + memory.name() + "[" + word + "] = " + Text.number(value) + ";\n");
        }
      }
      text.append("  end\n");
    }
    return text.toString();
  }

  static String properties(ModuleDef module, Function<Expr, String> spell) {
    if (module.properties().isEmpty()) {
      return "";
    }
    Map<Clocking, List<Property>> groups =
        module.properties().stream()
            .collect(
                Collectors.groupingBy(Property::clocking, LinkedHashMap::new, Collectors.toList()));
    var signs = new Signs(module);
    var text = new StringBuilder("\n`ifdef FORMAL\n");
    groups.forEach(
        (clocking, properties) -> {
          String claims =
              properties.stream()
                  .filter(property -> property.kind() != Property.Kind.PRINT)
                  .map(property -> formal(property, spell))
                  .collect(Collectors.joining());
          if (!claims.isEmpty()) {
            text.append("  always @(*) ").append(outsideReset(clocking)).append("begin\n");
            text.append(claims).append("  end\n");
          }
        });
    text.append("`elsif SYNTHESIS\n`else\n");
    groups.forEach(
        (clocking, properties) -> {
          String checks =
              properties.stream()
                  .filter(property -> property.kind() != Property.Kind.COVER)
                  .map(
                      property ->
                          property.kind() == Property.Kind.PRINT
                              ? printed(property, signs, spell)
                              : simulated(property, spell))
                  .collect(Collectors.joining());
          if (!checks.isEmpty()) {
            text.append("  always @(")
                .append(events(clocking))
                .append(") ")
                .append(outsideReset(clocking))
                .append("begin\n");
            text.append(checks).append("  end\n");
          }
        });
    return text.append("`endif\n").toString();
  }

  private static String formal(Property property, Function<Expr, String> spell) {
    return "    "
        + property.kind().name().toLowerCase(Locale.ROOT)
        + " ("
        + spell.apply(property.condition())
        + "); // "
        + Text.location(property.source())
        + " "
        + Text.oneLine(property.message())
        + "\n";
  }

  private static String printed(Property print, Signs signs, Function<Expr, String> spell) {
    if (Exprs.isZero(print.condition())) {
      return "";
    }
    Iterator<Expr> values = print.shown().values().iterator();
    var arguments = new StringBuilder();
    String format =
        CONVERSION
            .matcher(print.message())
            .replaceAll(
                conversion -> {
                  String letter = conversion.group(1);
                  if (!letter.equals("%")) {
                    Expr value = values.next();
                    boolean signed = letter.equals("d");
                    String spelt = spell.apply(value);
                    String cast = signed ? "$signed(" : "$unsigned(";
                    arguments
                        .append(", ")
                        .append(signed == signs.isSigned(value) ? spelt : cast + spelt + ")");
                  }
                  return switch (letter) {
                    case "d", "u" -> "%0d";
                    case "x" -> "%h";
                    case "s" -> "%0s";
                    default -> conversion.group();
                  };
                });
    return "    "
        + (Exprs.isOnes(print.condition()) ? "" : "if (" + spell.apply(print.condition()) + ") ")
        + "$display("
        + Text.quoted(format)
        + arguments
        + "); // "
        + Text.location(print.source())
        + "\n";
  }

  private static String simulated(Property property, Function<Expr, String> spell) {
    var format =
        new StringBuilder(
            "FAILURE %m: "
                + (property.message() + " (" + property.source() + ")").replace("%", "%%"));
    var arguments = new StringBuilder();
    property
        .shown()
        .forEach(
            (name, value) -> {
              format.append(' ').append(name).append("=0x%0h");
              arguments.append(", ").append(spell.apply(value));
            });
    return "    if ("
        + spell.apply(violation(property.condition()))
        + ") begin\n"
        + "      $display("
        + Text.quoted(format.toString())
        + arguments
        + ");\n"
        // Either ends the run with a failure; Verilator adds a second message to $fatal.
        + "      `ifdef VERILATOR $stop; `else $fatal(1); `endif\n    end\n";
  }

  /** An implication fails as "a and not b", which reads better than the negation of the whole. */
  private static Expr violation(Expr condition) {
    if (condition instanceof Expr.Apply either && either.op() == Op.OR) {
      return Exprs.apply(
          Op.AND, violation(either.operands().get(0)), violation(either.operands().get(1)));
    }
    return Exprs.not(condition);
  }

  /** Lint tools want an asynchronous reset in the event list of every block that reads it. */
  private static String events(Clocking clocking) {
    String edge = (clocking.fallingEdge() ? "negedge " : "posedge ") + clocking.clock();
    Clocking.Reset reset = clocking.reset();
    return reset == null || !reset.async()
        ? edge
        : edge + " or " + (reset.activeLow() ? "negedge " : "posedge ") + reset.net();
  }

  private static String outsideReset(Clocking clocking) {
    Clocking.Reset reset = clocking.reset();
    return reset == null ? "" : "if (" + (reset.activeLow() ? "" : "!") + reset.net() + ") ";
  }
}
