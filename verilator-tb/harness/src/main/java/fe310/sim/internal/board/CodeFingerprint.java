package fe310.sim.internal.board;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A text that changes whenever a jar or a folder of classes is rebuilt. */
final class CodeFingerprint {
  private static final List<String> PACKAGES = List.of("fe310", "spinal");

  private CodeFingerprint() {}

  /**
   * Of the places that these classes came from, or could have; empty if one of them is no local
   * file.
   */
  static Optional<String> of(List<Class<?>> classes) {
    try {
      // In the order of the search, which decides between two classes of one name.
      Set<Path> places = new LinkedHashSet<>(possibleShadows(classes.get(0).getClassLoader()));
      for (Class<?> type : classes) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || !source.getLocation().getProtocol().equals("file")) {
          return Optional.empty();
        }
        places.add(Path.of(source.getLocation().toURI()));
      }
      var text = new StringBuilder();
      for (Path place : places) {
        describe(place.toRealPath(), text);
      }
      return Optional.of(text.toString());
    } catch (IOException | URISyntaxException unknown) {
      return Optional.empty();
    }
  }

  /**
   * Any entry of the class path can hide one of our classes behind its own. Of a folder, which may
   * be a whole home, only our packages count.
   */
  private static List<Path> possibleShadows(ClassLoader loader)
      throws IOException, URISyntaxException {
    var places = new ArrayList<Path>();
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      if (Files.isRegularFile(Path.of(entry))) {
        places.add(Path.of(entry));
      }
    }
    for (String root : PACKAGES) {
      for (URL found : Collections.list(loader.getResources(root))) {
        URL place =
            found.openConnection() instanceof JarURLConnection jar ? jar.getJarFileURL() : found;
        if (!place.getProtocol().equals("file")) {
          throw new IOException(place + " is no local file");
        }
        places.add(Path.of(place.toURI()));
      }
    }
    return places;
  }

  private static void describe(Path place, StringBuilder text) throws IOException {
    try (Stream<Path> files = Files.walk(place)) {
      for (Path file : files.sorted().toList()) {
        var attributes = Files.readAttributes(file, BasicFileAttributes.class);
        text.append(file).append(' ').append(attributes.size()).append(' ');
        text.append(attributes.lastModifiedTime().toMillis()).append('\n');
      }
    }
  }
}
