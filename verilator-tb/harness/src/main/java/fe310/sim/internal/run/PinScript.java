package fe310.sim.internal.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.sim.Pin;
import fe310.soc.BadInputException;
import fe310.tools.internal.Quantities;
import fe310.tools.internal.io.UserFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What to do to the board's pins, and when: the steps of a pin script, in order. */
record PinScript(List<Step> steps) {
  static final PinScript NONE = new PinScript(List.of());

  /** One line of a script. */
  sealed interface Step {}

  /** Lets simulated time pass. */
  record Wait(long picoseconds) implements Step {}

  /** Waits until the program prints a text. */
  record Expect(String text) implements Step {}

  /** Sends bytes, a character each, to the console. */
  record Type(String bytes) implements Step {}

  record Drive(Pin pin, boolean high) implements Step {}

  record Release(Pin pin) implements Step {}

  static PinScript read(Path file) {
    return parse(UserFile.readText(file), file.toString());
  }

  /**
   * Reads the format that {@code docs/running.md} describes.
   *
   * @param name what to call the script in messages
   */
  static PinScript parse(String text, String name) {
    return new Parser(name).parse(text);
  }

  private static final class Parser {
    private static final String VERSION_LINE = "version 1";
    private static final Pattern EXPECT =
        Pattern.compile("(?i)\\h*expect\\h+\"([^\"]+)\"\\h*(#.*)?");
    private static final Pattern TYPE =
        Pattern.compile("(?i)\\h*type\\h+\"((?:[^\"\\\\]++|\\\\.)++)\"\\h*(#.*)?");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(x\\p{XDigit}{2}|.)");
    private static final Map<String, String> ESCAPES =
        Map.of("n", "\n", "r", "\r", "t", "\t", "e", "\033", "\\", "\\", "\"", "\"");
    private static final Pattern GPIO = Pattern.compile("gpio([12]?\\d|3[01])");
    private static final Map<String, Pin> BUTTONS =
        Map.of("reset", Pin.ERST_N, "wake", Pin.DWAKEUP_N);

    /** One day, well within what the board's clock can count. */
    private static final long LONGEST_WAIT = 86_400_000_000_000_000L;

    private final String name;
    private int lineNumber;

    Parser(String name) {
      this.name = name;
    }

    PinScript parse(String text) {
      List<Step> steps = new ArrayList<>();
      boolean versioned = false;
      for (String line : text.lines().toList()) {
        lineNumber++;
        String words = normalize(line);
        if (words.isEmpty()) {
          continue;
        }
        if (versioned) {
          steps.add(stepWithText(line.strip()).orElseGet(() -> step(words)));
        } else if (words.equals(VERSION_LINE)) {
          versioned = true;
        } else {
          throw mistake("a pin script must begin with '" + VERSION_LINE + "'");
        }
      }
      if (!versioned) {
        throw new BadInputException(name + " is empty; begin it with '" + VERSION_LINE + "'");
      }
      return new PinScript(List.copyOf(steps));
    }

    private static String normalize(String line) {
      int comment = line.indexOf('#');
      String code = comment < 0 ? line : line.substring(0, comment);
      return code.replaceAll("[\\s\\h]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private Optional<Step> stepWithText(String line) {
      Matcher expect = EXPECT.matcher(line);
      Matcher type = TYPE.matcher(line);
      if (expect.matches()) {
        return Optional.of(new Expect(expect.group(1)));
      }
      return type.matches() ? Optional.of(new Type(unescape(type.group(1)))) : Optional.empty();
    }

    private String unescape(String text) {
      String bytes = new String(text.getBytes(UTF_8), ISO_8859_1);
      return ESCAPE
          .matcher(bytes)
          .replaceAll(escape -> Matcher.quoteReplacement(escaped(escape.group(1))));
    }

    private String escaped(String code) {
      String meaning =
          code.length() > 1
              ? Character.toString(Integer.parseInt(code.substring(1), 16))
              : ESCAPES.get(code);
      if (meaning == null) {
        throw mistake(quote("\\" + code) + " is none of \\n, \\r, \\t, \\e, \\\\, \\\" and \\xHH");
      }
      return meaning;
    }

    private Step step(String words) {
      String[] parts = words.split(" ", 2);
      String rest = parts.length > 1 ? parts[1] : "";
      return switch (parts[0]) {
        case "wait" -> new Wait(picoseconds(rest));
        case "high" -> new Drive(gpio(rest), true);
        case "low" -> new Drive(gpio(rest), false);
        case "float" -> new Release(gpio(rest));
        case "press" -> new Drive(button(rest), false);
        case "release" -> new Release(button(rest));
        case "expect" -> throw mistake("expect needs a text in double quotes: expect \"ready\"");
        case "type" -> throw mistake("type needs a text in double quotes: type \"help\\n\"");
        default ->
            throw mistake(
                quote(parts[0])
                    + " is none of wait, expect, type, high, low, float, press and release");
      };
    }

    private long picoseconds(String text) {
      BigDecimal picoseconds =
          Quantities.parsePicoseconds(text)
              .filter(time -> time.signum() >= 0)
              .orElseThrow(
                  () ->
                      mistake(
                          quote(text)
                              + " is not a time; write a number and ns, us, ms or s: 1.5ms"));
      if (picoseconds.compareTo(BigDecimal.valueOf(LONGEST_WAIT)) > 0) {
        throw mistake("a wait can be one day at most");
      }
      return picoseconds.longValue();
    }

    private Pin gpio(String text) {
      Matcher pin = GPIO.matcher(text);
      if (!pin.matches()) {
        throw mistake(quote(text) + " is not a pin; they are gpio0 to gpio31");
      }
      return Pin.gpio(Integer.parseInt(pin.group(1)));
    }

    private Pin button(String text) {
      Pin pin = BUTTONS.get(text);
      if (pin == null) {
        throw mistake(quote(text) + " is not a button; they are reset and wake");
      }
      return pin;
    }

    private static String quote(String text) {
      return "'" + "%.40s".formatted(text).replaceAll("\\p{Cntrl}", "?") + "'";
    }

    private BadInputException mistake(String message) {
      return new BadInputException(name + ":" + lineNumber + ": " + message);
    }
  }
}
