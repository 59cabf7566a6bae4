package fe310.tools.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.tools.internal.Templates;
import fe310.tools.internal.fpga.Area;
import fe310.tools.internal.fpga.Synthesis;
import fe310.tools.internal.io.OutputFolder;
import fe310.tools.internal.report.logic.LogicViews;
import fe310.tools.internal.structure.JsonText;
import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Placement;
import fe310.tools.internal.structure.StructureJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The files of a report: one page that holds everything, and the diagrams and JSON on their own.
 */
public final class Site {
  private static final String RESOURCES = "fe310/tools/report/";
  private static final List<String> SCRIPTS =
      List.of(
          "design.js",
          "dom.js",
          "diagram.js",
          "cone.js",
          "logic.js",
          "source.js",
          "module.js",
          "chip.js",
          "app.js");

  /** A diagram with no more arrows than this needs no overview. */
  private static final int FEW_ARROWS = 24;

  private final Structure structure;
  private final Library library;
  private final Palette palette;

  /** Each module's layouts: the one to show first, then the full one if that differs. */
  private final Map<String, List<Layout>> layouts = new HashMap<>();

  private Site(Structure structure) {
    this.structure = structure;
    library = new Library(structure);
    palette = new Palette(structure, library);
  }

  /** Writes a report into a folder, whole or not at all, and returns its page. */
  public static Path write(
      Design<?> design,
      Structure structure,
      List<Path> sourceRoots,
      boolean measuresArea,
      Path folder) {
    Map<String, Area> area = measuresArea ? Synthesis.areaByModule(design) : Map.of();
    OutputFolder.write(folder, "report", new Site(structure).files(design, sourceRoots, area));
    return folder.resolve("index.html");
  }

  /**
   * The files, by their paths in the report's folder.
   *
   * @param sourceRoots where to look first for Java files
   * @param area each module's own cells; empty if Yosys was not asked
   */
  private Map<String, byte[]> files(
      Design<?> design, List<Path> sourceRoots, Map<String, Area> area) {
    Map<String, String> files = new TreeMap<>();
    // Instances of one module on the same clocks share their drawings.
    Map<String, Integer> drawings = new LinkedHashMap<>();
    Map<String, List<Integer>> drawingsByPath = new LinkedHashMap<>();
    for (Placement place : structure.hierarchy()) {
      var numbers = new ArrayList<Integer>();
      for (String svg : drawings(place)) {
        files.putIfAbsent(
            "diagrams/" + place.module() + (numbers.isEmpty() ? "" : ".all") + ".svg", svg);
        numbers.add(drawings.computeIfAbsent(svg, unused -> drawings.size()));
      }
      drawingsByPath.put(place.path(), numbers);
    }

    var logic = new LogicViews(design.netlist());
    logic.files().forEach((name, svg) -> files.put("diagrams/" + name, svg));

    Map<String, Object> data = new LinkedHashMap<>();
    data.put("structure", structure);
    data.put("drawings", drawings.keySet());
    data.put("drawingsByPath", drawingsByPath);
    data.put("clockColours", palette.clocks());
    data.put("resetColours", palette.resets());
    data.put("logic", logic.data());
    data.put("verilog", design.verilog());
    data.put("java", JavaSources.find(javaFiles(), sourceRoots));
    data.put("area", area);
    files.put("index.html", page(data));
    files.put(StructureJson.FILE_NAME, StructureJson.write(structure));

    Map<String, byte[]> bytes = new TreeMap<>();
    files.forEach((name, text) -> bytes.put(name, text.getBytes(UTF_8)));
    return bytes;
  }

  private List<String> drawings(Placement place) {
    return layouts.computeIfAbsent(place.module(), this::layOut).stream()
        .map(layout -> Drawing.svg(layout, palette, place))
        .toList();
  }

  private List<Layout> layOut(String module) {
    Diagram full = Tracer.diagram(library, library.module(module));
    Diagram overview = full.overview();
    boolean simple = full.arrows().size() <= FEW_ARROWS || overview.equals(full);
    return simple ? List.of(Layout.of(full)) : List.of(Layout.of(overview), Layout.of(full));
  }

  private Set<String> javaFiles() {
    var sources = new ArrayList<String>();
    for (Definition module : structure.modules()) {
      sources.add(module.source());
      for (var signal : module.signals()) {
        sources.add(signal.source());
        sources.addAll(signal.assignedAt());
      }
      for (var memory : module.memories()) {
        sources.add(memory.source());
        sources.addAll(memory.assignedAt());
      }
      module.instances().forEach(child -> sources.add(child.source()));
    }
    Set<String> files = new TreeSet<>();
    sources.forEach(source -> files.add(source.substring(0, source.lastIndexOf(':'))));
    return files;
  }

  private String page(Map<String, Object> data) {
    // With no "<" left in it, nothing in the data can end its script element.
    String json = JsonText.of(data).replace("<", "\\u003c");
    return Templates.render(
        RESOURCES + "index.html.peb",
        Map.of(
            "title",
            structure.top(),
            "style",
            resource("report.css") + resource("logic.css"),
            "scripts",
            SCRIPTS.stream().map(Site::resource).toList(),
            "data",
            json));
  }

  private static String resource(String name) {
    try (InputStream stream = Site.class.getResourceAsStream("/" + RESOURCES + name)) {
      return new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
