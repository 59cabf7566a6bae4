package fe310.soc.report;

import fe310.hdl.Design;
import fe310.soc.BadInputException;
import fe310.soc.ChipDescription;
import fe310.soc.internal.ChipStructure;
import fe310.tools.internal.report.Site;
import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.Structures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes what {@link fe310.tools.DesignReport} does, and can add what software sees of a chip.
 *
 * <pre>{@code
 * Report.of(Design.of(() -> new Blinker(10))).write(Path.of("build/report"));
 * }</pre>
 */
public final class Report {
  private final Design<?> design;
  private final Structure structure;
  private final List<Path> sourceRoots = new ArrayList<>();
  private boolean measuresArea;

  private Report(Design<?> design, Structure structure) {
    this.design = design;
    this.structure = structure;
  }

  public static Report of(Design<?> design) {
    return new Report(design, Structures.of(design.netlist()));
  }

  /** A report that also shows a chip's address map, registers, interrupts and pins. */
  public static Report of(Design<?> design, ChipDescription chip) {
    return new Report(design, ChipStructure.of(design.netlist(), chip));
  }

  /** Adds a folder or jar of Java sources. Maven's usual places are searched in any case. */
  public Report sources(Path root) {
    sourceRoots.add(root);
    return this;
  }

  /** Has Yosys count each module's ECP5 cells, which takes minutes for a whole chip. */
  public Report withArea() {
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
    return Site.write(design, structure, sourceRoots, measuresArea, folder);
  }
}
