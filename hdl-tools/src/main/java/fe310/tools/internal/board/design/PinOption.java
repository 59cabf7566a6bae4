package fe310.tools.internal.board.design;

import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.soc.BadInputException;
import fe310.tools.internal.Quantities;
import fe310.tools.internal.Spelling;
import fe310.tools.internal.fpga.Pin;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code --pin}, such as {@code leds=led0,led1}, {@code reset=~button} or {@code mode=5}. */
record PinOption(String text, ModuleDef design, BoardPins pins) {
  private static final Pattern FORM = Pattern.compile("(\\w+)(?:\\[(\\d{1,6})])?\\s*=\\s*(\\S.*)");
  private static final Pattern PIN = Pattern.compile("([~!])?(\\w+)(?:@(\\d{1,3}(?:\\.\\d+)?))?");
  private static final String NO_PIN = "none";

  Map<PortBit, End> read() {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw error("write PORT=PIN, as in --pin led=led0");
    }
    List<PortBit> bits =
        bits(form.group(1), form.group(2) == null ? -1 : Integer.parseInt(form.group(2)));
    List<String> words = List.of(form.group(3).split("\\s*,\\s*", -1));
    boolean forAll = words.size() == 1 && isNoPin(words.get(0));
    if (!forAll && words.size() != bits.size()) {
      throw error(
          "%s needs a pin for each of its bits, lowest first: %d, not %d"
              .formatted(form.group(1), bits.size(), words.size()));
    }
    boolean signed = forAll && form.group(2) == null && bits.get(0).port().signed();
    Map<PortBit, End> ends = new LinkedHashMap<>();
    for (int i = 0; i < bits.size(); i++) {
      String word = words.get(forAll ? 0 : i);
      End end =
          isNoPin(word)
              ? constant(word, forAll ? i : 0, forAll ? bits.size() : 1, signed)
              : pin(word, bits.get(i));
      ends.put(bits.get(i), end);
    }
    return ends;
  }

  private List<PortBit> bits(String name, int index) {
    List<String> names = design.ports().stream().map(Net::name).toList();
    Net port =
        design
            .net(name)
            .filter(Net::isPort)
            .orElseThrow(() -> unknown(design.name() + " has no port", name, names));
    if (index >= port.width()) {
      throw error("the last bit of " + name + " is " + (port.width() - 1));
    }
    return index < 0 ? PortBit.of(port) : List.of(new PortBit(port, index));
  }

  private boolean isNoPin(String word) {
    return pins.named(word).isEmpty()
        && (word.equals(NO_PIN) || Quantities.parseNumber(word).isPresent());
  }

  private End constant(String word, int bit, int width, boolean signed) {
    if (word.equals(NO_PIN)) {
      return End.OPEN;
    }
    long value = Quantities.parseNumber(word).orElseThrow();
    if (value < 0 && !signed) {
      throw error("only a whole signed port takes a negative number");
    }
    if (BigInteger.valueOf(value).bitLength() + (value < 0 ? 1 : 0) > width) {
      throw error(word + " does not fit " + width + (width == 1 ? " bit" : " bits"));
    }
    return new End.Tied(BigInteger.valueOf(value).testBit(bit));
  }

  private End pin(String word, PortBit bit) {
    Matcher form = PIN.matcher(word);
    String name = form.matches() ? form.group(2) : word;
    Pin pin =
        pins.named(name).orElseThrow(() -> unknown("the board has no pin", name, pins.names()));
    OptionalLong hertz =
        form.group(3) == null
            ? OptionalLong.empty()
            : OptionalLong.of(Math.round(Double.parseDouble(form.group(3)) * 1e6));
    if (hertz.orElse(1) == 0) {
      throw error("a clock's frequency must be above 0");
    }
    return new End.AtPin(pins.usedFor(pin, bit, form.group(1) != null), hertz);
  }

  private BadInputException unknown(String problem, String name, Collection<String> known) {
    String guess =
        Spelling.nearest(name, known).map(near -> "; did you mean " + near + "?").orElse(".");
    return error("%s '%s'%s It has: %s".formatted(problem, name, guess, String.join(" ", known)));
  }

  private BadInputException error(String problem) {
    return new BadInputException("--pin " + text + ": " + problem);
  }
}
