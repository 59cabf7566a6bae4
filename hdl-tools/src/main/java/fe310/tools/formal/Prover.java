package fe310.tools.formal;

import fe310.hdl.Design;
import fe310.soc.BadInputException;
import fe310.tools.internal.Templates;
import fe310.tools.internal.io.IoErrors;
import fe310.tools.internal.io.OutputFolder;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the model checkers on one design. ABC gives the verdict. smtbmc reaches the covers, and
 * replays a counterexample for its waveform and the name of the assertion.
 */
public final class Prover {
  static final Duration PATIENCE = Duration.ofMinutes(30);
  static final int COVER_STEPS = 80;

  private static final String COMMENT = "// @ ";

  /** The covers that were reached and those that were not, and any check that failed on the way. */
  record Covers(List<String> reached, List<String> missed, List<String> broken) {}

  /** The tools have neither proved the checks nor broken one. */
  static final class NoVerdict extends IllegalStateException {
    final String reason;

    NoVerdict(String reason, String details) {
      super(reason + "\n" + details);
      this.reason = reason;
    }
  }

  private final Map<String, String> verilog;
  private final Path folder;
  private final Duration patience;

  /** Writes the design's models into a folder, in which the tools then work. */
  public Prover(Design<? extends Harness> design, Path folder) {
    this(
        design.verilog(),
        design.netlist().top().name(),
        design.top().hasSeveralClocks(),
        0,
        folder,
        PATIENCE);
  }

  /** With one clock, no claim counts in the first {@code mutedSteps}, while a reset takes hold. */
  Prover(
      Map<String, String> verilog,
      String top,
      boolean severalClocks,
      int mutedSteps,
      Path folder,
      Duration patience) {
    this.verilog = verilog;
    this.patience = patience;
    this.folder = folder.toAbsolutePath();
    Map<String, Object> variables =
        Map.of(
            "files",
            verilog.keySet().stream().filter(file -> file.matches(".*\\.s?v")).toList(),
            "top",
            top,
            "mutedSteps",
            mutedSteps,
            "severalClocks",
            severalClocks);
    var files = new TreeMap<String, byte[]>();
    verilog.forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.UTF_8)));
    String script = Templates.render("fe310/tools/formal/model.ys.peb", variables);
    files.put("model.ys", script.getBytes(StandardCharsets.UTF_8));
    files.put(
        "ticks.v",
        Templates.render("fe310/tools/formal/ticks.v.peb", Map.of())
            .getBytes(StandardCharsets.UTF_8));
    OutputFolder.write(folder, "formal", files);
    Command.Result model = run(Tool.YOSYS.command("-q", "model.ys"));
    if (!model.succeeded()) {
      throw new BadInputException("Yosys cannot make a model of " + top + ":\n" + model.tail());
    }

    // smtbmc stops at one kind of line in the map of signal names that Yosys has just written.
    Path names = folder.resolve("model.aim");
    try {
      Files.writeString(names, Files.readString(names).replaceAll("(?m)^ninitff .*\n", ""));
    } catch (IOException e) {
      throw new BadInputException("cannot write " + names + ": " + IoErrors.reason(e), e);
    }
  }

  /** The waveform of the run that {@link #brokenAssertions} last found. */
  public Path counterexample() {
    return folder.resolve("counterexample.vcd");
  }

  /** The assertions that some run breaks first; none if all hold. */
  public List<String> brokenAssertions(Method method) {
    String log = abc(method.commands());
    if (!log.contains("was asserted in frame")) {
      if (log.contains(method.success())) {
        return List.of();
      }
      throw new NoVerdict(
          "ABC reached no verdict; try more steps of induction, or another method",
          "In " + folder + ":\n" + log);
    }
    String replay =
        smtbmc(
                "--aig",
                "model.aim:counterexample.aiw",
                "--aig-noheader",
                "--dump-vcd",
                counterexample().getFileName())
            .log();
    List<String> broken = claims(replay, "Assert failed");
    if (broken.isEmpty()) {
      throw new NoVerdict("ABC has a counterexample, but smtbmc cannot confirm it", replay);
    }
    return broken;
  }

  /**
   * The covers, once each has been reached.
   *
   * @throws AssertionError if one is not reached within 80 steps
   */
  public List<String> reachAllCovers() {
    Command.Result result = smtbmc("-c", "-t", COVER_STEPS);
    if (!result.succeeded()) {
      throw new AssertionError(
          "not reached: " + claims(result.log(), "Unreached cover") + "\n" + result.tail());
    }
    return claims(result.log(), "Reached cover");
  }

  Covers covers(int steps) {
    Command.Result result = smtbmc("-c", "-t", steps);
    String log = result.log();
    var covers =
        new Covers(
            claims(log, "Reached cover"),
            claims(log, "Unreached cover"),
            claims(log, "Assert failed"));
    if (!result.succeeded() && covers.missed.isEmpty() && covers.broken.isEmpty()) {
      throw new NoVerdict("the search for the covers failed:\n" + result.tail(), "");
    }
    return covers;
  }

  private Command.Result run(Command command) {
    try {
      return command.in(folder).timeout(patience).run();
    } catch (Command.TimeOut late) {
      throw new NoVerdict(
          "no verdict in %d s; allow more time, make the design smaller, or try another method"
              .formatted(patience.toSeconds()),
          String.valueOf(late.getMessage()));
    }
  }

  private String abc(String commands) {
    // "fold" turns the assumptions into logic that mutes the assertions once one is broken.
    String script = "read_aiger model.aig; fold; strash; " + commands;
    return run(Tool.ABC.command("-c", script)).log();
  }

  private Command.Result smtbmc(Object... options) {
    String path = Tool.YICES.path().getParent() + File.pathSeparator + System.getenv("PATH");
    return run(
        Tool.SMTBMC
            .command("-s", "yices", "--noprogress", List.of(options), "model.smt2")
            .environment("PATH", path));
  }

  /** The Verilog of each claim ends in a comment with its Java line and its message. */
  private List<String> claims(String log, String prefix) {
    return Pattern.compile(prefix + "[^\\n]*\\b(\\w+\\.s?v):(\\d+)")
        .matcher(log)
        .results()
        .map(place -> commentFrom(place.group(1), Integer.parseInt(place.group(2))))
        .toList();
  }

  private String commentFrom(String file, int lineNumber) {
    Stream<String> lines = verilog.getOrDefault(file, "").lines().skip(lineNumber - 1L);
    return lines
        .filter(line -> line.contains(COMMENT))
        .findFirst()
        .map(last -> last.substring(last.indexOf(COMMENT) + COMMENT.length()))
        .orElse(file + ":" + lineNumber);
  }
}
