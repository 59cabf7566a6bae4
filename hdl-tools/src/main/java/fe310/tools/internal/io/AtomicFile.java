package fe310.tools.internal.io;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/** Writes a file whole or not at all, through any symbolic link, and keeping its mode. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    InputFiles.requireNotInput(file);
    try {
      if (OutputStreams.isStream(file)) {
        try (OutputStream stream = OutputStreams.openStream(file)) {
          stream.write(bytes);
        }
      } else {
        replace(OutputStreams.destination(file), bytes);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + IoErrors.reason(e), e);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    if (Files.isSymbolicLink(file)) {
      throw new IOException("its symbolic links form a loop");
    }
    Path draft = file.resolveSibling(".fe310-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream stream = Files.newOutputStream(draft)) {
        copyOwnership(file, draft);
        stream.write(bytes);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Gives a file the mode of the one that it is to replace, and its owner if we may. */
  static void copyOwnership(Path old, Path draft) throws IOException {
    var view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.isRegularFile(old)) {
      return;
    }
    PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
    try {
      view.setPermissions(before.permissions());
      view.setGroup(before.group());
      view.setOwner(before.owner());
    } catch (FileSystemException notPermitted) {
      // Only root can give a file away, and some file systems have no modes.
    }
  }
}
