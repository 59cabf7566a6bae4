package fe310.tools.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.tools.internal.io.OutputFolder;
import fe310.tools.internal.structure.StructureJson;
import fe310.tools.internal.structure.Structures;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What {@code generate} writes for any design: its Verilog, a list of that, and its structure. */
public final class DesignFiles {
  private DesignFiles() {}

  /** By their paths in the output folder. */
  public static SortedMap<String, byte[]> of(Design<?> design) {
    Map<String, String> verilog = design.verilog();
    var files = new TreeMap<String, byte[]>();
    verilog.forEach((name, text) -> files.put("rtl/" + name, text.getBytes(UTF_8)));
    files.put("rtl/files.f", (String.join("\n", verilog.keySet()) + "\n").getBytes(UTF_8));
    String structure = StructureJson.write(Structures.of(design.netlist()));
    files.put(StructureJson.FILE_NAME, structure.getBytes(UTF_8));
    return files;
  }

  public static void write(Design<?> design, Path folder) {
    OutputFolder.write(folder, "generate", of(design));
  }
}
