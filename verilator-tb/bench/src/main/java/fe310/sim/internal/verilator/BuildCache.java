package fe310.sim.internal.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import fe310.soc.BadInputException;
import fe310.tools.internal.io.IoErrors;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * Folders of build products, each named after a hash of all that went into it.
 *
 * <p>An entry is built under a draft name and then renamed, so one that exists is whole, however a
 * run ended. A lock makes a second process wait for the first instead of repeating its work.
 */
final class BuildCache {
  private static final String VARIABLE = "FE310_CACHE";
  private static final int HASH_BYTES = 12;
  private static final Pattern OUR_NAMES =
      Pattern.compile("[a-z]+-\\p{XDigit}{24}(\\.lock|\\.draft-[\\p{XDigit}-]{36})?");
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  /** File locks belong to the process, so threads need locks of their own. */
  private static final Map<String, Object> THREAD_LOCKS = new ConcurrentHashMap<>();

  private final Path root;

  /** Fills an empty folder. */
  interface Recipe {
    void build(Path folder) throws IOException;
  }

  BuildCache(Path root) {
    this.root = root.toAbsolutePath();
  }

  /** {@code $FE310_CACHE}, or else {@code fe310} in the user's cache folder. */
  static BuildCache ofUser() {
    return new BuildCache(location(System.getenv()));
  }

  static Path location(Map<String, String> environment) {
    String chosen = environment.getOrDefault(VARIABLE, "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    Path caches = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    return (caches.isAbsolute() ? caches : home.resolve(".cache")).resolve("fe310");
  }

  /**
   * The folder for these inputs, built now if it is missing.
   *
   * @param kind a lower-case word that begins the folder's name
   */
  Path entry(String kind, List<String> inputs, Recipe recipe) {
    String name = kind + "-" + hash(inputs);
    Path entry = root.resolve(name);
    try {
      if (!isBuilt(entry)) {
        synchronized (THREAD_LOCKS.computeIfAbsent(name, key -> new Object())) {
          buildOnce(name, recipe);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to the build cache %s: %s; set %s to another folder"
              .formatted(root, IoErrors.reason(e), VARIABLE),
          e);
    }
    markUsed(entry);
    return entry;
  }

  /** For a library that something else has damaged, or a file system that forbids running code. */
  static BadInputException unloadable(Path library, Throwable cause) {
    return new BadInputException(
        "cannot load a simulator (%s); delete %s, or set %s to another folder"
            .formatted(cause.getMessage(), library.getParent(), VARIABLE),
        cause);
  }

  private static boolean isBuilt(Path entry) {
    return Files.isDirectory(entry);
  }

  private void buildOnce(String name, Recipe recipe) throws IOException {
    Files.createDirectories(root);
    try (FileChannel lock = FileChannel.open(root.resolve(name + ".lock"), CREATE, WRITE)) {
      lock.lock();
      if (isBuilt(root.resolve(name))) {
        return;
      }
      removeLeftovers(name);
      Path draft = Files.createDirectory(draftOf(name));
      try {
        recipe.build(draft);
        Files.move(draft, root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        FileUtils.deleteQuietly(draft.toFile());
      }
    }
  }

  private Path draftOf(String name) {
    return root.resolve(name + ".draft-" + UUID.randomUUID());
  }

  /** Removes interrupted drafts of the entry whose lock we hold, and whatever is long unused. */
  private void removeLeftovers(String locked) throws IOException {
    Instant oldest = Instant.now().minus(KEPT_UNUSED);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(root)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        boolean unused = Instant.ofEpochMilli(file.toFile().lastModified()).isBefore(oldest);
        boolean leftover = name.startsWith(locked) ? !name.endsWith(".lock") : unused;
        if (leftover && OUR_NAMES.matcher(name).matches()) {
          // Renamed first, so that an interruption cannot leave half an entry.
          Path doomed = draftOf(locked);
          if (file.toFile().renameTo(doomed.toFile())) {
            FileUtils.deleteQuietly(doomed.toFile());
          }
        }
      }
    }
  }

  private static void markUsed(Path entry) {
    try {
      Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
    } catch (IOException readOnly) {
      // Nothing is ever removed from a read-only cache, so its dates do not matter.
    }
  }

  private static String hash(List<String> inputs) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String input : inputs) {
        digest.update((input.length() + ":").getBytes(UTF_8));
        digest.update(input.getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
