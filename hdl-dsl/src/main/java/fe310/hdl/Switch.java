package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.List;

/**
 * The cases of a {@code switchOn} a number: Verilog's {@code case}. Cases may not overlap. Those
 * that cover every value need no {@code otherwise}.
 */
public final class Switch {
  private final Node selector;
  private final Arms arms;

  Switch(UInt selector) {
    this.selector = selector.node;
    arms = new Arms(selector.node);
  }

  public Switch is(long value, Runnable body) {
    return is(List.of(value), body);
  }

  public Switch is(int value, Runnable body) {
    return is(List.of(value), body);
  }

  /** One case for several whole numbers, which may be {@link BigInteger}s. */
  public Switch is(List<? extends Number> values, Runnable body) {
    arms.addCase(values.stream().map(this::key).toList(), body);
    return this;
  }

  /** A case for a pattern such as {@code "10-- 0001"}, where {@code -} is either bit. */
  public Switch is(String pattern, Runnable body) {
    arms.addCase(List.of(parsePattern(selector, pattern)), body);
    return this;
  }

  public void otherwise(Runnable body) {
    arms.addOtherwise(body);
  }

  private Statement.Key key(Number value) {
    Node constant = Nodes.unsigned(value, selector.width, selector);
    return new Statement.Key(Nodes.constantValue(constant), BigInteger.ZERO);
  }

  static Statement.Key parsePattern(Node subject, String pattern) {
    String bits = pattern.replaceAll("[ _]", "");
    if (bits.length() != subject.width || !bits.matches("[01-]+")) {
      throw Mistakes.here(
          "the pattern \"" + pattern + "\" does not fit " + Mistakes.withWidth(subject),
          "write one of 0, 1 and - for each bit; spaces and underscores are ignored");
    }
    var value = new Expr.Const(new BigInteger(bits.replace('-', '0'), 2), subject.width, null);
    return new Statement.Key(value, new BigInteger(bits.replace('1', '0').replace('-', '1'), 2));
  }
}
