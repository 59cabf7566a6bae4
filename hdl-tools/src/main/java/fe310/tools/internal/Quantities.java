package fe310.tools.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * Numbers as people write them: {@code 0x4000}, {@code 16_384}, {@code 16K}, {@code 1e6}, {@code
 * 12.5 MHz}.
 */
public final class Quantities {
  private static final long KIB = 1 << 10;
  private static final long MIB = 1 << 20;

  /** A memory's K is always 1024, however it is spelt. */
  private static final Map<String, Long> BYTES =
      Map.of("", 1L, "b", 1L, "k", KIB, "kb", KIB, "kib", KIB, "m", MIB, "mb", MIB, "mib", MIB);

  private static final Map<String, Long> HERTZ =
      Map.of("", 1L, "hz", 1L, "khz", 1_000L, "mhz", 1_000_000L, "ghz", 1_000_000_000L);

  /** A count's K is 1000. */
  private static final Map<String, Long> MULTIPLES =
      Map.of("", 1L, "k", 1_000L, "m", 1_000_000L, "g", 1_000_000_000L, "ki", KIB, "mi", MIB);

  private static final Map<String, Long> PICOSECONDS =
      Map.of("n", 1_000L, "u", 1_000_000L, "m", 1_000_000_000L, "", 1_000_000_000_000L);
  private static final Pattern TIME = Pattern.compile("(.*[\\d\\h][num]?)s(?:ecs?)?");
  private static final Pattern HEX = Pattern.compile("0x([0-9a-f]{1,16})");
  private static final Pattern DECIMAL =
      Pattern.compile(
          "([-+]?(?:\\d{1,19}(?:\\.\\d{1,12})?|\\.\\d{1,12})(?:e[-+]?\\d{1,2})?)\\h*(\\p{L}*)");

  /** Commas or spaces between thousands. A single comma before a unit might be a decimal one. */
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,\\h]\\d{3})+");

  private Quantities() {}

  public static OptionalLong parseNumber(String text) {
    return parse(text, Map.of("", 1L));
  }

  public static OptionalLong parseSize(String text) {
    return parse(text, BYTES);
  }

  public static OptionalLong parseFrequency(String text) {
    return parse(text, HERTZ);
  }

  /** {@code 1.000} is refused, since it means a thousand to some and one to others. */
  public static OptionalLong parseCount(String text) {
    String plain = text.strip();
    if (plain.matches("\\d+\\.\\d{3}")) {
      return OptionalLong.empty();
    }
    return parse(GROUPED.matcher(plain).matches() ? plain.replaceAll("\\D", "") : plain, MULTIPLES);
  }

  /** A time in {@code ns}, {@code us} (with either Unicode mu too), {@code ms} or {@code s}. */
  public static Optional<BigDecimal> parsePicoseconds(String text) {
    var time = TIME.matcher(plain(text).replaceAll("[\u00b5\u03bc]", "u"));
    return time.matches() ? decimal(time.group(1), PICOSECONDS) : Optional.empty();
  }

  /** The size in the largest unit that divides it. */
  public static String formatSize(long bytes) {
    if (bytes != 0 && bytes % MIB == 0) {
      return bytes / MIB + " MiB";
    }
    return bytes != 0 && bytes % KIB == 0 ? bytes / KIB + " KiB" : bytes + " B";
  }

  public static String formatFrequency(long hertz) {
    return BigDecimal.valueOf(hertz, 6).stripTrailingZeros().toPlainString() + " MHz";
  }

  /** Eight hexadecimal digits in two groups: {@code 0x1001_3000}. */
  public static String formatAddress(long address) {
    return "0x%04X_%04X".formatted(address >>> 16, address & 0xFFFF);
  }

  private static OptionalLong parse(String text, Map<String, Long> units) {
    var hex = HEX.matcher(plain(text));
    if (hex.matches()) {
      return exactly(new BigDecimal(new BigInteger(hex.group(1), 16)));
    }
    return decimal(plain(text), units).map(Quantities::exactly).orElse(OptionalLong.empty());
  }

  private static String plain(String text) {
    return text.strip().replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static Optional<BigDecimal> decimal(String plain, Map<String, Long> units) {
    var decimal = DECIMAL.matcher(plain);
    return Optional.ofNullable(decimal.matches() ? units.get(decimal.group(2)) : null)
        .map(unit -> new BigDecimal(decimal.group(1)).multiply(BigDecimal.valueOf(unit)));
  }

  private static OptionalLong exactly(BigDecimal value) {
    try {
      return OptionalLong.of(value.longValueExact());
    } catch (ArithmeticException fractionOrTooLarge) {
      return OptionalLong.empty();
    }
  }
}
