package fe310.sim.internal.verilator;

import fe310.soc.BadInputException;
import fe310.tools.internal.io.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Compiles one of our C++ files on first use, and loads it into the JVM. */
public final class JniLibrary {
  private static final String LIBRARY = "library.so";
  private static final List<String> FLAGS = List.of("-O2", "-Wall", "-Wextra", "-shared");
  private static final Set<String> LOADED = new HashSet<>();

  private JniLibrary() {}

  /**
   * Makes the native methods in a file callable.
   *
   * @param source the file's path among the native resources
   */
  public static void load(String source) {
    load(source, Map.of());
  }

  /** The same for a file that includes headers written at run time, given by their paths. */
  public static synchronized void load(String source, Map<String, String> generated) {
    if (LOADED.contains(source)) {
      return;
    }
    var sources = new NativeSources(source);
    List<String> inputs =
        List.of(
            sources.fingerprint(),
            new TreeMap<>(generated).toString(),
            Cxx.fingerprint(),
            FLAGS.toString());
    Path entry =
        BuildCache.ofUser()
            .entry(
                "jni",
                inputs,
                folder -> {
                  try (Progress progress = Progress.start("Compiling the simulator")) {
                    progress.detail(source);
                    sources.writeTo(folder);
                    NativeSources.write(generated, folder);
                    Cxx.run(folder, FLAGS, jniHeaders(), source, "-o", LIBRARY, "-ldl");
                  }
                });
    try {
      System.load(entry.resolve(LIBRARY).toString());
    } catch (UnsatisfiedLinkError e) {
      throw BuildCache.unloadable(entry.resolve(LIBRARY), e);
    }
    LOADED.add(source);
  }

  private static List<String> jniHeaders() {
    Path headers = Path.of(System.getProperty("java.home"), "include");
    if (!Files.exists(headers.resolve("jni.h"))) {
      throw new BadInputException(
          "cannot find jni.h in %s; simulation needs a JDK, not only a Java runtime"
                  .formatted(headers)
              + " (on Debian: sudo apt-get install default-jdk-headless)");
    }
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return List.of("-I" + headers, "-I" + headers.resolve(system));
  }
}
