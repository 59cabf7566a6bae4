package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import fe310.tools.internal.report.logic.Cell.Kind;
import fe310.tools.internal.report.logic.Cell.Pin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a block of statements into multiplexers: the value that it gives each net. */
final class BlockValues {
  /** A write to a memory, which happens if all the conditions hold. */
  record Write(Statement.Assign assign, List<Tap> conditions) {}

  /** Bits of a net that every assignment sets all or none of. */
  private record Field(String net, int low, int width) {}

  /** What one arm has set, over what was set before it. */
  private record Scope(
      @Nullable Scope outer, Map<Field, Tap> set, Supplier<List<Tap>> conditions) {}

  final List<Write> writes = new ArrayList<>();

  private final Cells cells;
  private final Function<Expr, Tap> values;
  private final Function<String, Optional<Tap>> held;
  private final Map<String, NavigableSet<Integer>> cuts = new LinkedHashMap<>();
  private final Scope top = new Scope(null, new LinkedHashMap<>(), List::of);

  /** {@code held} gives a register's present value, and nothing for a wire. */
  BlockValues(
      List<Statement> body,
      Cells cells,
      Function<Expr, Tap> values,
      Function<String, Optional<Tap>> held) {
    this.cells = cells;
    this.values = values;
    this.held = held;
    Statement.forEachAssign(
        body,
        (assign, guards) -> {
          if (assign.address() == null) {
            NavigableSet<Integer> at =
                cuts.computeIfAbsent(assign.target(), net -> new TreeSet<>(Set.of(0)));
            at.addAll(List.of(assign.low(), assign.low() + assign.value().width()));
            held.apply(assign.target()).ifPresent(register -> at.add(register.width()));
          }
        });
    run(body, top);
  }

  Set<String> targets() {
    return cuts.keySet();
  }

  Tap valueOf(String net) {
    var parts = new ArrayList<Tap>();
    fields(net, 0, Integer.MAX_VALUE)
        .forEach(field -> parts.add(0, Objects.requireNonNull(find(top, field))));
    return cells.concatenation(parts);
  }

  private List<Field> fields(String net, int from, int to) {
    List<Integer> at =
        List.copyOf(Objects.requireNonNull(cuts.get(net)).subSet(from, true, to, true));
    var fields = new ArrayList<Field>();
    for (int i = 1; i < at.size(); i++) {
      fields.add(new Field(net, at.get(i - 1), at.get(i) - at.get(i - 1)));
    }
    return fields;
  }

  /** Null for a wire that nothing has set yet. */
  private @Nullable Tap find(@Nullable Scope scope, Field field) {
    if (scope == null) {
      return held.apply(field.net)
          .map(whole -> cells.slice(whole, field.low, field.width))
          .orElse(null);
    }
    Tap value = scope.set.get(field);
    return value == null ? find(scope.outer, field) : value;
  }

