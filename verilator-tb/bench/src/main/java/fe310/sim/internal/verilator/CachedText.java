package fe310.sim.internal.verilator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Keeps a text that is slow to work out in the user's cache, beside the builds. */
public final class CachedText {
  private static final String FILE = "text";

  private CachedText() {}

  /** The inputs are all that decides what the supplier returns, the code that does it included. */
  public static String of(List<String> inputs, Supplier<String> text) {
    Path entry =
        BuildCache.ofUser()
            .entry("known", inputs, folder -> Files.writeString(folder.resolve(FILE), text.get()));
    try {
      return Files.readString(entry.resolve(FILE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
