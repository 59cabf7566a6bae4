package fe310.sim.internal.verilator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What Verilator says about the C++ that it wrote. */
final class VerilatorOutput {
  /** The class name that our C++ expects. */
  static final String PREFIX = "Vtop";

  private static final Pattern SWITCH = Pattern.compile("(?m)^(VM_\\w+) = (\\d)$");
  private static final Pattern PORT =
      Pattern.compile("VL_(IN|OUT|INOUT)(?:8|16|64|W)?\\(\\(?&(\\w+)\\)?,(\\d+),(\\d+)");
  private static final Pattern ESCAPED_CHARACTER = Pattern.compile("__0([0-9A-Fa-f]{2})");

  private final ClockEdges edges;
  private final String makefile;
  private final String header;

  VerilatorOutput(Path folder) throws IOException {
    makefile = Files.readString(folder.resolve(PREFIX + "_classes.mk")).replace("\\\n", "");
    header = Files.readString(folder.resolve(PREFIX + ".h"));
    // A traced design needs the bookkeeping of the ordinary way in.
    var code = new StringBuilder();
    for (String file : makefile.contains("VM_TRACE = 1") ? List.<String>of() : hotFiles()) {
      code.append(Files.readString(folder.resolve(file + ".cpp")));
    }
    edges = new ClockEdges(code.toString());
  }

  /** The files that run at every edge. */
  List<String> hotFiles() {
    return list("VM_CLASSES_FAST", "VM_SUPPORT_FAST");
  }

  /** The files that run once. */
  List<String> coldFiles() {
    return list("VM_CLASSES_SLOW", "VM_SUPPORT_SLOW");
  }

  /** The files of Verilator's own runtime that this design needs. */
  List<String> runtimeFiles() {
    return list("VM_GLOBAL_FAST", "VM_GLOBAL_SLOW");
  }

  /** Compiler flags such as {@code -DVM_TRACE_FST=1}. */
  List<String> switches() {
    return SWITCH
        .matcher(makefile)
        .results()
        .map(s -> "-D" + s.group(1) + "=" + s.group(2))
        .toList();
  }

  /** One {@code case} for each trigger that {@link #portList} names. */
  String edgeCases() {
    return PORT.matcher(header)
        .results()
        .map(port -> edges.soleTrigger(port.group(2)))
        .filter(trigger -> trigger != ClockEdges.NO_TRIGGER)
        .map(trigger -> "case " + trigger + ":" + edges.statements(trigger) + "break;\n")
        .collect(Collectors.joining());
  }

  /** One call of the {@code PORT} macro for each port. */
  String portList() {
    return PORT.matcher(header).results().map(this::port).collect(Collectors.joining());
  }

  private String port(MatchResult port) {
    String member = port.group(2);
    int width = Integer.parseInt(port.group(3)) - Integer.parseInt(port.group(4)) + 1;
    boolean isInput = !port.group(1).equals("OUT");
    String name = '"' + verilogName(member) + '"';
    return "PORT(%s, %s, %s, %s, %s)\n"
        .formatted(member, name, width, isInput, edges.soleTrigger(member));
  }

  /** Undoes Verilator's escapes of C++ keywords, dollar signs and double underscores. */
  private static String verilogName(String member) {
    return ESCAPED_CHARACTER
        .matcher(member.replaceFirst("^__SYM__", ""))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private List<String> list(String... variables) {
    List<String> names = new ArrayList<>();
    for (String variable : variables) {
      Matcher line = Pattern.compile("(?m)^" + variable + " \\+=(.*)$").matcher(makefile);
      if (line.find() && !line.group(1).isBlank()) {
        names.addAll(List.of(line.group(1).strip().split("\\s+", -1)));
      }
    }
    return names;
  }
}
