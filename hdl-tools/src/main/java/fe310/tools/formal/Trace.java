package fe310.tools.formal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The steps of a counterexample, from the waveform that smtbmc writes. */
final class Trace {
  private static final int LAST_STEPS = 12;
  private static final int MOST_SIGNALS = 24;

  /** smtbmc's own signal, which counts the steps. */
  private static final String STEP = "smt_step";

  /** Each signal's code, by its name within the design. */
  private final Map<String, String> codes = new HashMap<>();

  private final List<Map<String, String>> steps = new ArrayList<>();

  Trace(String vcd) {
    Deque<String> scopes = new ArrayDeque<>();
    Map<String, String> values = new HashMap<>();
    String stepCode = "";
    for (String line : vcd.lines().toList()) {
      String[] words = line.strip().split("\\s+", -1);
      if (words[0].equals("$scope")) {
        scopes.addLast(words[2] + ".");
      } else if (words[0].equals("$upscope")) {
        scopes.removeLast();
      } else if (words[0].equals("$var")) {
        stepCode = words[4].equals(STEP) ? words[3] : stepCode;
        String path = String.join("", scopes) + words[4];
        codes.put(path.replaceFirst("^[^.]+\\." + ProofShell.INSTANCE + "\\.", ""), words[3]);
      } else if (words[0].startsWith("b") && words[1].equals(stepCode)) {
        values = new HashMap<>(values);
        steps.add(values);
      } else if (words[0].startsWith("b")) {
        values.put(words[1], words[0].substring(1));
      }
    }
    // The file ends with the number of a step that has no values of its own.
    steps.remove(steps.size() - 1);
  }

  /** A row for each of the first signals, and a column for each of the last steps. */
  String table(List<String> signals) {
    int first = Math.max(0, steps.size() - LAST_STEPS);
    var rows = new ArrayList<List<String>>();
    rows.add(
        row("step", IntStream.range(first, steps.size()).mapToObj(Integer::toString).toList()));
    for (String name : signals.stream().filter(codes::containsKey).limit(MOST_SIGNALS).toList()) {
      rows.add(
          row(
              name,
              steps.stream()
                  .skip(first)
                  .map(step -> number(step.getOrDefault(codes.get(name), "x")))
                  .toList()));
    }
    var text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String gap = " ".repeat(width(rows, column) - row.get(column).length());
        text.append("  ").append(column == 0 ? row.get(0) + gap : gap + row.get(column));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static List<String> row(String name, List<String> cells) {
    var row = new ArrayList<>(List.of(name));
    row.addAll(cells);
    return row;
  }

  private static int width(List<List<String>> rows, int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }

  private static String number(String binary) {
    if (!binary.matches("[01]+")) {
      return "x";
    }
    var value = new BigInteger(binary, 2);
    return binary.length() <= Byte.SIZE ? value.toString() : "0x" + value.toString(16);
  }
}
