package fe310.soc.config;

import fe310.soc.BadInputException;
import fe310.soc.internal.peripheral.PeripheralKind;
import fe310.soc.internal.peripheral.PeripheralKinds;
import fe310.tools.internal.Quantities;
import fe310.tools.internal.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Translates between peripherals and the keys under {@code peripherals.NAME}. */
final class PeripheralKeys {
  static final String PREFIX = "peripherals.";

  private static final Map<String, PeripheralKind<?>> KINDS = PeripheralKinds.configurable();
  private static final List<String> TYPES =
      Stream.concat(KINDS.keySet().stream(), Stream.of(VerilogKeys.TYPE)).toList();
  private static final String JAVA_TYPE = "custom";
  private static final String NO_PIN = "none";

  /** What a peripheral that no preset has starts with. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "enabled", "true",
          "interrupt", "0",
          "iof", "0");

  private PeripheralKeys() {}

  static Map<String, String> write(Peripheral peripheral) {
    var keys = new LinkedHashMap<String, Object>();
    writeType(peripheral.type(), keys);
    keys.put("address", Quantities.formatAddress(peripheral.address()));
    keys.put("interrupt", peripheral.interrupt());
    if (!peripheral.type().signals().isEmpty()) {
      keys.put("iof", peripheral.pins().iof());
    }
    for (String signal : peripheral.type().signals()) {
      Integer pin = peripheral.pins().gpio().get(signal);
      keys.put("pins." + signal, pin == null ? ChipKeys.quote(NO_PIN) : pin);
    }
    var prefixed = new LinkedHashMap<String, String>();
    keys.forEach(
        (key, value) -> prefixed.put(PREFIX + peripheral.name() + "." + key, value.toString()));
    return prefixed;
  }

  private static void writeType(PeripheralType type, Map<String, Object> keys) {
    PeripheralKind<?> kind = PeripheralKinds.of(type);
    keys.put("type", ChipKeys.quote(kind.key()));
    kind.valuesOf(type).forEach((parameter, value) -> keys.put(parameter.key(), value));
    kind.verilogOf(type).ifPresent(ip -> VerilogKeys.write(ip, keys));
  }

  static List<Peripheral> read(Settings settings) {
    List<String> names = settings.namesUnder(PREFIX);
    if (names.size() > 2 * PeripheralRules.MAX_PERIPHERALS) {
      throw PeripheralRules.tooMany(names.size());
    }
    var peripherals = new ArrayList<Peripheral>();
    for (String name : names) {
      String key = PREFIX + name + ".";
      if (settings.find(key + "type").isEmpty()) {
        throw untyped(name, names, settings);
      }
      DEFAULTS.forEach((suffix, value) -> settings.putDefault(key + suffix, value));
      var type = readType(settings, name, key);
      var peripheral =
          new Peripheral(
              name,
              type,
              settings.address(key + "address"),
              settings.number(key + "interrupt", Ranges.INTERRUPT),
              readPins(settings, key, type));
      if (isEnabled(settings, key)) {
        peripherals.add(peripheral);
      }
    }
    return peripherals;
  }

  /** A user who sets a key of a peripheral wants it, even if the preset leaves it out. */
  private static boolean isEnabled(Settings settings, String key) {
    boolean stated = settings.hasGivenKeyUnder(key + "enabled");
    return settings.flag(key + "enabled") || (!stated && settings.hasGivenKeyUnder(key));
  }

  private static PeripheralType readType(Settings settings, String name, String key) {
    if (settings.text(key + "type").equals(JAVA_TYPE)) {
      return settings.javaType(name).orElseThrow(() -> needsJava(name));
    }
    String word = settings.choice(key + "type", TYPES);
    if (word.equals(VerilogKeys.TYPE)) {
      return VerilogKeys.read(settings, PREFIX + name);
    }
    var kind = Objects.requireNonNull(KINDS.get(word));
    return kind.create(
        parameter -> {
          settings.putDefault(key + parameter.key(), String.valueOf(parameter.fallback()));
          return settings.number(key + parameter.key(), parameter.range());
        });
  }

  private static Pins readPins(Settings settings, String key, PeripheralType type) {
    if (type.signals().isEmpty()) {
      return Pins.NONE;
    }
    var gpio = new LinkedHashMap<String, Integer>();
    for (String signal : type.signals()) {
      String pinKey = key + "pins." + signal;
      if (!settings.find(pinKey).orElse(NO_PIN).equals(NO_PIN)) {
        gpio.put(signal, settings.number(pinKey, Ranges.GPIO_PIN));
      }
    }
    return new Pins(settings.number(key + "iof", Ranges.IOF), gpio);
  }

  private static BadInputException needsJava(String name) {
    return new BadInputException(
        PREFIX
            + name
            + " is a block written in Java, which a file cannot describe. Give --config the class"
            + " or the .java file whose config() makes this chip");
  }

  private static BadInputException untyped(String name, List<String> names, Settings settings) {
    var existing =
        names.stream()
            .filter(other -> settings.find(PREFIX + other + ".type").isPresent())
            .toList();
    return new BadInputException(
        "%s%s does not exist%s. To add it, give it a type (%s) and an address"
            .formatted(
                PREFIX,
                name,
                Spelling.nearest(name, existing).map(near -> "; the nearest is " + near).orElse(""),
                String.join(", ", TYPES)));
  }
}
