package fe310.hdl;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Property;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Checks the format of a {@code print} against its values, and records it. */
final class Prints {
  private static final Pattern CONVERSION = Pattern.compile("(?s)%(.?)");

  private Prints() {}

  static void record(String format, List<Signal<?>> values) {
    long wanted =
        CONVERSION
            .matcher(format)
            .results()
            .map(Prints::letter)
            .filter(letter -> !letter.equals("%"))
            .count();
    if (wanted != values.size()) {
      throw Mistakes.here(
          "the format \""
              + format
              + "\" has places for "
              + wanted
              + " values, but is given "
              + values.size(),
          "give one signal for each %d, %x, %b, %c and %s, and write %% for a percent sign");
    }
    var shown = new ArrayList<Signal<?>>();
    String exact =
        CONVERSION
            .matcher(format)
            .replaceAll(
                conversion -> {
                  String letter = conversion.group(1);
                  if (letter.equals("%")) {
                    return "%%";
                  }
                  Signal<?> value = values.get(shown.size());
                  shown.add(asPrinted(letter, value));
                  return letter.equals("d") && !(value instanceof SInt) ? "%u" : "%" + letter;
                });
    Claims.record(Property.Kind.PRINT, Bit.TRUE, exact, shown);
  }

  private static String letter(MatchResult conversion) {
    if (!conversion.group(1).matches("[dxbcs%]")) {
      throw Mistakes.here(
          "print does not know \"" + conversion.group() + "\"",
          "use %d, %x, %b, %c or %s with no width, and %% for a percent sign");
    }
    return conversion.group(1);
  }

  private static Signal<?> asPrinted(String letter, Signal<?> value) {
    if (letter.equals("c") && value.width() != Byte.SIZE) {
      throw Mistakes.here(
          "%c takes 8 bits, but is given " + Mistakes.withWidth(value.node), "resize(8) the value");
    }
    if (!letter.equals("s")) {
      return value;
    }
    if (!(value instanceof EnumSignal<?> signal)) {
      throw Mistakes.here(
          "%s takes an enum, which " + Mistakes.describe(value.node) + " is not",
          "use %d, %x or %b");
    }
    return nameOf(signal);
  }

  /** The name of the present constant in ASCII, or a question mark if the bits encode none. */
  private static <E extends Enum<E>> UInt nameOf(EnumSignal<E> signal) {
    E[] constants = signal.type.getEnumConstants();
    int width =
        Byte.SIZE
            * Arrays.stream(constants).mapToInt(each -> each.name().length()).max().orElseThrow();
    UInt name = UInt.of('?', width);
    for (int i = constants.length - 1; i >= 0; i--) {
      var text = new BigInteger(1, constants[i].name().getBytes(StandardCharsets.US_ASCII));
      String label = EnumSignal.encode(constants[i]).label() + "_text";
      name =
          Hdl.mux(
              signal.is(constants[i]),
              new UInt(Nodes.constant(new Expr.Const(text, width, label))),
              name);
    }
    return name;
  }
}
