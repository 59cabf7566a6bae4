package fe310.sim.internal.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some of our C++ files, which are resources, with all the others that they include. */
final class NativeSources {
  private static final String FOLDER = "/fe310/sim/native/";
  private static final Pattern INCLUDE = Pattern.compile("#include \"([^\"]+)\"");

  private final SortedMap<String, String> files = new TreeMap<>();

  NativeSources(String... roots) {
    for (String root : roots) {
      add(Path.of(root));
    }
  }

  /** The names and the text of the files, for a cache key. */
  String fingerprint() {
    return files.toString();
  }

  void writeTo(Path folder) throws IOException {
    write(files, folder);
  }

  static void write(Map<String, String> files, Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.writeString(target, file.getValue());
    }
  }

  /** An included name that is no resource belongs to Verilator or to the generated model. */
  private void add(Path file) {
    try (InputStream resource = NativeSources.class.getResourceAsStream(FOLDER + file)) {
      if (resource == null || files.containsKey(file.toString())) {
        return;
      }
      String text = new String(resource.readAllBytes(), UTF_8);
      files.put(file.toString(), text);
      for (Matcher include = INCLUDE.matcher(text); include.find(); ) {
        add(file.resolveSibling(include.group(1)).normalize());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
