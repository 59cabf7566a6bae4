package fe310.tools.internal.process;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a compiler's complaint about a header of Verilator's waveform writer into advice. */
public final class MissingHeaders {
  private static final Map<String, String> PACKAGES =
      Map.of("zlib.h", "zlib1g-dev", "lz4.h", "liblz4-dev");
  private static final Pattern COMPLAINT = Pattern.compile("fatal error: '?([\\w/]+\\.h)\\b");

  private MissingHeaders() {}

  /** The compiler must have run in the C locale. */
  public static Optional<String> advice(String compilerLog) {
    Matcher complaint = COMPLAINT.matcher(compilerLog);
    if (!complaint.find()) {
      return Optional.empty();
    }
    String header = complaint.group(1);
    String debian = PACKAGES.get(header);
    return Optional.of(
        "this Verilator needs the header %s; install it%s"
            .formatted(
                header, debian == null ? "" : " (on Debian: sudo apt-get install " + debian + ")"));
  }
}
