package fe310.tools.internal.io;

import fe310.soc.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps a command from replacing a file that it has read through {@link UserFile}. */
public final class InputFiles {
  /** Null outside a command: a program that uses us as a library may do as it likes. */
  private static volatile @Nullable Set<Path> inputs;

  private InputFiles() {}

  public static int protectDuring(IntSupplier command) {
    inputs = ConcurrentHashMap.newKeySet();
    try {
      return command.getAsInt();
    } finally {
      inputs = null;
    }
  }

  static void add(Path file) {
    Set<Path> known = inputs;
    if (known != null && Files.isRegularFile(file)) {
      known.add(file);
    }
  }

  /** Throws a {@link BadInputException} if writing to this name would change an input. */
  public static void requireNotInput(Path output) {
    Set<Path> known = inputs;
    if (known != null && known.stream().anyMatch(in -> OutputStreams.isSameFile(in, output))) {
      throw new BadInputException(
          output
              + " is an input of this command, and would be lost; name another output, or work from a copy");
    }
  }
}
