package fe310.hdl;

import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.List;

/**
 * The cases of a {@code switchOn} an enum. Those that cover every constant need no {@code
 * otherwise}.
 *
 * @param <E> the enum
 */
public final class EnumSwitch<E extends Enum<E>> {
  private final Arms arms;

  EnumSwitch(EnumSignal<E> selector) {
    arms = new Arms(selector.node);
    arms.branching.valueCount = BigInteger.valueOf(selector.type.getEnumConstants().length);
  }

  public EnumSwitch<E> is(E value, Runnable body) {
    return is(List.of(value), body);
  }

  /** One case for several constants. */
  public EnumSwitch<E> is(List<E> values, Runnable body) {
    arms.addCase(
        values.stream()
            .map(value -> new Statement.Key(EnumSignal.encode(value), BigInteger.ZERO))
            .toList(),
        body);
    return this;
  }

  public void otherwise(Runnable body) {
    arms.addOtherwise(body);
  }
}
