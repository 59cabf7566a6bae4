package fe310.hdl.internal.spinal;

import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header, spacing and line breaks of a Verilog file. It changes nothing that has meaning. */
final class Layout {
  private static final int COLUMNS = 100;
  private static final Pattern CONDITION =
      Pattern.compile("( *(?:end else )?if)\\(\\((.*)\\)\\) begin");
  private static final Pattern KEYWORD = Pattern.compile("^( *(?:if|casez?))\\(");
  private static final Pattern CASE_LABEL = Pattern.compile(" : begin$");
  private static final Pattern PORT = Pattern.compile("^  (input |output|inout ) +(wire|reg ) ");

  /** Where a long line may break, best first. */
  private static final List<String> BREAKS =
      List.of(", ", " : ", " ? ", " || ", " | ", " ^ ", " && ", " & ", " + ");

  private Layout() {}

  static String file(ModuleDef module, String body) {
    var lines = new ArrayList<String>(header(module));
    lines.add("`timescale 1ns/1ps");
    lines.add("`default_nettype none");
    List<String> code =
        joinShortArms(body.lines().map(line -> respace(line.stripTrailing())).toList());
    for (String line : groupPorts(module, code)) {
      String previous = lines.get(lines.size() - 1);
      if (line.startsWith("  always ") && !previous.isEmpty() && !previous.startsWith("`")) {
        lines.add("");
      }
      if (!line.isEmpty() || !previous.isEmpty()) {
        wrap(line, lines);
      }
    }
    // A directive outlasts its file, and other people's files may rely on implicit nets.
    return String.join("\n", lines).stripTrailing() + "\n\n`default_nettype wire\n";
  }

  /** A case arm with at most one assignment takes one line, so that a case reads as a table. */
  private static List<String> joinShortArms(List<String> lines) {
    var joined = new ArrayList<String>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean opensArm = line.endsWith(": begin") && !line.contains("//");
      int end = i + (opensArm && lines.get(i + 1).contains(";") ? 2 : 1);
      if (opensArm && lines.get(end).strip().equals("end")) {

        String label = line.substring(0, line.length() - "begin".length());
        joined.add(label + (end == i + 1 ? ";" : lines.get(i + 1).strip()));
        i = end;
      } else {
        joined.add(line);
      }
    }
    return joined;
  }

  /** Declares each port in full, and sets each bundle apart under its name and Java type. */
  private static List<String> groupPorts(ModuleDef module, List<String> lines) {
    var grouped = new ArrayList<String>();
    Iterator<Net> ports = module.ports().iterator();
    Net previous = null;
    for (String line : lines) {
      Matcher declaration = PORT.matcher(line);
      if (ports.hasNext() && declaration.find()) {
        Net port = ports.next();
        Net.Group bundle = port.bundle();
        if (previous == null || !Objects.equals(bundle, previous.bundle())) {
          grouped.addAll(previous == null ? List.of() : List.of(""));
          grouped.addAll(
              bundle == null
                  ? List.of()
                  : List.of("  // Bundle " + Text.oneLine(bundle.name() + ": " + bundle.type())));
        }
        previous = port;
        grouped.add(
            Declarations.net(port, declaration.group(2).strip(), ports.hasNext() ? "," : ""));
      } else {
        grouped.add(line);
      }
    }
    return grouped;
  }

  /** No comment starts with the user's words, which tools could take for a directive. */
  private static List<String> header(ModuleDef module) {
    var lines = new ArrayList<String>();
    var line =
        new StringBuilder(
            "// Module " + module.name() + (module.description().isBlank() ? "" : ":"));
    for (String word : Text.oneLine(module.description()).split(" ", -1)) {
      if (line.length() + word.length() >= COLUMNS) {
        lines.add(line.toString());
        line = new StringBuilder("// ...");
      }
      line.append(word.isEmpty() ? "" : " " + word);
    }
    lines.add(line.toString());
    lines.add(
        "// Generated from "
            + Text.oneLine(module.source().path())
            + "; change that, not this file.");
    lines.add("");
    return lines;
  }

  private static String respace(String line) {
    if (line.endsWith("begin") && !line.contains("//")) {
      Matcher condition = CONDITION.matcher(line);
      if (condition.matches()) {
        return condition.group(1) + " (" + condition.group(2) + ") begin";
      }
      line = CASE_LABEL.matcher(line).replaceFirst(": begin");
    }
    return KEYWORD.matcher(line).replaceFirst("$1 (");
  }

  private static void wrap(String line, List<String> lines) {
    if (line.length() <= COLUMNS || line.indexOf('"') >= 0) {
      lines.add(line);
      return;
    }
    int comment = line.indexOf(" //");
    String code = comment < 0 ? line : line.substring(0, comment);
    String indent = " ".repeat(line.length() - line.stripLeading().length() + 4);
    String margin = "";
    int start = 0;
    for (int at = bestBreak(code, 0, 0, indent.length());
        at > 0;
        at = bestBreak(code, start, indent.length(), indent.length())) {
      lines.add(margin + code.substring(start, at));
      margin = indent;
      start = at + 1;
    }
    lines.add(margin + line.substring(start));
  }

  /** The space after the last of the loosest operators that fit the line, or -1. */
  private static int bestBreak(String code, int start, int margin, int firstColumn) {
    int best = -1;
    int bestCost = Integer.MAX_VALUE;
    int depth = 0;
    int limit = start - margin + COLUMNS;
    for (int at = start;
        code.length() > limit && at < code.length() && (at < limit || best < 0);
        at++) {
      char c = code.charAt(at);
      depth += (c == '(' || c == '{' ? 1 : 0) - (c == ')' || c == '}' ? 1 : 0);
      boolean candidate = at - start + margin > firstColumn && (c == ' ' || c == ',');
      for (int rank = 0; candidate && rank < BREAKS.size(); rank++) {

        int cost = depth * BREAKS.size() + rank;
        if (cost <= bestCost && code.startsWith(BREAKS.get(rank), at)) {
          best = at + BREAKS.get(rank).length() - 1;
          bestCost = cost;
        }
      }
    }
    return best;
  }
}