  private void run(List<Statement> body, Scope scope) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        assign(assign, scope);
      } else if (statement instanceof Statement.If chain) {
        choose(chain, scope);
      } else if (statement instanceof Statement.Switch choice) {
        choose(choice, scope);
      }
    }
  }

  private void assign(Statement.Assign assign, Scope scope) {
    if (assign.address() != null) {
      writes.add(new Write(assign, scope.conditions.get()));
      return;
    }
    Tap value = values.apply(assign.value());
    for (Field field : fields(assign.target(), assign.low(), assign.low() + value.width())) {
      scope.set.put(field, cells.slice(value, field.low - assign.low(), field.width));
    }
  }

  /** Only a write to a memory asks for an arm's conditions, which cost a long chain dearly. */
  private Scope arm(List<Statement> body, Scope outer, Supplier<List<Tap>> own) {
    Supplier<List<Tap>> conditions =
        () -> {
          var all = new ArrayList<>(outer.conditions.get());
          all.addAll(own.get());
          return all;
        };
    var scope = new Scope(outer, new LinkedHashMap<>(), conditions);
    run(body, scope);
    return scope;
  }

  private void choose(Statement.If chain, Scope scope) {
    List<Tap> conditions =
        chain.branches().stream().map(branch -> values.apply(branch.condition())).toList();
    var arms = new ArrayList<Scope>();
    for (Statement.Branch branch : chain.branches()) {
      int index = arms.size();
      Supplier<List<Tap>> taken =
          () -> {
            List<Tap> all = noneOf(conditions.subList(0, index));
            all.add(conditions.get(index));
            return all;
          };
      arms.add(arm(branch.body(), scope, taken));
    }
    arms.add(arm(chain.otherwise(), scope, () -> noneOf(conditions)));
    for (Field field : setIn(arms)) {
      Tap value = find(arms.get(conditions.size()), field);
      for (int i = conditions.size() - 1; i >= 0; i--) {
        Tap chosen = find(arms.get(i), field);
        value =
            value == null
                ? chosen
                : chosen == null ? value : cells.mux(conditions.get(i), chosen, value);
      }
      scope.set.put(field, Objects.requireNonNull(value));
    }
  }

  private void choose(Statement.Switch choice, Scope scope) {
    Tap selector = values.apply(choice.selector());
    var arms = new ArrayList<Scope>();
    for (Statement.Case each : choice.cases()) {
      arms.add(arm(each.body(), scope, () -> List.of(matches(selector, each))));
    }
    arms.add(
        arm(
            choice.otherwise(),
            scope,
            () -> noneOf(choice.cases().stream().map(each -> matches(selector, each)).toList())));
    for (Field field : setIn(arms)) {
      scope.set.put(field, multiplexer(choice, selector, arms, field));
    }
  }

  /** Cases that give the same value share a pin. */
  private Tap multiplexer(Statement.Switch choice, Tap selector, List<Scope> arms, Field field) {
    Tap otherwise = find(arms.get(arms.size() - 1), field);
    Map<Tap, List<Statement.Key>> keys = new LinkedHashMap<>();
    long covered = 0;
    for (int i = 0; i < choice.cases().size(); i++) {
      Tap value = find(arms.get(i), field);
      if (value != null && !value.equals(otherwise)) {
        List<Statement.Key> own = choice.cases().get(i).keys();
        keys.computeIfAbsent(value, unused -> new ArrayList<>()).addAll(own);
        covered += own.size();
      }
    }
    var pins = new ArrayList<Pin>();
    keys.forEach(
        (value, chosen) -> pins.add(new Pin(Words.shorten(Words.of(chosen)), value, chosen)));
    if (otherwise != null && covered < Math.pow(2, selector.width())) {
      pins.add(Pin.of("else", otherwise));
    }
    if (pins.size() == 1) {
      return pins.get(0).tap();
    }
    pins.add(Pin.of("", selector));
    return cells.cell(Kind.MUX, null, field.width, pins);
  }

  private Tap matches(Tap selector, Statement.Case arm) {
    var tests = new ArrayList<Tap>();
    for (Statement.Key key : arm.keys()) {
      Tap tested = selector;
      Expr.Const wanted = key.value();
      if (key.ignored().signum() != 0) {
        tested =
            cells.gate(
                Op.OR,
                List.of(
                    selector,
                    cells.constant(new Expr.Const(key.ignored(), selector.width(), null))));
        wanted = new Expr.Const(wanted.value().or(key.ignored()), selector.width(), null);
      }
      tests.add(cells.apply(Op.EQ, 1, List.of(tested, cells.constant(wanted))));
    }
    return cells.gate(Op.OR, tests);
  }

  private List<Tap> noneOf(List<Tap> conditions) {
    return new ArrayList<>(conditions.stream().map(cells::not).toList());
  }

  private static Set<Field> setIn(List<Scope> arms) {
    Set<Field> fields = new LinkedHashSet<>();
    arms.forEach(arm -> fields.addAll(arm.set.keySet()));
    return fields;
  }
}
