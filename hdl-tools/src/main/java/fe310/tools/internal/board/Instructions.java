package fe310.tools.internal.board;

import fe310.tools.internal.fpga.Family;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commands that a user runs next, on what was written to a folder. */
public record Instructions(BoardDesign design, Path folder) {
  /** How to build the bitstream, and then program it. */
  public String toBuildAndProgram() {
    Family.BuildScript script = design.board().family().buildScript();
    return "Build the bitstream:\n  %s %s\n%s"
        .formatted(script.command(), shellWord(script.file()), toProgram(Optional.empty()));
  }

  /** The openFPGALoader commands; {@code flashImage} is the file that holds the whole flash. */
  String toProgram(Optional<String> flashImage) {
    Board board = design.board();
    String loader = "  openFPGALoader -b " + board.loader().orElse("BOARD") + " ";
    String bitstream = shellWord(board.family().bitstream());
    var lines = new ArrayList<String>();
    if (design.files().containsKey(BoardDesign.FIRMWARE)) {
      lines.add("Write the firmware to the flash:");
      lines.add(
          loader
              + "-f -o 0x%X ".formatted(board.firmwareOffset().orElseThrow())
              + shellWord(BoardDesign.FIRMWARE));
    }
    lines.addAll(List.of("Load the FPGA until the power goes:", loader + bitstream));
    if (flashImage.isPresent()) {
      lines.add("Or write the bitstream and the firmware to the flash in one go:");
      lines.add(loader + "-f " + shellWord(flashImage.get()));
    } else if (board.flash().isPresent()) {
      lines.addAll(List.of("Or write the bitstream to the flash:", loader + "-f " + bitstream));
    }
    return String.join("\n", lines) + "\n";
  }

  private String shellWord(String file) {
    String path = folder.resolve(file).toString();
    String safe = path.startsWith("-") ? "./" + path : path;
    return safe.matches("[\\w./+-]+") ? safe : "'" + safe.replace("'", "'\\''") + "'";
  }
}
