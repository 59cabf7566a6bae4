package fe310.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.tools.internal.process.Command;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one use of the command gave.
 *
 * @param output a character for each byte
 */
record Invocation(int exitCode, String output, String errors) {
  /** Runs the command in this JVM. An argument that is an array gives a word for each element. */
  static Invocation of(String input, Object... arguments) {
    InputStream in = System.in;
    PrintStream out = System.out;
    PrintStream err = System.err;
    var output = new ByteArrayOutputStream();
    var errors = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input.getBytes(ISO_8859_1)));
      System.setOut(new PrintStream(output, true, UTF_8));
      System.setErr(new PrintStream(errors, true, UTF_8));
      int exitCode = Main.commandLine().execute(words(arguments).toArray(String[]::new));
      return new Invocation(exitCode, output.toString(ISO_8859_1), errors.toString(UTF_8));
    } finally {
      System.setIn(in);
      System.setOut(out);
      System.setErr(err);
    }
  }

  /** Starts the command in a JVM of its own. */
  static Process start(Object... arguments) {
    return command(arguments).start();
  }

  static Command command(Object... arguments) {
    List<String> line = commandLine(arguments);
    return Command.of(Path.of(line.get(0)), line.subList(1, line.size()));
  }

  /** A shell script whose arguments are the whole command line. */
  static Command inShell(String script, Object... arguments) {
    return Command.of(Path.of("/bin/sh"), "-c", script, "sh", commandLine(arguments));
  }

  static List<String> commandLine(Object... arguments) {
    Object[] java = {
      Path.of(System.getProperty("java.home"), "bin", "java"),
      "--enable-native-access=ALL-UNNAMED",
      "-cp",
      System.getProperty("java.class.path"),
      Main.class.getName(),
      arguments
    };
    return words(java).toList();
  }

  private static Stream<String> words(Object[] arguments) {
    return Arrays.stream(arguments)
        .flatMap(word -> word instanceof Object[] many ? words(many) : Stream.of(word.toString()));
  }
}
