package fe310.tools.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.tools.internal.ProjectHome;
import fe310.tools.internal.user.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Finds the Java files that made a design: in the caller's folders, in Maven's source folders
 * around the project and the class path, and in {@code -sources.jar} files beside the jars.
 */
final class JavaSources {
  private static final List<String> MAVEN_ROOTS = List.of("src/main/java", "src/test/java");

  private JavaSources() {}

  /** The text of each file that was found, by its path below its source root. */
  static Map<String, String> find(Collection<String> files, List<Path> extraRoots) {
    Map<String, String> found = new TreeMap<>();
    for (Path root : roots(extraRoots)) {
      List<String> missing = files.stream().filter(file -> !found.containsKey(file)).toList();
      try {
        found.putAll(Files.isDirectory(root) ? inFolder(root, missing) : inJar(root, missing));
      } catch (IOException unreadable) {
        // The page says which files it lacks, and is of use without them.
      }
    }
    return found;
  }

  private static List<Path> roots(List<Path> extraRoots) {
    var roots = new ArrayList<>(extraRoots);
    var projects = new ArrayList<>(List.of(Path.of("").toAbsolutePath()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry).toAbsolutePath();
      roots.add(Path.of(entry.replaceFirst("\\.jar$", "-sources.jar")));
      projects.add(path.resolve("../..").normalize());
    }
    projects.addAll(mavenModules(ProjectHome.path()));
    projects.forEach(project -> MAVEN_ROOTS.forEach(root -> roots.add(project.resolve(root))));
    return roots.stream().distinct().filter(Files::exists).toList();
  }

  /** The launcher's jars are copies, so nothing on the class path leads to their sources. */
  private static List<Path> mavenModules(Path project) {
    try (Stream<Path> folders = Files.list(project)) {
      return folders.filter(folder -> Files.exists(folder.resolve("pom.xml"))).sorted().toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static Map<String, String> inFolder(Path root, List<String> files) throws IOException {
    Map<String, String> found = new TreeMap<>();
    for (String file : files) {
      int slash = file.lastIndexOf('/');
      Path loose = root.resolve(file.substring(slash + 1));
      if (Files.isRegularFile(root.resolve(file))) {
        found.put(file, new String(Files.readAllBytes(root.resolve(file)), UTF_8));
      } else if (slash > 0 && Files.isRegularFile(loose)) {
        // A file given to a command need not lie in its package's folder.
        String text = new String(Files.readAllBytes(loose), UTF_8);
        if (SourceText.packageOf(text).equals(file.substring(0, slash).replace('/', '.'))) {
          found.put(file, text);
        }
      }
    }
    return found;
  }

  private static Map<String, String> inJar(Path jar, List<String> files) throws IOException {
    Map<String, String> found = new TreeMap<>();
    try (var zip = new ZipFile(jar.toFile())) {
      for (String file : files) {
        ZipEntry entry = zip.getEntry(file);
        if (entry != null) {
          found.put(file, new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return found;
  }
}
