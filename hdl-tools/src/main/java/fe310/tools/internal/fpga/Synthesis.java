package fe310.tools.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fe310.hdl.Design;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.Progress;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the FPGA tools, and counts the cells that Yosys makes of a design. */
public final class Synthesis {
  /** How Yosys and nextpnr announce a phase. */
  private static final Pattern PHASE =
      Pattern.compile(
          "\\d+\\.\\d+\\. Executing (.*)\\.|Info: ((?:Packing|Running|Routing) ?.*?)\\.*");

  private Synthesis() {}

  /** Each module's own ECP5 cells, without its children's, when none is merged into another. */
  public static Map<String, Area> areaByModule(Design<?> design) {
    String top = design.netlist().top().name();
    Map<String, Area> areas = new TreeMap<>();
    OpenFlow flow = Families.reference();
    cells(design, flow.synthesisByModule(top))
        .forEach((module, cells) -> areas.put(module, flow.area(cells)));
    return areas;
  }

  /** The number of cells of each type in each module, after some Yosys commands. */
  public static Map<String, Map<String, Integer>> cells(Design<?> design, String commands) {
    Map<String, byte[]> files = new TreeMap<>();
    design.verilog().forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return cells(files, commands);
  }

  /** The same for the Verilog among some files. */
  public static Map<String, Map<String, Integer>> cells(
      Map<String, byte[]> sources, String commands) {
    var script = new ArrayList<String>();
    sources.keySet().stream()
        .filter(name -> name.matches(".*\\.s?v"))
        .forEach(name -> script.add("read_verilog " + (name.endsWith(".sv") ? "-sv " : "") + name));
    script.addAll(List.of(commands, "tee -q -o cells.json stat -json", ""));
    Map<String, byte[]> files = new HashMap<>(sources);
    files.put("count.ys", String.join("\n", script).getBytes(UTF_8));
    try (var workspace = new Workspace(files)) {
      run("Synthesising", Tool.YOSYS.command("-s", "count.ys").in(workspace.folder()));
      Map<String, Map<String, Integer>> cells = new TreeMap<>();
      for (var module : modulesOf(workspace.read("cells.json")).properties()) {
        Map<String, Integer> counts = new TreeMap<>();
        for (var type : module.getValue().path("num_cells_by_type").properties()) {
          counts.put(type.getKey(), type.getValue().asInt());
        }
        cells.put(module.getKey().replace("\\", ""), counts);
      }
      return cells;
    }
  }

  /**
   * Runs a tool with a progress line.
   *
   * @throws BadInputException with the tool's own errors, if it fails
   */
  static void run(String title, Command command) {
    Command.Result result;
    try (var progress = Progress.start(title)) {
      result = command.onLine(line -> showPhase(progress, line)).run();
    }
    if (!result.succeeded()) {
      List<String> errors = result.log().lines().filter(line -> line.contains("ERROR")).toList();
      throw new BadInputException(
          title + " failed:\n" + (errors.isEmpty() ? result.tail() : String.join("\n", errors)));
    }
  }

  /** Reads no further than it must, since Yosys 0.23 prints plain text after the modules. */
  static JsonNode modulesOf(byte[] statistics) {
    try (JsonParser parser = new ObjectMapper().createParser(statistics)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_OBJECT && "modules".equals(parser.currentName())) {
          return parser.readValueAsTree();
        }
      }
      throw new IOException("it has no modules");
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read the statistics that Yosys wrote; use the Yosys that 'fe310 doctor' suggests",
          e);
    }
  }

  static JsonNode json(byte[] toolOutput) {
    try {
      return new ObjectMapper().readTree(toolOutput);
    } catch (IOException e) {
      throw new IllegalStateException("an FPGA tool wrote JSON that we cannot read", e);
    }
  }

  private static void showPhase(Progress progress, String line) {
    Matcher phase = PHASE.matcher(line);
    if (phase.matches()) {
      progress.detail(phase.group(1) != null ? phase.group(1) : phase.group(2));
    }
  }
}
