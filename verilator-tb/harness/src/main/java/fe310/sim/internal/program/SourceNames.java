package fe310.sim.internal.program;

import fe310.soc.BadInputException;
import fe310.soc.internal.toolchain.ChipTools;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Asks c++filt what the source calls a symbol that C++ or Rust has mangled. */
final class SourceNames {
  /** The prefixes of the Itanium ABI and of Rust's own scheme. No such word is an option. */
  private static final Pattern MANGLED = Pattern.compile("_[ZR][\\w.$]{1,4096}");

  private final Map<String, String> known = new ConcurrentHashMap<>();

  /** The symbol itself if it is not mangled, or the tool cannot be had. */
  String of(String symbol) {
    return known.computeIfAbsent(symbol, SourceNames::lookUp);
  }

  private static String lookUp(String symbol) {
    if (!MANGLED.matcher(symbol).matches()) {
      return symbol;
    }
    try {
      String name =
          ChipTools.CXXFILT.command("--no-params", "--no-verbose", symbol).run().output().strip();
      return name.isEmpty() ? symbol : name.replaceAll("\\p{Cc}", "?");
    } catch (BadInputException unavailable) {
      return symbol;
    }
  }
}
