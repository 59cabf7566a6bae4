package fe310.sim.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.tools.internal.process.Command;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Talks to a {@link TestServer}, and starts another when a fault hangs or crashes one. */
final class TestClient implements AutoCloseable {
  enum Verdict {
    PASSED,
    FAILED,
    NO_ANSWER
  }

  record Outcome(Verdict verdict, Set<Integer> faultsMet, Duration time) {}

  private final ProcessBuilder command;
  private Process server;
  private BufferedReader answers;

  TestClient(long seed, int count, Path log) {
    command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Djqwik.database=",
                "-XX:ErrorFile=" + log + ".crash",
                "-cp",
                System.getProperty("java.class.path"),
                TestServer.class.getName(),
                String.valueOf(seed),
                String.valueOf(count))
            .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
  }

  Outcome run(int fault, String test, Duration limit) {
    try {
      if (server == null) {
        server = command.start();
        answers = server.inputReader(UTF_8);
      }
      long start = System.nanoTime();
      Process watched = server;
      var watchdog =
          CompletableFuture.runAsync(
              () -> Command.stop(watched),
              CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS));
      server.getOutputStream().write((fault + " " + test + "\n").getBytes(UTF_8));
      server.getOutputStream().flush();
      String answer = nextAnswer();
      watchdog.cancel(false);
      return outcome(answer, Duration.ofNanos(System.nanoTime() - start));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String nextAnswer() {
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
