package fe310.soc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fe310.hdl.Design;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.ChipStructure;
import fe310.soc.internal.SavedConfig;
import fe310.soc.internal.software.SoftwareFiles;
import fe310.tools.internal.io.OutputFolder;
import fe310.tools.internal.structure.StructureJson;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns a configuration into files. The same configuration always gives the same bytes. */
public final class Generator {
  private Generator() {}

  /**
   * Writes the Verilog to {@code rtl} and the software files to {@code sw} within a folder, whole
   * or not at all. It removes what an earlier run wrote and this one does not, and nothing else.
   *
   * @throws BadInputException if the folder cannot be written, or another's file is in the way
   */
  public static void generate(ChipConfig config, Path folder) {
    write(files(Design.of(() -> new Fe310(config))), folder);
  }

  /** The text of each file, by its path within the output folder. */
  public static SortedMap<String, String> files(Design<Fe310> chip) {
    ChipDescription description = chip.top().description();
    var files = new TreeMap<String, String>();
    chip.verilog().forEach((name, text) -> files.put("rtl/" + name, text));
    files.put("rtl/files.f", chip.verilog().keySet().stream().collect(joining("\n", "", "\n")));
    SoftwareFiles.of(description).forEach((name, text) -> files.put("sw/" + name, text));
    files.put("sw/fe310.toml", SavedConfig.of(description.config()));
    files.put(
        StructureJson.FILE_NAME,
        StructureJson.write(ChipStructure.of(chip.netlist(), description)));
    return files;
  }

  /**
   * Writes what {@link #files} gave, with any files of your own added, as {@link #generate} does.
   */
  public static void write(Map<String, String> files, Path folder) {
    var bytes = new TreeMap<String, byte[]>();
    files.forEach((name, text) -> bytes.put(name, text.getBytes(UTF_8)));
    OutputFolder.write(folder, "generate", bytes);
  }
}
