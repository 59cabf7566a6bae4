package fe310.tools.internal.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.soc.BadInputException;
import fe310.tools.internal.io.IoErrors;
import fe310.tools.internal.io.UserFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * A source file and those that it refers to, compiled into memory by the JDK's compiler.
 *
 * @param main the class that the file is named after, or else its first
 * @param root the folder above the file's package, or the file's own if it lies elsewhere
 */
record Compilation(String main, Map<String, byte[]> classes, Path root) {
  /** With -g, signals are named after local variables. A source wins over a stale class file. */
  private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-Xprefer:source");

  static Compilation of(Path file, List<Path> classPath) {
    String packageName = SourceText.packageOf(UserFile.readText(file));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadInputException(
          "compiling " + file + " needs a whole JDK (Debian: default-jdk-headless)");
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
    Path packagePath = Path.of(packageName.replace('.', '/'));
    boolean inItsFolder = folder.toAbsolutePath().normalize().endsWith(packagePath);
    Path root = inItsFolder ? above(folder, packagePath.getNameCount()) : folder;
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(root));
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, withOurs(classPath));
      var memory = new InMemory(files, inItsFolder ? "" : packageName);
      var messages = new StringWriter();
      Iterable<? extends JavaFileObject> units = files.getJavaFileObjects(file);
      if (!javac.getTask(messages, memory, null, OPTIONS, null, units).call()) {
        throw new BadInputException(
            file + " does not compile\n" + messages.toString().stripTrailing());
      }
      return new Compilation(memory.mainOf(file, packageName), memory.classes, root);
    } catch (IOException e) {
      throw new BadInputException("cannot compile " + file + ": " + IoErrors.reason(e), e);
    }
  }

  private static Path above(Path folder, int levels) {
    return folder.resolve("../".repeat(levels)).normalize();
  }

  private static List<Path> withOurs(List<Path> classPath) {
    var entries = new ArrayList<Path>();
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .forEach(entries::add);
    entries.addAll(classPath);
    return entries;
  }

  /** Resources lie beside the sources, or where Maven has them. */
  List<Path> resourceRoots() {
    Path sources = root.toAbsolutePath().normalize();
    return sources.endsWith("java")
        ? List.of(sources, sources.resolveSibling("resources"))
        : List.of(sources);
  }

  private static final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, byte[]> classes = new LinkedHashMap<>();
    private final Map<String, FileObject> origins = new LinkedHashMap<>();

    /** The package whose sources lie in the root itself. */
    private final String rootPackage;

    InMemory(StandardJavaFileManager files, String rootPackage) {
      super(files);
      this.rootPackage = rootPackage;
    }

    @Override
    public Iterable<JavaFileObject> list(
        Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
        throws IOException {
      boolean inRoot = location == StandardLocation.SOURCE_PATH && packageName.equals(rootPackage);
      return super.list(location, inRoot ? "" : packageName, kinds, recurse);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject source) {
      origins.put(name, source);
      return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(name, toByteArray());
            }
          };
        }
      };
    }

    String mainOf(Path file, String packageName) {
      String simple = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
      String named = packageName.isEmpty() ? simple : packageName + "." + simple;
      return classes.containsKey(named)
          ? named
          : origins.entrySet().stream()
              .filter(made -> Path.of(made.getValue().getName()).equals(file))
              .map(Map.Entry::getKey)
              .filter(name -> !name.contains("$"))
              .findFirst()
              .orElseThrow(() -> new BadInputException(file + " declares no class"));
    }
  }
}
