package fe310.sim.internal.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.tools.internal.process.Command;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Talks to a {@link TestServer}, and starts another when a fault hangs or crashes one. */
public final class TestClient implements AutoCloseable {
  enum Verdict {
    PASSED,
    FAILED,
    NO_ANSWER
  }

  record Outcome(Verdict verdict, Set<Integer> faultsMet, Duration time) {}

  private final ProcessBuilder command;
  private @Nullable Process server;

  /** The server is a JVM on this one's class path, with these options, main class and arguments. */
  public TestClient(List<String> javaArguments, Path log) {
    var words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:ErrorFile=" + log + ".crash",
                "-cp",
                System.getProperty("java.class.path")));
    words.addAll(javaArguments);
    command =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
  }

  Outcome run(int fault, String test, Duration limit) {
    try {
      Process running = server == null ? command.start() : server;
      server = running;
      long start = System.nanoTime();
      var watchdog =
          CompletableFuture.runAsync(
              () -> Command.stop(running),
              CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS));
      running.getOutputStream().write((fault + " " + test + "\n").getBytes(UTF_8));
      running.getOutputStream().flush();
      String answer = nextAnswer(running.inputReader(UTF_8));
      watchdog.cancel(false);
      return outcome(answer, Duration.ofNanos(System.nanoTime() - start));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nextAnswer(BufferedReader answers) {
    try {
      return answers
          .lines()
          .filter(line -> line.startsWith(TestServer.ANSWER))
          .findFirst()
          .orElse("");
    } catch (UncheckedIOException closedByTheWatchdog) {
      return "";
    }
  }

  private Outcome outcome(String answer, Duration time) {
    if (answer.isEmpty()) {
      close();
      return new Outcome(Verdict.NO_ANSWER, Set.of(), time);
    }
    String[] words = answer.split(" ", -1);
    Set<Integer> met =
        Arrays.stream(words).skip(2).map(Integer::valueOf).collect(Collectors.toSet());
    return new Outcome(Boolean.parseBoolean(words[1]) ? Verdict.PASSED : Verdict.FAILED, met, time);
  }

  @Override
  public void close() {
    if (server != null) {
      Command.stop(server);
      server = null;
    }
  }
}
