package fe310.soc.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.UserFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Configurations as text: a TOML file, and {@code KEY=VALUE} assignments that win over it. Both say
 * only what differs from a preset. A mistake is a {@link BadInputException} that names the key.
 */
public final class ConfigFile {
  /** The format that this release writes, and the newest that it reads. */
  public static final int VERSION = 1;

  private static final int MAX_FILE_BYTES = 1 << 18;
  private static final int MAX_KEY_LENGTH = 100;

  /** A number with a unit and no quotes, such as {@code 16K}: not TOML, but plain in meaning. */
  private static final Pattern BARE_QUANTITY =
      Pattern.compile(
          "(?i)(=\\h*)(\\d[\\d.]{0,20}\\h?(?:[km]i?b?|[kmg]?hz))(?=\\h*(?:[#,}\\n]|$))");

  private ConfigFile() {}

  public static ChipConfig read(Path file) {
    return read(file, List.of());
  }

  public static ChipConfig read(Path file, List<String> assignments) {
    var settings = new Settings();
    String origin = file.toString();
    collect("", parse(UserFile.readText(file, MAX_FILE_BYTES), origin), settings, origin);
    return resolve(settings, assignments);
  }

  /** The G000, or the preset that an assignment names, changed by assignments. */
  public static ChipConfig fromAssignments(List<String> assignments) {
    return resolve(new Settings(), assignments);
  }

  /** A configuration changed by assignments. It keeps its own blocks and any preloaded program. */
  public static ChipConfig change(ChipConfig config, List<String> assignments) {
    if (assignments.isEmpty()) {
      return config;
    }
    var settings = new Settings();
    config.peripherals().forEach(each -> settings.putJavaType(each.name(), each.type()));
    ChipConfig changed = resolve(settings, assignments, () -> config);
    var boot = new Boot(changed.boot().entry(), config.boot().dtimImage());
    return changed.toBuilder().boot(boot).build();
  }

  /**
   * A file that states every key. A preloaded program exists only in Java. So does a block written
   * in Java, and a file that lists one is refused when it is read.
   */
  public static String toToml(ChipConfig config) {
    var text = new StringBuilder("version = " + VERSION + "\n");
    String table = "";
    for (var entry : allKeys(config, ChipConfig.g000()).entrySet()) {
      String key = entry.getKey();
      int split =
          key.indexOf('.', key.startsWith(PeripheralKeys.PREFIX) ? key.indexOf('.') + 1 : 0);
      if (!table.equals(key.substring(0, split))) {
        table = key.substring(0, split);
        text.append("\n[").append(table).append("]\n");
      }
      text.append(key.substring(split + 1)).append(" = ").append(entry.getValue()).append('\n');
    }
    return text.toString();
  }

  /** The assignments that turn the G000 into this configuration. None needs quoting in a shell. */
  public static List<String> toAssignments(ChipConfig config) {
    ChipConfig base = Preset.asMade(config.variant());
    Map<String, String> baseKeys = ChipKeys.write(base);
    var keys = new LinkedHashMap<String, String>();
    if (config.variant() != Variant.G000) {
      keys.put("preset", config.variant().key());
    }
    keys.putAll(allKeys(config, base));
    return keys.entrySet().stream()
        .filter(entry -> !entry.getValue().equals(baseKeys.get(entry.getKey())))
        .map(entry -> entry.getKey() + "=" + entry.getValue().replaceAll("[\" ]", ""))
        .toList();
  }

  private static Map<String, String> allKeys(ChipConfig config, ChipConfig base) {
    var keys = new LinkedHashMap<>(ChipKeys.write(config));
    for (var standard : base.peripherals()) {
      if (config.peripheral(standard.name()).isEmpty()) {
        keys.put(PeripheralKeys.PREFIX + standard.name() + ".enabled", "false");
      }
    }
    return keys;
  }

  private static ChipConfig resolve(Settings settings, List<String> assignments) {
    return resolve(settings, assignments, () -> preset(settings).config());
  }

  private static ChipConfig resolve(
      Settings settings, List<String> assignments, Supplier<ChipConfig> base) {
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
            "--set takes KEY=VALUE, such as dtim.size=64KiB, not \"" + assignment + "\"");
      }
      settings.put(
          assignment.substring(0, equals).strip(), assignment.substring(equals + 1), "--set");
    }
    try {
      checkVersion(settings);
      allKeys(base.get(), ChipConfig.g000()).forEach(settings::putDefault);
      // Lets a file switch a peripheral back on that its preset leaves out.
      ChipConfig.g000().peripherals().stream()
          .map(PeripheralKeys::write)
          .forEach(keys -> keys.forEach(settings::putDefault));
      return ChipKeys.read(settings);
    } catch (BadInputException failure) {
      throw settings.withOrigin(failure);
    }
  }

  private static void checkVersion(Settings settings) {
    String version = settings.find("version").orElse("1");
    if (!version.equals(String.valueOf(VERSION))) {
      throw new BadInputException(
          "version is %s, but this release of fe310 reads version %d".formatted(version, VERSION));
    }
  }

  private static Preset preset(Settings settings) {
    settings.putDefault("preset", Preset.G000.key());
    return settings.choice("preset", Preset.class, Preset::key);
  }

  private static JsonNode parse(String text, String origin) {
    try {
      return new TomlMapper().readTree(BARE_QUANTITY.matcher(text).replaceAll("$1\"$2\""));
    } catch (JsonProcessingException failure) {
      JsonLocation place = failure.getLocation();
      String line = place == null ? "" : ":" + place.getLineNr();
      throw new BadInputException(
          "%s%s: not valid TOML (%s); a line reads key = value, with text in quotes"
              .formatted(origin, line, failure.getOriginalMessage()),
          failure);
    }
  }

  private static void collect(String prefix, JsonNode table, Settings settings, String origin) {
    for (var entry : table.properties()) {
      String key = prefix + entry.getKey();
      JsonNode value = entry.getValue();
      if (key.length() > MAX_KEY_LENGTH) {
        throw new BadInputException(
            "%s: %s... is too long for a key".formatted(origin, key.substring(0, MAX_KEY_LENGTH)));
      } else if (value.isObject()) {
        collect(key + ".", value, settings, origin);
      } else if (value.isArray() && key.endsWith(".files")) {
        settings.put(key, value.toString(), origin);
      } else if (value.isArray()) {
        throw new BadInputException(
            "%s: %s is a list, which only the key files takes; a peripheral is a table such as [peripherals.uart2]"
                .formatted(origin, key));
      } else {
        settings.put(key, value.asText(), origin);
      }
    }
  }
}
