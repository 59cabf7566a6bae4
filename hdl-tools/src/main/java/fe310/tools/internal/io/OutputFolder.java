package fe310.tools.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Brings a folder up to date with a set of files, whole or not at all.
 *
 * <p>A manifest in the format of {@code sha256sum} records what was written. Only files listed
 * there are ever replaced, and one that is no longer wanted is removed only if nobody has edited
 * it. A file that already has the right contents keeps its time stamp.
 */
public final class OutputFolder {
  /** The path has no part that starts with a dot, so it cannot lead out of the folder. */
  private static final Pattern MANIFEST_LINE =
      Pattern.compile("([0-9a-f]{64}) {2}(?![./])(?!.*/\\.)([\\p{Print}&&[^\\\\]]+)");

  private final Path folder;
  private final String manifestName;

  private OutputFolder(Path folder, String command) {
    this.folder = folder;
    this.manifestName = ".fe310-" + command + ".sha256";
  }

  /**
   * Writes files, given by relative paths with forward slashes.
   *
   * @param command names the manifest, so that several commands can share a folder
   */
  public static void write(Path folder, String command, Map<String, byte[]> files) {
    try {
      new OutputFolder(folder, command).update(new TreeMap<>(files));
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + folder + ": " + IoErrors.reason(e), e);
    }
  }

  /** Throws now what {@link #write} would for files of these names, as far as can be foreseen. */
  public static void check(Path folder, String command, Collection<String> names) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BadInputException(
          "cannot write to " + folder + ": " + existing + " is not a writable folder");
    }
    try {
      var output = new OutputFolder(folder, command);
      Map<String, String> earlier = output.readManifest();
      names.forEach(name -> output.requireOurs(name, earlier));
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + folder + ": " + IoErrors.reason(e), e);
    }
  }

  private void update(Map<String, byte[]> files) throws IOException {
    Map<String, String> earlier = readManifest();
    try (var change = new FolderChange(folder)) {
      var manifest = new StringBuilder();
      for (var file : files.entrySet()) {
        String name = file.getKey();
        manifest.append(hash(file.getValue())).append("  ").append(name).append('\n');
        if (!holds(name, file.getValue())) {
          requireOurs(name, earlier);
          InputFiles.requireNotInput(folder.resolve(name));
          change.put(name, file.getValue());
        }
      }
      for (var old : earlier.entrySet()) {
        if (!files.containsKey(old.getKey()) && isUnedited(old.getKey(), old.getValue())) {
          InputFiles.requireNotInput(folder.resolve(old.getKey()));
          change.remove(old.getKey());
        }
      }
      byte[] manifestBytes = manifest.toString().getBytes(UTF_8);
      if (!holds(manifestName, manifestBytes)) {
        requireFile(folder.resolve(manifestName));
        change.put(manifestName, manifestBytes);
      }
      change.commit();
    }
  }

  private void requireOurs(String name, Map<String, String> earlier) {
    Path path = folder.resolve(name);
    requireFile(path);
    if (Files.exists(path, NOFOLLOW_LINKS) && !earlier.containsKey(name)) {
      throw new BadInputException(
          "%s is in the way, and fe310 has no record of writing it; move it, or choose another folder"
              .formatted(path));
    }
  }

  private static void requireFile(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException("cannot write " + path + ": it is a folder");
    }
  }

  private boolean holds(String name, byte[] bytes) throws IOException {
    Path path = folder.resolve(name);
    return Files.isRegularFile(path)
        && Files.size(path) == bytes.length
        && Arrays.equals(Files.readAllBytes(path), bytes);
  }

  private boolean isUnedited(String name, String hash) throws IOException {
    Path path = folder.resolve(name);
    return Files.isRegularFile(path, NOFOLLOW_LINKS) && hash(Files.readAllBytes(path)).equals(hash);
  }

  /** Each file's hash by its name. A damaged line is passed over: its file is then not ours. */
  private Map<String, String> readManifest() throws IOException {
    var hashes = new TreeMap<String, String>();
    Path path = folder.resolve(manifestName);
    if (Files.isRegularFile(path)) {
      new String(Files.readAllBytes(path), UTF_8)
          .lines()
          .map(MANIFEST_LINE::matcher)
          .filter(line -> line.matches())
          .forEach(line -> hashes.put(line.group(2), line.group(1)));
    }
    return hashes;
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
