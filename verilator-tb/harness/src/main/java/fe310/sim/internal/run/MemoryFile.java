package fe310.sim.internal.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import fe310.sim.internal.program.ProgramReader;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.AtomicFile;
import fe310.tools.internal.io.IoErrors;
import fe310.tools.internal.io.OutputStreams;
import fe310.tools.internal.io.UserFile;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The file of a flash or an OTP, locked from when it is read until it has been replaced. One that
 * does not exist is made empty, so that there is something to lock. The lock is lost if this
 * process opens the file a second time.
 */
final class MemoryFile implements AutoCloseable {
  private static final byte ERASED = (byte) 0xFF;

  private final Path path;
  private final String option;
  private final Thread onShutdown = new Thread(this::removePlaceholder);
  private @Nullable FileChannel channel;
  private boolean isPlaceholder;

  MemoryFile(Path path, String option) {
    this.path = path;
    this.option = option;
  }

  /** Takes the lock and gives the contents, which are empty for a new file. */
  byte[] open(int mostBytes) {
    if (OutputStreams.isStream(path)) {
      return UserFile.readBytes(path, mostBytes);
    }
    try {
      byte[] bytes = Channels.newInputStream(lock()).readNBytes(mostBytes + 1);
      if (bytes.length > mostBytes) {
        throw new BadInputException(path + " is too large: the limit is " + mostBytes + " bytes");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException("cannot open " + path + ": " + IoErrors.reason(e), e);
    }
  }

  private FileChannel lock() throws IOException {
    Object before = identity();
    FileChannel opened = FileChannel.open(path, CREATE, READ, WRITE);
    channel = opened;
    Object file = before == null ? identity() : before;
    // Another run may have replaced the file between our opening it and locking it.
    if (!tryLock(opened) || !Objects.equals(file, identity())) {
      throw new BadInputException(
          "%s is in use by another run; wait for that to end, or give %s a copy"
              .formatted(path, option));
    }
    if (before == null && opened.size() == 0) {
      isPlaceholder = true;
      Runtime.getRuntime().addShutdownHook(onShutdown);
    }
    return opened;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private @Nullable Object identity() throws IOException {
    return Files.exists(path)
        ? Files.readAttributes(path, BasicFileAttributes.class).fileKey()
        : null;
  }

  /** Throws if what {@link #open} gave is plainly something else that the user would miss. */
  void requireRaw(byte[] bytes) {
    Optional<String> format = ProgramReader.formatOtherThanRaw(bytes);
    if (format.isPresent() || isTakenForText(bytes)) {
      throw new BadInputException(
          "%s is %s, which %s would overwrite with raw bytes; name another file to keep the memory in"
              .formatted(path, format.orElse("text"), option));
    }
  }

  /** A flash can hold nothing but text too, so a name that ends in .bin is believed. */
  private boolean isTakenForText(byte[] bytes) {
    if (bytes.length == 0 || path.toString().toLowerCase(Locale.ROOT).endsWith(".bin")) {
      return false;
    }
    boolean isWide = !UserFile.charsetOf(bytes).equals(StandardCharsets.UTF_8);
    String text =
        new String(bytes, isWide ? UserFile.charsetOf(bytes) : StandardCharsets.ISO_8859_1);
    boolean isMostlyAscii = text.chars().filter(c -> c > 0xFF).count() <= text.length() / 4;
    return isMostlyAscii
        && text.chars().noneMatch(c -> c == 0xFF || (c < ' ' && "\t\n\r\f\033".indexOf(c) < 0));
  }

  /** An erased byte at the end keeps a flash that is all text from being refused next time. */
  synchronized void replace(byte[] contents) {
    byte[] bytes = contents;
    if (isTakenForText(bytes)) {
      bytes = Arrays.copyOf(contents, contents.length + 1);
      bytes[contents.length] = ERASED;
    }
    AtomicFile.write(path, bytes);
    isPlaceholder = false;
  }

  private synchronized void removePlaceholder() {
    try {
      if (isPlaceholder) {
        isPlaceholder = false;
        Files.deleteIfExists(OutputStreams.destination(path));
      }
    } catch (IOException e) {
      // An empty file reads as a new one.
    }
  }

  @Override
  public void close() {
    removePlaceholder();
    try {
      if (channel != null) {
        channel.close();
      }
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IOException | IllegalStateException shuttingDown) {
      // Nothing was written through the channel, and the lock ends with the process.
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
