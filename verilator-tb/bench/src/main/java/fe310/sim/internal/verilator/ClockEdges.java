package fe310.sim.internal.verilator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What each clock edge runs, read from Verilator's scheduler. Verilator 5.006 spends a quarter of a
 * short cycle deciding which of its triggers have fired, which a caller that knows can save. Where
 * another version writes its scheduler differently we find no edges, and do without.
 */
final class ClockEdges {
  static final int NO_TRIGGER = -1;

  private static final Pattern TRIGGER =
      Pattern.compile("__VactTriggered\\.at\\((\\w+)U\\) = ([^;]*);");
  private static final String RISING_EDGE =
      "((IData)(vlSelf->%1$s)&(~(IData)(vlSelf->__Vtrigrprev__TOP__%1$s)))";
  private static final Pattern SCHEDULE =
      Pattern.compile("(?s)___eval_nba\\([^)]*\\) \\{.*?// Body\\s*(.*?)\n}");
  private static final Pattern STEP = Pattern.compile("\\Gif ([^{}]*)\\{([^{}]*)}\\s*");
  private static final Pattern FIRED = Pattern.compile("vlSelf->__VnbaTriggered\\.at\\((\\w+)U\\)");

  /** Statements that run if any of some triggers has fired. */
  private record Step(List<Integer> triggers, String statements) {}

  private final Map<Integer, String> conditions = new HashMap<>();
  private final List<Step> steps;

  /** {@code code} is all the C++ that runs at an edge. */
  ClockEdges(String code) {
    Matcher schedule = SCHEDULE.matcher(code);
    steps = schedule.find() ? stepsOf(schedule.group(1)) : List.of();
    if (!steps.isEmpty()) {
      TRIGGER
          .matcher(code)
          .results()
          .forEach(t -> conditions.put(Integer.decode(t.group(1)), withoutSpace(t.group(2))));
    }
  }

  /** None, unless the whole schedule is understood. */
  private static List<Step> stepsOf(String schedule) {
    var steps = new ArrayList<Step>();
    int end = 0;
    for (Matcher step = STEP.matcher(schedule); step.find(); end = step.end()) {
      String condition = step.group(1);
      if (!FIRED.matcher(condition).replaceAll("").matches("[\\s()|]*")) {
        return List.of();
      }
      var triggers = FIRED.matcher(condition).results().map(t -> Integer.decode(t.group(1)));
      steps.add(new Step(triggers.toList(), step.group(2)));
    }
    return end == schedule.length() ? steps : List.of();
  }

  /** The trigger of a port that starts nothing but by its rising edge, or {@link #NO_TRIGGER}. */
  int soleTrigger(String port) {
    List<Map.Entry<Integer, String>> uses =
        conditions.entrySet().stream()
            .filter(condition -> condition.getValue().contains("->" + port + ")"))
            .toList();
    boolean isSole = uses.size() == 1 && uses.get(0).getValue().equals(RISING_EDGE.formatted(port));
    return isSole ? uses.get(0).getKey() : NO_TRIGGER;
  }

  /** The C++ that runs when this trigger fires alone. */
  String statements(int trigger) {
    return steps.stream()
        .filter(step -> step.triggers().contains(trigger))
        .map(Step::statements)
        .collect(Collectors.joining());
  }

  private static String withoutSpace(String text) {
    return text.replaceAll("\\s", "");
  }
}
