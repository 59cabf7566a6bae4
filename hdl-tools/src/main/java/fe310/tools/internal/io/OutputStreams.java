package fe310.tools.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Tells streams from files. A pipe, a device, or a file that the shell has opened for us, as in
 * {@code --stats /dev/stdout >>log}, is added to and never emptied or replaced.
 */
public final class OutputStreams {
  private static final int MOST_LINKS = 40;

  private OutputStreams() {}

  public static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file) || standardStream(file).isPresent() || isDescriptor(file));
  }

  /** Opens a file that is written as a run goes. */
  public static Writer openText(Path file) throws IOException {
    InputFiles.requireNotInput(file);
    OutputStream bytes = isStream(file) ? openStream(file) : Files.newOutputStream(file);
    return new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
  }

  /** Our own output is not opened anew, since that would give a second position in the file. */
  static OutputStream openStream(Path file) throws IOException {
    Optional<FileDescriptor> standard = standardStream(file);
    return standard.isPresent()
        ? CloseShieldOutputStream.wrap(new FileOutputStream(standard.get()))
        : Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
  }

  /** Where a name leads through symbolic links, whether or not anything is there yet. */
  public static Path destination(Path file) {
    Path path = inRealFolder(file);
    for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(path) && !isInDescriptors(path); i++) {
      try {
        path = inRealFolder(path.resolveSibling(Files.readSymbolicLink(path)));
      } catch (IOException vanished) {
        break;
      }
    }
    return path;
  }

  /** Whether two names lead to one file, by links of either kind. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notThereYet) {
      return destination(one).equals(destination(other));
    }
  }

  private static Path inRealFolder(Path file) {
    Path path = file.toAbsolutePath();
    Path folder = path.getParent();
    try {
      return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
    } catch (IOException noFolder) {
      return path;
    }
  }

  private static Optional<FileDescriptor> standardStream(Path file) {
    if (isSameFile(file, Path.of("/dev/stdout"))) {
      return Optional.of(FileDescriptor.out);
    }
    return Optional.of(FileDescriptor.err).filter(err -> isSameFile(file, Path.of("/dev/stderr")));
  }

  private static boolean isDescriptor(Path file) {
    return isInDescriptors(destination(file));
  }

  private static boolean isInDescriptors(Path path) {
    return path.toString().matches("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
  }
}
