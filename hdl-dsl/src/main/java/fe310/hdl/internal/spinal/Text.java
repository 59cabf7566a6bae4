package fe310.hdl.internal.spinal;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.SourceLine;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Verilog's spelling of numbers, and of users' text so that it stays text. */
final class Text {
  private static final BigInteger LARGEST_DECIMAL = BigInteger.valueOf(15);

  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?i)[^a-z0-9]|altera|ambit|cadence|exemplar|lint|pragma|spyglass|synopsys|synthesis|verilator|verilint|xilinx");

  private Text() {}

  static String number(Expr.Const constant) {
    if (constant.width() == 1) {
      return "1'b" + constant.value();
    }
    boolean small = constant.value().compareTo(LARGEST_DECIMAL) <= 0;
    return constant.width()
        + (small ? "'d" + constant.value() : "'h" + constant.value().toString(16));
  }

  /** The least number has no positive counterpart of its width, so it is given as its bits. */
  static String signedNumber(Expr.Const constant) {
    int width = constant.width();
    BigInteger bits = constant.value();
    if (!bits.testBit(width - 1)) {
      return width + "'sd" + bits;
    }
    return bits.bitCount() == 1
        ? signedBits(constant)
        : "-" + width + "'sd" + BigInteger.ONE.shiftLeft(width).subtract(bits);
  }

  static String signedBits(Expr.Const constant) {
    return constant.width() + "'sh" + constant.value().toString(16);
  }

  /** A comment in the user's words. Quotes keep tools from taking those for a directive. */
  static String comment(String words) {
    String line = oneLine(words).strip();
    return "// " + (DIRECTIVE.matcher(line).lookingAt() ? '"' + line + '"' : line);
  }

  static String location(SourceLine source) {
    return "@ " + oneLine(source.toString());
  }

  /** Printable ASCII that can neither end a line comment nor carry it on to the next line. */
  static String oneLine(String text) {
    var line = new StringBuilder();
    text.chars().forEach(c -> line.append(c < ' ' ? ' ' : c > '~' || c == '\\' ? '?' : (char) c));
    return line.toString();
  }

  static String quoted(String text) {
    var literal = new StringBuilder("\"");
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b < ' ' || b > '~' || b == '"' || b == '\\' || b == '`') {
        literal.append('\\').append("%03o".formatted(b & 0xFF));
      } else {
        literal.append((char) b);
      }
    }
    return literal.append('"').toString();
  }

  static String attributes(Map<String, String> attributes) {
    if (attributes.isEmpty()) {
      return "";
    }
    return attributes.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + quoted(entry.getValue()).replace("*)", "*\\051"))
        .collect(Collectors.joining(", ", "(* ", " *) "));
  }
}
