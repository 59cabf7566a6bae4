package fe310.tools.internal.user;

import fe310.soc.BadInputException;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * A class of the user's, from a class path or from a source file. Whatever goes wrong in loading or
 * calling it is a {@link BadInputException}.
 */
public final class UserCode {
  private static final String SOURCE_SUFFIX = ".java";

  private final Class<?> type;
  private final List<Path> sourceRoots;

  private UserCode(Class<?> type, List<Path> sourceRoots) {
    this.type = type;
    this.sourceRoots = List.copyOf(sourceRoots);
  }

  /** Whether the word is a source file's name, or that of a class which can be found. */
  public static boolean isCode(String word, List<Path> classPath) {
    return word.endsWith(SOURCE_SUFFIX)
        || new UserLoader(classPath, Map.of()).find(word).isPresent();
  }

  /**
   * Loads a class by its full name, or compiles a source file with the sources that it refers to.
   * Nothing is written. Each call gives classes of its own, so two versions can be held at once.
   */
  public static UserCode load(String classOrFile, List<Path> classPath) {
    return classOrFile.endsWith(SOURCE_SUFFIX)
        ? compile(Path.of(classOrFile), classPath)
        : find(classOrFile, classPath);
  }

  /** The entries of a class path as {@code java} reads it, {@code lib/*} included. */
  public static List<Path> classPath(String text) {
    return Arrays.stream(text.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> expand(Path.of(entry)))
        .toList();
  }

  private static Stream<Path> expand(Path entry) {
    boolean wildcard = entry.endsWith("*");
    Path place = wildcard ? entry.resolveSibling(".") : entry;
    if (!Files.exists(place)) {
      throw new BadInputException("the class path names " + entry + ", which does not exist");
    }
    File[] jars = wildcard ? place.toFile().listFiles((in, name) -> name.endsWith(".jar")) : null;
    return jars == null ? Stream.of(place) : Arrays.stream(jars).map(File::toPath).sorted();
  }

  private static UserCode compile(Path file, List<Path> classPath) {
    Compilation compiled = Compilation.of(file, classPath);
    var entries = new ArrayList<>(compiled.resourceRoots());
    entries.addAll(classPath);
    Class<?> type = new UserLoader(entries, compiled.classes()).find(compiled.main()).orElseThrow();
    var roots = new ArrayList<>(List.of(compiled.root()));
    roots.addAll(sourcesBeside(classPath));
    return new UserCode(type, roots);
  }

  private static UserCode find(String name, List<Path> classPath) {
    Class<?> type =
        new UserLoader(classPath, Map.of())
            .find(name)
            .orElseThrow(() -> new BadInputException(notFound(name, classPath)));
    return new UserCode(type, sourcesBeside(classPath));
  }

  private static String notFound(String name, List<Path> classPath) {
    if (!SourceVersion.isName(name)) {
      return "'" + name + "' is neither a .java file nor the name of a class";
    }
    return classPath.isEmpty()
        ? "there is no class " + name + "; say where it is with --classpath, or give its .java file"
        : "there is no class %s in %s; give its full name, with the package"
            .formatted(name, classPath);
  }

  /** Where javac, Maven and Gradle leave the sources of a class path's entries. */
  private static List<Path> sourcesBeside(List<Path> classPath) {
    var roots = new ArrayList<Path>();
    for (Path entry : classPath) {
      roots.add(Path.of(entry.toString().replaceFirst("\\.jar$", "-sources.jar")));
      Path project = entry.toAbsolutePath();
      while (project != null && !Files.isDirectory(project.resolve("src"))) {
        project = project.getParent();
      }
      if (project != null) {
        Stream.of("src/main/java", "src/test/java", "src")
            .map(project::resolve)
            .forEach(roots::add);
      }
    }
    roots.add(Path.of(""));
    return roots;
  }

  public Class<?> type() {
    return type;
  }

  /** Folders and jars that may hold its sources, for a report. */
  public List<Path> sourceRoots() {
    return sourceRoots;
  }

  /** Its static method of that name with no parameters, of any visibility. */
  public Optional<Method> staticMethod(String name) {
    Optional<Method> found =
        Arrays.stream(run(type::getDeclaredMethods))
            .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .findFirst();
    found.ifPresent(method -> method.setAccessible(true));
    return found;
  }

  /** Calls such a method, which must exist and return a {@code result}. */
  public <T> T callStatic(String name, Class<T> result) {
    String wanted = "static " + result.getSimpleName() + " " + name + "()";
    Method method =
        staticMethod(name)
            .filter(found -> result.isAssignableFrom(found.getReturnType()))
            .orElseThrow(() -> new BadInputException(type.getName() + " has no method " + wanted));
    return run(() -> Optional.ofNullable(result.cast(method.invoke(null))))
        .orElseThrow(() -> new BadInputException(type.getName() + "." + name + "() returns null"));
  }

  /** Does something that runs the user's code. A failure names the user's line. */
  public <T> T run(Callable<T> action) {
    try {
      return action.call();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      throw UserFailures.explain(failure, type);
    }
  }
}
