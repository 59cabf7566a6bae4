package fe310.tools.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.soc.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * One run of an external program, with no shell in between. Whatever is still running when the JVM
 * exits is stopped, along with its children.
 */
public final class Command {
  private static final int LINES_IN_A_FAILURE = 40;
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Command::stop)));
  }

  private final ProcessBuilder builder;
  private byte[] input = {};
  private Duration timeout = Duration.ofDays(365);
  private Consumer<String> listener = line -> {};

  /** What a finished program printed, decoded as UTF-8. */
  public record Result(int exitCode, String output, String errors) {
    public boolean succeeded() {
      return exitCode == 0;
    }

    /** Standard output, then standard error. */
    public String log() {
      return output + errors;
    }

    /** The end of the log, where tools say why they failed. */
    public String tail() {
      List<String> lines = log().lines().toList();
      int first = Math.max(0, lines.size() - LINES_IN_A_FAILURE);
      return String.join("\n", lines.subList(first, lines.size()));
    }
  }

  /** The program was stopped at its time limit. */
  public static final class TimeOut extends IllegalStateException {
    private TimeOut(String message) {
      super(message);
    }
  }

  private Command(List<String> words) {
    builder = new ProcessBuilder(words);
  }

  /** A run of any executable; see {@link Tool#command} for the arguments. */
  public static Command of(Path executable, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(executable.toString()));
    for (Object argument : arguments) {
      if (argument instanceof Collection<?> many) {
        many.forEach(word -> words.add(word.toString()));
      } else {
        words.add(argument.toString());
      }
    }
    return new Command(words);
  }

  /** Sets the working directory. */
  public Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  public Command environment(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  /**
   * Sends standard error to standard output, for a caller of {@link #start} that reads only that.
   */
  public Command mergingErrors() {
    builder.redirectErrorStream(true);
    return this;
  }

  /** Sets standard input, which is otherwise empty. */
  public Command input(String text) {
    input = text.getBytes(UTF_8);
    return this;
  }

  /** Makes {@link #run} stop the program and throw if it takes longer than this. */
  public Command timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Passes on each line of output and errors as it comes, one at a time, on another thread. */
  public Command onLine(Consumer<String> lineListener) {
    listener = lineListener;
    return this;
  }

  /** Runs to the end, whatever the exit code. */
  public Result run() {
    Process process = start();
    var output = new ByteArrayOutputStream();
    var errors = new ByteArrayOutputStream();
    List<Thread> pumps =
        List.of(
            pump(() -> feed(process.getOutputStream())),
            pump(() -> drain(process.getInputStream(), output)),
            pump(() -> drain(process.getErrorStream(), errors)));
    try {
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        Result soFar = new Result(-1, output.toString(UTF_8), errors.toString(UTF_8));
        throw new TimeOut(
            "%s took over %d s: %s\n%s".formatted(name(), timeout.toSeconds(), this, soFar.tail()));
      }
      for (Thread pump : pumps) {
        pump.join();
      }
      return new Result(process.exitValue(), output.toString(UTF_8), errors.toString(UTF_8));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(name() + " was interrupted");
    } finally {
      stop(process);
    }
  }

  /**
   * Runs a program that has no reason to fail.
   *
   * @throws IllegalStateException with the end of its log, if it does
   */
  public Result runOrFail() {
    Result result = run();
    if (!result.succeeded()) {
      throw new IllegalStateException(
          "%s exited with %d: %s\n%s".formatted(name(), result.exitCode(), this, result.tail()));
    }
    return result;
  }

  /**
   * Starts the program and leaves its three streams to the caller, who ends it by {@link #stop}.
   */
  public Process start() {
    try {
      Process process = builder.start();
      RUNNING.add(process);
      return process;
    } catch (IOException e) {
      throw new BadInputException("cannot start " + name() + ": " + e.getMessage(), e);
    }
  }

  /** Ends a process and its children, unless it has ended already. */
  public static void stop(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    RUNNING.remove(process);
  }

  @Override
  public String toString() {
    return String.join(" ", builder.command());
  }

  private String name() {
    return String.valueOf(Path.of(builder.command().get(0)).getFileName());
  }

  private void feed(OutputStream stream) throws IOException {
    try (stream) {
      stream.write(input);
    }
  }

  private void drain(InputStream stream, ByteArrayOutputStream all) throws IOException {
    var line = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        all.write(chunk, 0, count);
        int start = 0;
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n') {
            line.write(chunk, start, i - start);
            announce(line);
            start = i + 1;
          }
        }
        line.write(chunk, start, count - start);
      }
    }
    if (line.size() > 0) {
      announce(line);
    }
  }

  private synchronized void announce(ByteArrayOutputStream line) {
    listener.accept(line.toString(UTF_8));
    line.reset();
  }

  private static Thread pump(Transfer transfer) {
    Runnable task =
        () -> {
          try {
            transfer.run();
          } catch (IOException closed) {
            // The program ended or closed its end of the pipe; its exit code tells the rest.
          }
        };
    Thread thread = new Thread(task, "tool-pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private interface Transfer {
    void run() throws IOException;
  }
}
