package fe310.soc.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import fe310.soc.BadInputException;
import fe310.soc.internal.Range;
import fe310.tools.internal.Quantities;
import fe310.tools.internal.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Dotted keys with their values as text: what the user gave, over a preset's defaults. It remembers
 * which keys were asked for, so that any other is known to be a mistake.
 */
final class Settings {
  private record Given(String text, String origin) {}

  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, Given> given = new LinkedHashMap<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();

  private final Map<String, PeripheralType> javaTypes = new LinkedHashMap<>();

  /** Gives a peripheral's type as the configuration that is being changed has it. */
  void putJavaType(String peripheral, PeripheralType type) {
    javaTypes.put(peripheral, type);
  }

  Optional<PeripheralType> javaType(String peripheral) {
    return Optional.ofNullable(javaTypes.get(peripheral));
  }

  /** Sets a key, replacing any earlier value; the origin is a file's name or an option. */
  void put(String key, String text, String origin) {
    given.put(key, new Given(unquote(text), origin));
  }

  void putDefault(String key, String text) {
    defaults.putIfAbsent(key, unquote(text));
  }

  boolean hasGivenKeyUnder(String prefix) {
    return given.keySet().stream().anyMatch(key -> key.startsWith(prefix));
  }

  /** The distinct key parts that directly follow a prefix such as {@code "peripherals."}. */
  List<String> namesUnder(String prefix) {
    return Stream.concat(defaults.keySet().stream(), given.keySet().stream())
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()).split("\\.", -1)[0])
        .distinct()
        .toList();
  }

  Optional<String> find(String key) {
    known.add(key);
    Given value = given.get(key);
    return Optional.ofNullable(value == null ? defaults.get(key) : value.text());
  }

  String text(String key) {
    return find(key)
        .orElseThrow(
            () -> new BadInputException(key.replaceFirst("\\.(\\w+)$", " needs the key $1")));
  }

  String choice(String key, Collection<String> choices) {
    String word = text(key).toLowerCase(Locale.ROOT);
    if (!choices.contains(word)) {
      throw illegal(key, "one of " + String.join(", ", choices));
    }
    return word;
  }

  /** The constant that the key names, in any case. */
  <E extends Enum<E>> E choice(String key, Class<E> type, Function<E, String> spelling) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(spelling).toList();
    return constants.get(names.indexOf(choice(key, names)));
  }

  boolean flag(String key) {
    return switch (text(key).toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default -> throw illegal(key, "true or false");
    };
  }

  int number(String key, Range range) {
    return Math.toIntExact(inRange(key, range, Quantities::parseNumber));
  }

  int size(String key, Range range) {
    return Math.toIntExact(inRange(key, range, Quantities::parseSize));
  }

  long frequency(String key, Range range) {
    return inRange(key, range, Quantities::parseFrequency);
  }

  long address(String key) {
    return Quantities.parseNumber(text(key)).stream()
        .filter(address -> address >= 0 && address < 1L << 32)
        .findFirst()
        .orElseThrow(() -> illegal(key, "a 32-bit address such as 0x1001_6000"));
  }

  /** One file or a list of them, each taken from the folder of the file that has set the key. */
  List<Path> files(String key) {
    String text = text(key);
    Given value = given.get(key);
    Path from = Path.of(value == null ? "" : value.origin());
    try {
      var names = text.startsWith("[") ? JSON.readValue(text, String[].class) : new String[] {text};
      if (names.length > 0 && Arrays.stream(names).allMatch(Objects::nonNull)) {
        return Arrays.stream(names)
            .map(name -> from.resolveSibling(name).toAbsolutePath())
            .toList();
      }
    } catch (JsonProcessingException | InvalidPathException notFiles) {
      // Refused below.
    }
    throw illegal(key, "a file or a list of files, such as [\"timer.v\"]");
  }

  /** The text that {@link #files} reads, which is TOML too. */
  static String listOf(List<Path> files) {
    return JSON.valueToTree(files.stream().map(Path::toString).toList()).toString();
  }

  /** Refuses the first given key that nothing has asked for. */
  void rejectUnknownKeys() {
    for (String key : given.keySet()) {
      if (!known.contains(key)) {
        throw new BadInputException(
            "%s is not a known key; the nearest is %s"
                .formatted(key, Spelling.nearest(key, known).orElseThrow()));
      }
    }
  }

  /** Adds to a message that starts with a key where the user set that key. */
  BadInputException withOrigin(BadInputException failure) {
    String message = String.valueOf(failure.getMessage());
    String subject = message.split("[ :]", -1)[0];
    return given.entrySet().stream()
        .filter(entry -> entry.getKey().equals(subject) || entry.getKey().startsWith(subject + "."))
        .findFirst()
        .map(entry -> new BadInputException(entry.getValue().origin() + ": " + message, failure))
        .orElse(failure);
  }

  private long inRange(String key, Range range, Function<String, OptionalLong> parser) {
    return parser.apply(text(key)).stream()
        .filter(range::contains)
        .findFirst()
        .orElseThrow(() -> illegal(key, range.describe()));
  }

  private BadInputException illegal(String key, String legal) {
    return new BadInputException("%s must be %s, not \"%s\"".formatted(key, legal, text(key)));
  }

  private static String unquote(String text) {
    String value = text.strip();
    boolean quoted = value.matches("\".*\"|'.*'");
    return quoted ? value.substring(1, value.length() - 1) : value;
  }
}
