package fe310.hdl;

import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.SourceLine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The warnings of one design. A line in a loop, or in a module used twice, warns once. */
final class Warnings {
  private record Key(SourceLine source, String fix) {}

  private final Map<Key, DesignWarning> found = new LinkedHashMap<>();

  static void here(Supplier<String> problem, String fix) {
    at(Caller.line(), problem, fix);
  }

  /** Does nothing outside a design. The problem is worded only when it is new. */
  static void at(SourceLine source, Supplier<String> problem, String fix) {
    Elaboration elaboration = Elaboration.running();
    if (elaboration != null && !elaboration.warnings.found.containsKey(new Key(source, fix))) {
      var warning = new DesignWarning(source, problem.get(), fix);
      elaboration.warnings.found.put(new Key(source, fix), warning);
    }
  }

  /** For a call that does nothing but return something new. */
  static void ifDropped(Caller caller) {
    String method = caller.dropped();
    if (method != null) {
      at(
          caller.source(),
          () -> "the result of " + method + "(...) is dropped, so the call changes nothing",
          "use the result, as in count.set(count.add(1)), or remove the call");
    }
  }

  /** For a call that shapes the hardware, which no condition can do at run time. */
  static void ifConditional(String method, Node subject) {
    Block block = ModuleBuilder.current().block;
    if (block.branching != null && subject.block != block) {
      here(
          () ->
              method
                  + " applies to "
                  + Mistakes.describe(subject)
                  + " whether or not the enclosing when holds",
          "call " + method + " outside the when, under a Java if where it depends on an option");
    }
  }

  /** Stores a value that has room for only one. */
  static <T> void putOnce(Map<String, T> values, String kind, String name, T value) {
    T earlier = values.put(Labels.identifier(name), value);
    if (Namespace.isKeyword(name)) {
      here(
          () ->
              "the "
                  + kind
                  + " "
                  + name
                  + " is named like a keyword, which Verilog tools may refuse",
          "check its spelling");
    }
    if (earlier != null && !earlier.equals(value)) {
      here(
          () -> "the " + kind + " " + name + " is given two values, and only the last is kept",
          "remove one");
    }
  }

  List<DesignWarning> list() {
    return List.copyOf(found.values());
  }
}
