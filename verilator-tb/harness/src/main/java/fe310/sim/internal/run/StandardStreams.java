package fe310.sim.internal.run;

import fe310.tools.internal.io.OutputStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What Linux says of this process's standard streams. Elsewhere they count as ordinary files. */
final class StandardStreams {
  // Fields of /proc/self/stat, counted from the one after the command's name.
  private static final int PROCESS_GROUP = 2;
  private static final int FOREGROUND_GROUP = 5;

  private StandardStreams() {}

  static Optional<Path> inputTerminal() {
    return Optional.of(target(0)).filter(name -> name.matches("/dev/(pts/|tty).*")).map(Path::of);
  }

  /** Started with no standard input, the JVM opens its own library in that place. */
  static boolean inputIsClosed() {
    return OutputStreams.isSameFile(
        Path.of("/dev/stdin"), Path.of(System.getProperty("java.home"), "lib", "modules"));
  }

  static boolean outputIsPipe() {
    return target(1).matches("(pipe|socket):.*");
  }

  /** A job in the background is stopped if it touches its terminal. */
  static boolean isInBackground() {
    try {
      String status = Files.readString(Path.of("/proc/self/stat"));
      String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
      String foreground = fields[FOREGROUND_GROUP];
      return Integer.parseInt(foreground) > 0 && !foreground.equals(fields[PROCESS_GROUP]);
    } catch (IOException unknown) {
      return false;
    }
  }

  private static String target(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException unknown) {
      return "";
    }
  }
}
