package fe310.tools.formal;

import fe310.hdl.Design;
import fe310.tools.internal.Templates;
import fe310.tools.internal.io.AtomicFile;
import fe310.tools.internal.io.OutputFolder;
import fe310.tools.internal.io.UserFile;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the model checkers on one design. ABC gives the verdict. smtbmc reaches the covers, and
 * replays a counterexample for its waveform and the name of the assertion.
 */
public final class Prover {
  private static final Duration PATIENCE = Duration.ofMinutes(30);
  private static final String COMMENT = "// @ ";
  private static final int COVER_STEPS = 80;

  private final Map<String, String> verilog;
  private final Path folder;

  /** Writes the design's models into a folder, in which the tools then work. */
  public Prover(Design<? extends Harness> design, Path folder) {
    verilog = design.verilog();
    this.folder = folder.toAbsolutePath();
    Map<String, Object> variables =
        Map.of(
            "files", verilog.keySet(),
            "top", design.netlist().top().name(),
            "severalClocks", design.top().hasSeveralClocks());
    var files = new TreeMap<String, byte[]>();
    verilog.forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.UTF_8)));
    String script = Templates.render("fe310/tools/formal/model.ys.peb", variables);
    files.put("model.ys", script.getBytes(StandardCharsets.UTF_8));
    files.put(
        "ticks.v",
        Templates.render("fe310/tools/formal/ticks.v.peb", Map.of())
            .getBytes(StandardCharsets.UTF_8));
    OutputFolder.write(folder, "formal", files);
    Tool.YOSYS.command("-q", "model.ys").in(folder).timeout(PATIENCE).runOrFail();

    // smtbmc stops at one kind of line in the map of signal names that Yosys has just written.
    Path names = folder.resolve("model.aim");
    AtomicFile.write(names, UserFile.readText(names).replaceAll("(?m)^ninitff .*\n", ""));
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
      throw new IllegalStateException("ABC reached no verdict in " + folder + ":\n" + log);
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
      throw new IllegalStateException("smtbmc cannot confirm ABC's counterexample:\n" + replay);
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

  private String abc(String commands) {
    // "fold" turns the assumptions into logic that mutes the assertions once one is broken.
    String script = "read_aiger model.aig; fold; strash; " + commands;
    return Tool.ABC.command("-c", script).in(folder).timeout(PATIENCE).runOrFail().log();
  }

  private Command.Result smtbmc(Object... options) {
    String path = Tool.YICES.path().getParent() + File.pathSeparator + System.getenv("PATH");
    return Tool.SMTBMC
        .command("-s", "yices", "--noprogress", List.of(options), "model.smt2")
        .environment("PATH", path)
        .in(folder)
        .timeout(PATIENCE)
        .run();
  }

  /** The Verilog of each claim ends in a comment with its Java line and its message. */
  private List<String> claims(String log, String prefix) {
    return Pattern.compile(prefix + "[^\\n]*\\b(\\w+\\.v):(\\d+)")
        .matcher(log)
        .results()
        .map(place -> commentFrom(place.group(1), Integer.parseInt(place.group(2))))
        .toList();
  }

  private String commentFrom(String file, int lineNumber) {
    Stream<String> lines =
        Objects.requireNonNull(verilog.get(file), file).lines().skip(lineNumber - 1L);
    String last = lines.filter(line -> line.contains(COMMENT)).findFirst().orElseThrow();
    return last.substring(last.indexOf(COMMENT) + COMMENT.length());
  }
}
