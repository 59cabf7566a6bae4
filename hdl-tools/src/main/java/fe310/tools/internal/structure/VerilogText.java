package fe310.tools.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fingerprints of Verilog that comments and spacing do not affect. */
final class VerilogText {
  /** A string, a comment, a word or any other character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|//.*|/\\*(?s:.*?)\\*/|[\\w$']+|[^\\s\\w$'\"/]+|\\S|\\n");

  /** Tools act on these comments. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("/[/*]\\s*(?:pragma|synopsys|synthesis|verilator)\\b");

  /** The end of a failed check's message, which cites its Java line. */
  private static final Pattern CITATION =
      Pattern.compile(" \\([^ ()]+:\\d+\\)(?=(?: \\S+=0x%0h)*\"$)");

  private VerilogText() {}

  /** For somebody else's file, in which the order of anything may matter. */
  static String ofFile(String text) {
    var sum = new Fingerprint().add("file");
    // A line's end matters only to a directive, such as `define.
    lines(text).forEach(line -> sum.add(line.contains("`") ? line + "\n" : line));
    return sum.toString();
  }

  /**
   * For a generated module. Its lines count in any order, since the fingerprint of each signal's
   * logic holds the order that matters. The order of the ports counts.
   */
  static String ofModule(String text, List<String> ports) {
    var sum = new Fingerprint().add(ports);
    lines(text).stream().sorted().forEach(sum::add);
    return sum.toString();
  }

  private static List<String> lines(String text) {
    var lines = new ArrayList<String>();
    var line = new ArrayList<String>();
    for (Matcher token = TOKEN.matcher(text + "\n"); token.find(); ) {
      String word = token.group();
      if (word.equals("\n")) {
        lines.add(String.join(" ", line));
        line.clear();
      } else if (word.startsWith("\"FAILURE %m: ")) {
        line.add(CITATION.matcher(word).replaceFirst(""));
      } else if (!(word.startsWith("//") || word.startsWith("/*"))
          || DIRECTIVE.matcher(word).lookingAt()) {
        line.add(word);
      }
    }
    lines.removeIf(String::isEmpty);
    return lines;
  }
}
