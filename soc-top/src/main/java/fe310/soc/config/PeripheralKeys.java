package fe310.soc.config;

import fe310.soc.BadInputException;
import fe310.soc.config.PeripheralType.FlashSpi;
import fe310.soc.config.PeripheralType.Pwm;
import fe310.soc.config.PeripheralType.Spi;
import fe310.soc.config.PeripheralType.Uart;
import fe310.tools.internal.Quantities;
import fe310.tools.internal.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Translates between peripherals and the keys under {@code peripherals.NAME}. */
final class PeripheralKeys {
  static final String PREFIX = "peripherals.";

  private static final List<String> TYPES = List.of("uart", "spi", "flash_spi", "pwm");
  private static final String NO_PIN = "none";

  /** What a peripheral that no preset has starts with. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "enabled", "true",
          "interrupt", "0",
          "iof", "0",
          "fifo_depth", "8",
          "chip_selects", "1",
          "bits", "16");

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
    if (type instanceof Uart uart) {
      keys.put("type", ChipKeys.quote("uart"));
      keys.put("fifo_depth", uart.fifoDepth());
    } else if (type instanceof Spi spi) {
      keys.put("type", ChipKeys.quote("spi"));
      keys.put("fifo_depth", spi.fifoDepth());
      keys.put("chip_selects", spi.chipSelects());
    } else if (type instanceof FlashSpi flash) {
      keys.put("type", ChipKeys.quote("flash_spi"));
      keys.put("fifo_depth", flash.fifoDepth());
    } else if (type instanceof Pwm pwm) {
      keys.put("type", ChipKeys.quote("pwm"));
      keys.put("bits", pwm.bits());
    } else {
      keys.put("type", ChipKeys.quote("custom"));
    }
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
      var type = readType(settings, key);
      var peripheral =
          new Peripheral(
              name,
              type,
              settings.address(key + "address"),
              settings.number(key + "interrupt", Range.INTERRUPT),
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

  private static PeripheralType readType(Settings settings, String key) {
    return switch (settings.choice(key + "type", TYPES)) {
      case "uart" -> new Uart(fifoDepth(settings, key));
      case "spi" ->
          new Spi(
              fifoDepth(settings, key), settings.number(key + "chip_selects", Range.CHIP_SELECTS));
      case "flash_spi" -> new FlashSpi(fifoDepth(settings, key));
      default -> new Pwm(settings.number(key + "bits", Range.PWM_BITS));
    };
  }

  private static int fifoDepth(Settings settings, String key) {
    return settings.number(key + "fifo_depth", Range.FIFO_DEPTH);
  }

  private static Pins readPins(Settings settings, String key, PeripheralType type) {
    if (type.signals().isEmpty()) {
      return Pins.NONE;
    }
    var gpio = new LinkedHashMap<String, Integer>();
    for (String signal : type.signals()) {
      String pinKey = key + "pins." + signal;
      if (!settings.find(pinKey).orElse(NO_PIN).equals(NO_PIN)) {
        gpio.put(signal, settings.number(pinKey, Range.GPIO_PIN));
      }
    }
    return new Pins(settings.number(key + "iof", Range.IOF), gpio);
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
