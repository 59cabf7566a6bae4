package fe310.soc.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.Generator;
import fe310.soc.internal.board.BoardFiles;
import fe310.soc.internal.board.OpenFlow;
import fe310.soc.internal.board.Part;
import fe310.soc.internal.board.Target;
import fe310.soc.internal.board.top.BoardTop;
import fe310.tools.internal.io.OutputFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A chip and its board's top, elaborated: all that {@code generate --board} writes. */
public final class BoardBuild {
  /** The manifest of plain {@code generate}, so that either replaces what the other wrote. */
  static final String MANIFEST = "generate";

  private final Target target;
  private final Design<Fe310> chip;
  private final BoardFiles board;
  private final Map<String, byte[]> files = new TreeMap<>();

  public BoardBuild(Target target) {
    this.target = target;
    chip = Design.of(() -> new Fe310(target.config()));
    board = new BoardFiles(target, chip.netlist().top());
    Generator.files(chip).forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    files.putAll(board.files(files.keySet().stream().filter(name -> name.endsWith(".v")).toList()));
  }

  public void write(Path folder) {
    OutputFolder.write(folder, MANIFEST, files);
  }

  /** How to build and program what {@link #write} wrote. */
  public String nextSteps(Path folder) {
    String build =
        target.board().part().family() == Part.Family.ECP5
            ? "sh " + shellWord(folder, "board/build.sh")
            : "vivado -mode batch -source " + shellWord(folder, "board/build.tcl");
    return "Build the bitstream:\n  " + build + "\n" + programmingSteps(folder, List.of());
  }

  /**
   * The openFPGALoader commands.
   *
   * @param built the files that there are beyond the bitstream and what {@link #write} wrote
   */
  String programmingSteps(Path folder, List<String> built) {
    String loader = "  openFPGALoader -b " + target.board().loader().orElse("BOARD") + " ";
    String bitstream = shellWord(folder, OpenFlow.BITSTREAM);
    var lines = new ArrayList<String>();
    if (target.firmwareImage().isPresent()) {
      lines.add("Write the firmware to the flash:");
      lines.add(
          loader
              + "-f -o 0x%X ".formatted(target.firmwareOffset())
              + shellWord(folder, BoardFiles.FIRMWARE));
    }
    lines.addAll(List.of("Load the FPGA until the power goes:", loader + bitstream));
    if (built.contains(Bitstream.FLASH_IMAGE)) {
      lines.add("Or write the bitstream and the firmware to the flash in one go:");
      lines.add(loader + "-f " + shellWord(folder, Bitstream.FLASH_IMAGE));
    } else if (target.board().flash().isPresent()) {
      lines.addAll(List.of("Or write the bitstream to the flash:", loader + "-f " + bitstream));
    }
    return String.join("\n", lines) + "\n";
  }

  Map<String, byte[]> files() {
    return files;
  }

  JavaNames javaNames() {
    return new JavaNames()
        .add("", board.netlist())
        .add(BoardTop.CHIP_INSTANCE + ".", chip.netlist());
  }

  private static String shellWord(Path folder, String file) {
    String path = folder.resolve(file).toString();
    String safe = path.startsWith("-") ? "./" + path : path;
    return safe.matches("[\\w./+-]+") ? safe : "'" + safe.replace("'", "'\\''") + "'";
  }
}
