package fe310.sim.internal.verilator;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ports of a design, with their names in Verilator's class. */
final class TopPorts {
  record Member(String field, String name, int width, boolean isInput) {}

  private static final String KEYWORD_PREFIX = "__SYM__";
  private static final Pattern IN_HEADER =
      Pattern.compile("VL_(IN|OUT|INOUT)(?:8|16|64|W)?\\(\\(?&(\\w+)\\)?,(\\d+),(\\d+)");
  private static final Pattern IN_VERILOG =
      Pattern.compile(
          "\\b(input|output|inout)\\b(?:\\s*\\b(?:wire|reg|logic|signed)\\b)*\\s*"
              + "(?:\\[(\\d+):(\\d+)]\\s*)?([\\w$]+)");
  private static final Pattern COMMENT_OR_ATTRIBUTE =
      Pattern.compile("(?s)//[^\n]*|/\\*.*?\\*/|\\(\\*\\s.*?\\*\\)");
  private static final Pattern ESCAPED_CHARACTER = Pattern.compile("__0([0-9A-Fa-f]{2})");

  private TopPorts() {}

  /** From Verilator's header; or from the Verilog, if the header does not read as we expect. */
  static List<Member> of(String header, String verilog, String top) {
    List<Member> listed = IN_HEADER.matcher(header).results().map(TopPorts::fromHeader).toList();
    Matcher module =
        Pattern.compile("\\bmodule\\s+" + Pattern.quote(top) + "\\s*\\(([^;]*);")
            .matcher(COMMENT_OR_ATTRIBUTE.matcher(verilog).replaceAll(" "));
    List<MatchResult> declared =
        module.find() ? IN_VERILOG.matcher(module.group(1)).results().toList() : List.of();
    return listed.size() >= declared.size()
        ? listed
        : declared.stream().map(port -> fromVerilog(port, header)).toList();
  }

  private static Member fromHeader(MatchResult port) {
    String field = port.group(2);
    int width = width(port.group(3), port.group(4));
    return new Member(field, verilogName(field), width, !port.group(1).equals("OUT"));
  }

  private static Member fromVerilog(MatchResult port, String header) {
    String name = port.group(4);
    String field = name.replace("__", "___05F").replace("$", "__024");
    boolean isKeyword = Pattern.compile(KEYWORD_PREFIX + field + "\\b").matcher(header).find();
    int width = port.group(2) == null ? 1 : width(port.group(2), port.group(3));
    return new Member(
        isKeyword ? KEYWORD_PREFIX + field : field, name, width, !port.group(1).equals("output"));
  }

  private static int width(String high, String low) {
    return Integer.parseInt(high) - Integer.parseInt(low) + 1;
  }

  /** Undoes Verilator's escapes of C++ keywords, dollar signs and double underscores. */
  private static String verilogName(String field) {
    return ESCAPED_CHARACTER
        .matcher(field.replaceFirst("^" + KEYWORD_PREFIX, ""))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
