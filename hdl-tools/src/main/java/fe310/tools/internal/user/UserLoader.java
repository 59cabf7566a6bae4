package fe310.tools.internal.user;

import fe310.soc.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Loads a user's classes: those just compiled, then ours, then those on the user's class path. */
final class UserLoader extends URLClassLoader {
  /** Marks the user's frames in a stack trace. */
  static final String NAME = "fe310-user";

  private final Map<String, byte[]> compiled;

  UserLoader(List<Path> classPath, Map<String, byte[]> compiled) {
    super(
        NAME,
        classPath.stream().map(UserLoader::url).toArray(URL[]::new),
        UserLoader.class.getClassLoader());
    this.compiled = compiled;
    setDefaultAssertionStatus(true);
  }

  private static URL url(Path entry) {
    try {
      return entry.toAbsolutePath().normalize().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new BadInputException(entry + " cannot be on a class path", e);
    }
  }

  /** A class by its full name, in which a nested class may follow a dot. */
  Optional<Class<?>> find(String name) {
    if (!SourceVersion.isName(name)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Class.forName(name, false, this));
    } catch (ClassNotFoundException missing) {
      return name.contains(".")
          ? find(name.replaceFirst("\\.(?=[^.]*$)", "\\$"))
          : Optional.empty();
    } catch (LinkageError broken) {
      throw new BadInputException("cannot load " + name + ": " + broken, broken);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = compiled.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? defineClass(name, bytes, 0, bytes.length) : loaded;
    }
  }

  /** The language reads class files for the names of variables. */
  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] bytes =
        name.endsWith(".class")
            ? compiled.get(name.replaceFirst("\\.class$", "").replace('/', '.'))
            : null;
    return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
  }
}
