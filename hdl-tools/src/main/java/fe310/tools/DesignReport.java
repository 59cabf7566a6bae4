package fe310.tools;

import fe310.hdl.Design;
import fe310.soc.BadInputException;
import fe310.tools.internal.report.Site;
import fe310.tools.internal.structure.Structures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a design's structure as a site that opens from a file and needs no network.
 *
 * <pre>{@code
 * DesignReport.of(Design.of(() -> new Blinker(10))).write(Path.of("build/report"));
 * }</pre>
 */
public final class DesignReport {
  private final Design<?> design;
  private final List<Path> sourceRoots = new ArrayList<>();
  private boolean measuresArea;

  private DesignReport(Design<?> design) {
    this.design = design;
  }

  public static DesignReport of(Design<?> design) {
    return new DesignReport(design);
  }

  /** Adds a folder or jar of Java sources. Maven's usual places are searched in any case. */
  public DesignReport sources(Path root) {
    sourceRoots.add(root);
    return this;
  }

  /** Has Yosys count each module's ECP5 cells, which takes minutes for a whole chip. */
  public DesignReport withArea() {
    measuresArea = true;
    return this;
  }

  /**
   * Writes {@code index.html}, {@code netlist.json} and {@code diagrams/}, whole or not at all.
   *
   * @return the page
   * @throws BadInputException if the folder cannot be written, or Yosys is needed and missing
   */
  public Path write(Path folder) {
    return Site.write(design, Structures.of(design.netlist()), sourceRoots, measuresArea, folder);
  }
}
